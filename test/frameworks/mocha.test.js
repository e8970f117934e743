import assert from 'node:assert/strict'
import { test } from 'node:test'
import { edited, frameworksOf } from '../support/family-tests.js'
import { feature, filesOf, mirror, mocha } from '../support/fixtures.js'
import { testShop } from '../support/mirror-shop.js'
import { brief, checked, findingsOf, project, read } from '../support/project.js'
import { asComment, asString } from '../support/script-tests.js'
import { fix } from '../support/source.js'

testShop('mocha')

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

const MIRROR = "describe('Cart', () => {\n  it('Buying', () => {\n    // ### Given a cart\n    add()\n  })\n})"

test('a test in a comment or in a string makes no suite', async () => {
  const lone = (text) => ({
    'cart.feature': feature(['Given a cart']),
    'cart.test.js': `it('adds', () => {})\n${text}`,
  })

  assert.deepEqual(await frameworksOf(lone(MIRROR)), ['mocha'])
  for (const text of [asComment(MIRROR), asString(MIRROR), MIRROR.replace(/^/gm, '// ')]) {
    await assert.rejects(checked(lone(text)), /but no tests or step definitions for them/)
  }
})

test('a comment or a string does not tell which runner is used', async () => {
  const files = filesOf('mocha/beside-playwright')
  const code = "import { it } from 'vitest'\ntest.describe('Cart', () => {})"

  for (const text of [asComment(code), asString(code)]) {
    assert.deepEqual(await frameworksOf({ ...files, 'test/cart.js': text + files['test/cart.js'] }), ['mocha'])
  }
})

test('a new test takes after the code of its file, and not after a comment', async () => {
  const files = edited(
    filesOf('mocha/beside-playwright'),
    'test/cart.js',
    'describe',
    `${asComment("specify('Old', async () => {})")}describe`,
  )
  const cwd = project({ ...files, 'till.feature': feature(['When I pay'], 'Till', 'Paying') })

  await fix({ cwd })
  assert.match(read(cwd, 'test/till.js'), /^ {2}it\('Paying', function \(\) \{$/m)
})
