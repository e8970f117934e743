import assert from 'node:assert/strict'
import { test } from 'node:test'
import { feature, mirror, mocha } from '../support/fixtures.js'
import { brief, checked, dedent, findingsOf, node, runnable, tool } from '../support/project.js'
import { SHOP_FEATURE, SHOP_PROJECTS } from '../support/shop.js'
import { check } from '../support/source.js'

const lineOf = (text, piece) => text.slice(0, text.indexOf(piece)).split('\n').length

for (const [framework, { file, source, files, run }] of Object.entries(SHOP_PROJECTS)) {
  const text = dedent(source)
  const shop = (featureText = SHOP_FEATURE, testText = text) => ({
    ...files,
    'features/shop.feature': featureText,
    [file]: testText,
  })
  const inTest = (rule, piece, edited = text) => `${rule} ${file}:${lineOf(edited, piece)}`
  const inFeature = (rule, piece, edited) => `${rule} features/shop.feature:${lineOf(edited, piece)}`

  test(`${framework}: the shop is detected, and is in sync`, async () => {
    const report = await checked(shop())
    assert.deepEqual(
      [report.findings, report.suites.map((suite) => suite.framework), report.coverage.percent],
      [[], [framework], 100],
    )
  })

  if (run) {
    test(`${framework}: the shop passes under its real runner`, async () => {
      const cwd = runnable(shop())
      const { code, stdout, stderr } = await (run[0].startsWith('-') ? node(run, { cwd }) : tool(cwd, ...run))
      assert.equal(code, 0, stdout + stderr)
      assert.match(stdout + stderr, /\b4 pass|pass 4\b/)
      assert.equal((await check({ cwd })).conclusion, 'success')
    })
  }

  test(`${framework}: each kind of drift is caught on its line`, async () => {
    const featureEdits = [
      ['Feature: Shop', 'Feature: Shops', () => inTest('title-mismatch', 'Shop')],
      ['Scenario: Paying', 'Scenario: Paying up', () => inTest('title-mismatch', 'Paying')],
      ['@card', '@cash', () => inTest('tags-mismatch', 'Paying')],
      ['sells cups', 'sells mugs', () => inTest('description-mismatch', 'Shop')],
      ['When I pay\n', 'When I pay twice\n', () => inTest('step-mismatch', 'When I pay')],
      ['    When I pay\n', '', () => inTest('extra-step', 'When I pay')],
      [
        '    When I pay\n',
        '    When I pay\n    And I wait\n',
        (edited) => inFeature('missing-step', 'And I wait', edited),
      ],
      [
        '  Rule:',
        '  Scenario: Stealing\n    When I run\n  Rule:',
        (edited) => inFeature('missing-scenario', 'Stealing', edited),
      ],
      [/ {2}@card.*?receipt\n/s, '', () => inTest('extra-scenario', 'Paying')],
    ]
    for (const [from, to, expected] of featureEdits) {
      const edited = SHOP_FEATURE.replace(from, to)
      assert.deepEqual(await findingsOf(shop(edited)), [expected(edited)], to)
    }
    const emptied = text.replace(/(### When I pay\n).*\n/, '$1')
    assert.deepEqual(await findingsOf(shop(SHOP_FEATURE, emptied)), [inTest('empty-step', 'When I pay')])
    const moved = text.replace(/( *\/\/ ### Given a cart\n.*\n)((?:.*\n){4})/, '$2$1')
    assert.deepEqual(await findingsOf(shop(SHOP_FEATURE, moved)), [inTest('step-order', 'Given a cart', moved)])
    assert.deepEqual(
      await findingsOf({ ...shop(), 'features/new.feature': feature(['When I fly'], 'Airport', 'Flying') }),
      ['missing-test features/new.feature:1'],
    )
    assert.deepEqual(
      await findingsOf(shop(feature(['When I fly'], 'Airport', 'Flying'))).then((found) => found.sort()),
      [inTest('missing-feature', 'Shop'), 'missing-test features/shop.feature:1'],
    )
  })
}

const STEP = '{\n// ### When I pay\npay()\n}'
const one = (code, config) => mocha(feature(['When I pay']), code, config)
const inCart = (code) => one(`describe('Cart', () => {\n${code}\n})`)

for (const code of [
  `test.only('Buying', async function () ${STEP})`,
  `it.concurrent('Buying', { timeout: 5 }, () => ${STEP}, 100)`,
  `specify('Scenario: Buying', () => ${STEP})`,
  `const what = 'Buy'; it(\`\${what}ing\`, () => ${STEP})`,
  `it('Buying', retry(3, () => ${STEP}))`,
  `function body() ${STEP}; it('Buying', body)`,
  `const scenario = (title, body) => it(title, async () => { await body() }); scenario('Buying', () => ${STEP})`,
  `it.skipIf(process.env.CI)('Buying', () => ${STEP})`,
  `it('Buying', { skip: false }, () => ${STEP})`,
  `test.skip(({ browserName }) => browserName === 'webkit', 'why'); test.use({}); test('Buying', () => ${STEP})`,
  `beforeEach(() => { /* ### */ it('never', () => {}) }); /a/.test('b', 'c'); it('Buying', () => ${STEP})`,
  `for (const browser of ['a', 'b']) describe(browser, () => { it('Buying', () => ${STEP}) })`,
  `(process.env.DB ? it : it.skip)('Buying', () => ${STEP})`,
  `/** Builds a cart. */\nfunction cart() {}\nit('Buying', () => ${STEP})`,
  `const test = mergeTests(a, b); test('Buying', () => ${STEP})`,
  `describe('a group', () => { it('Buying', () => ${STEP}) })`,
]) {
  test(`in sync: ${code.replace(STEP, '{}')}`, async () => assert.deepEqual(await findingsOf(inCart(code)), []))
}

for (const code of [
  `it.skip('Buying', () => ${STEP})`,
  `xit('Buying', () => ${STEP})`,
  "it.todo('Buying')",
  "it('Buying')",
  `it('Buying', { todo: true }, () => ${STEP})`,
  `describe.skip('group', () => it('Buying', () => ${STEP}))`,
  `it('Buying', function () { this.skip()\n${STEP} })`,
  `before(function () { this.skip() }); it('Buying', () => ${STEP})`,
  `it('Buying', ({ skip }) => { skip();\n${STEP} })`,
  `test.fixme('Buying', () => ${STEP})`,
]) {
  test(`skipped, so not covered: ${code.replace(STEP, '{}')}`, async () => {
    const report = await checked(inCart(code))
    assert.deepEqual(
      [brief(report), report.findings[0].severity, report.coverage.percent],
      [['skipped-test test/a.js:2'], 'warning', 0],
    )
  })
}

test('renamed imports, subtests, wrapping groups and tests without a group', async () => {
  assert.deepEqual(
    await findingsOf(
      one(
        `import { describe as feature, it as scenario } from 'vitest'\nfeature('Cart', () => { scenario('Buying', () => ${STEP}) })`,
      ),
    ),
    [],
  )
  assert.deepEqual(
    await findingsOf(
      one(`import run from 'node:test'\nrun('Cart', async (t) => { await t.test('Buying', () => ${STEP}) })`),
    ),
    [],
  )
  assert.deepEqual(
    await findingsOf(one(`describe('shop', () => { describe('Cart', () => { it('Buying', () => ${STEP}) }) })`)),
    [],
  )
  assert.deepEqual(await findingsOf(one(`test('Buying', () => ${STEP})`)), [])
})

test('a computed title is unverified, not missing, and only for the scenarios that could have it', async () => {
  const text = `${feature(['When I pay'], 'Cart', 'Buying cups')}  Scenario: Leaving\n    When I go\n`
  assert.deepEqual(
    await findingsOf(mocha(text, "describe('Cart', () => { it(`Buying ${process.env.WHAT}`, () => {}) })")),
    ['unverified-step features/a.feature:2', 'missing-scenario features/a.feature:4'],
  )
  const report = await checked(one('describe(titleOf(__filename), () => { it(name(), () => {}) })'))
  assert.deepEqual([report.summary.errors, report.conclusion], [0, 'neutral'])
})

test('a row that the table of it.each lacks is missing', async () => {
  const outline =
    'Feature: Cart\n  Scenario Outline: Buying <n>\n    When I pay\n    Examples:\n      | n |\n      | 1 |\n      | 2 |\n'
  assert.deepEqual(
    await findingsOf(mocha(outline, `describe('Cart', () => { it.each([7, 8])('Buying %i', () => ${STEP}) })`)),
    ['missing-scenario features/a.feature:2'],
  )
  assert.deepEqual(
    await findingsOf(
      mocha(
        outline,
        `describe('Cart', () => { describe.each([1, 2])('Buying %i', () => { it('works', () => ${STEP}) }) })`,
      ),
    ),
    [],
  )
  const report = await checked(mocha(outline, `describe('Cart', () => { it.each([1])('Buying %i', () => ${STEP}) })`))
  assert.match(
    report.findings.map(({ message }) => message).join(),
    /^The scenario "Buying <n>" has no test for the row on line 7\.$/,
  )
})

test('ordinary unit tests are never missing-feature, with or without a config', async () => {
  const units = {
    'test/unit.js':
      "describe('parser', () => { it('parses', () => {\n// ### Arrange\nparse() }) })\ndescribe('Cart', () => { it('has a total', () => { total() }) })",
  }
  const { 'spec-sync.config.json': config, ...files } = mocha(feature(['When I pay']), mirror(['When I pay']))
  assert.deepEqual(await findingsOf({ ...files, ...units }), [])
  assert.deepEqual(await findingsOf({ ...files, ...units }, { config }), [])
})

test("without a config, a test that shares a feature's title is its mirror", async () => {
  assert.deepEqual(await findingsOf({ 'a.feature': feature(['When I pay']), 'a.test.js': mirror([]) }), [
    'missing-step a.feature:3',
  ])
})

const java = (body, head = '/** Cart */ class CartTest') => ({
  'a.feature': feature(['When I pay']),
  'CartTest.java': `${head} {\n${body}\n}\n`,
})

test('JUnit 3, 4 and 5, inherited tests, constants from other files, and what does not run', async () => {
  const body = '() {\n// ### When I pay\npay();\n}'
  assert.deepEqual(
    await findingsOf(
      java(
        `/** Buying */ public void testBuying${body}\n/** Helps. */ public void help() {}`,
        '/** Cart */ public class CartTest extends TestCase',
      ),
    ),
    [],
  )
  assert.deepEqual(
    await findingsOf(
      java(
        `/**\n * Buying\n * @throws Exception\n */ @org.junit.Test(timeout = 5) public void buys${body}\npublic void testNotAnnotated() {}`,
      ),
    ),
    [],
  )
  assert.deepEqual(
    await findingsOf({
      ...java(
        `@Test @DisplayName(Titles.BUY + "ing") void buys${body}`,
        'import shop.Titles; /** Cart */ class CartTest',
      ),
      'shop/Titles.java': 'package shop; interface Titles { String BUY = "Buy"; }',
    }),
    [],
  )
  assert.deepEqual(
    await findingsOf({
      ...java('', '@DisplayName("Cart") class CartTest extends Base'),
      'Base.java': `abstract class Base { /** Buying */ @Test void buys${body} }`,
    }),
    [],
  )
  for (const annotation of ['@Disabled("later")', '@Ignore']) {
    assert.deepEqual(await findingsOf(java(`/** Buying */ @Test ${annotation} void buys${body}`)), [
      'skipped-test CartTest.java:2',
    ])
  }
  assert.deepEqual(await findingsOf(java(`/** Buying */ @Test void buys${body.replace('pay();', 'pay()')}`)), [
    'parse-error CartTest.java:4',
    'unverified-step a.feature:1',
  ])
})

test('JUnit 5: names as titles, composed annotations, default methods, and the rows of a parameterized test', async () => {
  const body = '() {\n// ### When I pay\npay();\n}'
  assert.deepEqual(await findingsOf(java(`@AcceptanceTest void testBuying${body}`, 'class CartTest')), [])
  assert.deepEqual(
    await findingsOf({
      ...java('', '@DisplayName("Cart") class CartTest implements Contract'),
      'Contract.java': `interface Contract { @Test default void buying${body} }`,
    }),
    [],
  )
  const outline = {
    'a.feature':
      'Feature: Cart\n  Scenario Outline: Buy <n>\n    When I pay\n    Examples:\n      | n |\n      | 1 |\n      | 2 |\n',
  }
  const rows = (values) =>
    findingsOf({
      ...java(`@ParameterizedTest(name = "Buy {0}") @ValueSource(ints = {${values}}) void go${body}`),
      ...outline,
    })
  assert.deepEqual([await rows('1, 2'), await rows('1')], [[], ['missing-scenario a.feature:2']])
})

test('XCTest: a category belongs to its class, and what is under #if 0 does not run', async () => {
  const method = '// ### Buying\n- (void)testBuys {\n// ### When I pay\n[self pay];\n}'
  const objc = (text) =>
    findingsOf({
      'a.feature': feature(['When I pay']),
      'A.m': `// ### Cart\n@implementation A {\n id _bank; /* A mock. */\n}\n@end\n@implementation A (More)\n${text}\n@end\n`,
    })
  assert.deepEqual([await objc(method), await objc(`#if 0\n${method}\n#endif`)], [[], ['skipped-test A.m:8']])
})

test('tags at the end of a Playwright title count as tags', async () => {
  assert.deepEqual(
    await findingsOf(
      mocha(
        feature(['When I pay']).replace('  Scenario', '  @smoke\n  Scenario'),
        mirror(['When I pay'], 'Cart', 'Buying @smoke'),
      ),
    ),
    [],
  )
})

test('a test function that has been extended may have any name', async () => {
  const source = `import { describe, test as base } from 'vitest'\nconst my = base.extend({})\n${mirror(['Given a cart']).replace('it(', 'my(')}`
  assert.deepEqual(await findingsOf({ 'a.feature': feature(['Given a cart']), 'a.test.js': source }), [])
})
