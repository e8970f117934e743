import assert from 'node:assert/strict'
import { test } from 'node:test'
import { feature, mirror, mocha } from '../support/fixtures.js'
import { brief, checked, findingsOf, ROOT, read } from '../support/project.js'

const FEATURE = read(ROOT, 'examples/mocha/features/payment.feature')
const TEST = read(ROOT, 'examples/mocha/test/payment.test.js')
const STEPS = ['Given a cart', 'And a coupon', 'When I pay', 'Then I get a receipt']

const DRIFTS = [
  ['title-mismatch test/a.js:6', "'Paying for an order'", "'Paying for a order'"],
  ['title-mismatch test/a.js:6', "'Paying for an order'", "'Checkout'"],
  ['title-mismatch test/a.js:10', "'A valid card'", "'A vlaid card'"],
  ['title-mismatch test/a.js:10', "'A valid card'", "'Success'"],
  ['tags-mismatch test/a.js:6', '@checkout', '@checkout @slow'],
  ['tags-mismatch test/a.js:10', '### @card', 'no tags'],
  ['description-mismatch test/a.js:6', 'pays by card', 'pays in cash'],
  ['description-mismatch test/a.js:10', "valid card', () => {", "valid card', () => { /* Unasked for. */"],
  ['step-mismatch test/a.js:13', '### And a valid card', '### And a good card'],
  ['step-mismatch test/a.js:15', '### When I pay', '### Then I pay'],
  ['step-mismatch test/a.js:13', '### And a valid card', '### And when a valid card'],
  ['missing-step features/a.feature:8', '### And a valid card', 'gone'],
  ['extra-step test/a.js:15', '    // ### When I pay', '    // ### And a coupon\n    use()\n    // ### When I pay'],
  ['empty-step test/a.js:17', 'assert.deepEqual(receipt, { paid: 20 })', '// later'],
  [
    'empty-step test/a.js:17',
    'assert.deepEqual(receipt, { paid: 20 })',
    "throw new Error('TODO(spec-sync): implement')",
  ],
  ['extra-scenario test/a.js:21', "  it('An expired", "  it('Refunds', () => {})\n  it('An expired"],
  ['missing-scenario features/a.feature:12', /\n {2}it\('An expired.*\}\)\n(?=\}\))/s, ''],
  ['skipped-test test/a.js:21', "it('An expired", "it.skip('An expired"],
]

test('the example is in sync', async () => {
  const report = await checked(mocha(FEATURE, TEST))
  assert.deepEqual(
    [report.findings, report.conclusion, report.coverage],
    [[], 'success', { implemented: 2, percent: 100 }],
  )
})

for (const [expected, from, to] of DRIFTS) {
  test(`${JSON.stringify(to)} gives ${expected}`, async () => {
    assert.deepEqual(await findingsOf(mocha(FEATURE, TEST.replace(from, to))), [expected])
  })
}

test('a moved step is one finding, and an inserted one does not move the later ones', async () => {
  const [a, b, c, d] = STEPS
  assert.deepEqual(await findingsOf(mocha(feature(STEPS), mirror([d, a, b, c]))), ['step-order test/a.js:3'])
  assert.deepEqual(await findingsOf(mocha(feature(['Given a shop', ...STEPS]), mirror(STEPS))), [
    'missing-step features/a.feature:3',
  ])
})

test('a mismatch carries both wordings, and points at the feature', async () => {
  const [finding] = (await checked(mocha(feature(STEPS), mirror(STEPS.with(1, 'And given a voucher'))))).findings
  assert.deepEqual(
    [finding.expected, finding.actual, finding.related],
    ['And given a coupon', 'And given a voucher', [{ file: 'features/a.feature', line: 4, message: 'In the feature' }]],
  )
})

test('one side of a spec is absent', async () => {
  const files = mocha(feature(STEPS), mirror(['Given a parcel'], 'Shipping', 'Sending'))
  assert.deepEqual(await findingsOf(files), ['missing-test features/a.feature:1', 'missing-feature test/a.js:1'])
})

test('And and But may be spelled either way, in any language', async () => {
  const long = ['Given a cart', 'And given a coupon', 'When I pay', 'But when I wait', 'Then it ends']
  assert.deepEqual(
    await findingsOf(
      mocha(feature(['Given a cart', 'And a coupon', 'When I pay', 'But I wait', 'Then it ends']), mirror(long)),
    ),
    [],
  )
  const german =
    '# language: de\nFunktionalität: Korb\n  Szenario: Kauf\n    Gegeben sei ein Korb\n    Und ein Gutschein\n    Wenn ich zahle\n    Und ich warte\n'
  assert.deepEqual(
    await findingsOf(
      mocha(
        german,
        mirror(
          ['Gegeben sei ein Korb', 'Und angenommen ein Gutschein', 'Wenn ich zahle', 'Und ich warte'],
          'Korb',
          'Kauf',
        ),
      ),
    ),
    [],
  )
  const french = "# language: fr\nFonctionnalité: Panier\n  Scénario: Achat\n    Quand je paie\n    Et qu'il pleut\n"
  assert.deepEqual(await findingsOf(mocha(french, mirror(['Quand je paie', "Et qu'il pleut"], 'Panier', 'Achat'))), [])
})

test('Background steps may be mirrored or not', async () => {
  const text = 'Feature: Cart\n  Background:\n    Given a shop\n  Scenario: Buying\n    When I pay\n'
  assert.deepEqual(await findingsOf(mocha(text, mirror(['When I pay']))), [])
  assert.deepEqual(await findingsOf(mocha(text, mirror(['Given a shop', 'When I pay']))), [])
  assert.deepEqual(await findingsOf(mocha(text, mirror(['Given a shopp', 'When I pay']))), [
    'step-mismatch test/a.js:3',
  ])
})

test('descriptions are compared without stars and indentation; comments for tools and helpers are none', async () => {
  const text = 'Feature: Cart\n  One line.\n\n    Another.\n  Scenario: Buying\n    When I pay\n'
  const described = mirror(['When I pay'])
    .replace('\n', '\n/* eslint-disable */\n/**\n * One line.\n *\n *   Another.\n */\n')
    .replace('work()', '/** A helper. */ function work() {}')
  assert.deepEqual(await findingsOf(mocha(text, described)), [])
})

const OUTLINE =
  'Feature: Cart\n  Scenario Outline: Buying <n>\n    When I buy <n> cups\n    Examples: few\n      | n |\n      | 1 |\n      | 2 |\n'
const suite = (...lines) => `describe('Cart', () => {\n${lines.join('\n')}\n})\n`
const row = (n, step = `When I buy ${n} cups`, title = `Buying ${n} ( few )`) =>
  `it('${title}', () => {\n// ### ${step}\nbuy()\n})`

test('an outline has a test for each row, or one for all', async () => {
  assert.deepEqual(await findingsOf(mocha(OUTLINE, suite(row(1), row(2)))), [])
  assert.deepEqual(await findingsOf(mocha(OUTLINE, suite(row('<n>', undefined, 'Buying <n>')))), [])
  assert.deepEqual(
    await findingsOf(
      mocha(OUTLINE, suite('for (const n of [1, 2]) it(`Buying ${n}`, () => {\n// ### When I buy <n> cups\nbuy()\n})')),
    ),
    [],
  )
})

test('what is wrong in every row is one finding; a row without a test is named', async () => {
  const reworded = await checked(mocha(OUTLINE.replace('I buy', 'I order'), suite(row(1), row(2))))
  assert.deepEqual(brief(reworded), ['step-mismatch test/a.js:3'])
  assert.match(reworded.findings[0].message, /the rows on lines 6, 7/)
  const partial = await checked(mocha(OUTLINE, suite(row(1))))
  assert.deepEqual(brief(partial), ['missing-scenario features/a.feature:2'])
  assert.match(partial.findings[0].message, /has no test for the row on line 7/)
})

test('a broken file on either side is one error, not a missing counterpart too', async () => {
  const other = { 'features/b.feature': feature(STEPS, 'Shipping', 'Sending') }
  const brokenTest = await findingsOf({ ...mocha(feature(STEPS), mirror(STEPS).replace('work()', 'work(')), ...other })
  assert.deepEqual(brokenTest, [
    'unverified-step features/a.feature:1',
    'missing-test features/b.feature:1',
    'parse-error test/a.js:8',
  ])
  assert.deepEqual(await findingsOf(mocha(`${feature(STEPS)}  stray\n`, mirror(STEPS))), [
    'parse-error features/a.feature:7',
  ])
})
