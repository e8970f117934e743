import assert from 'node:assert/strict'
import { test } from 'node:test'
import { definitionsOf } from '../support/family-tests.js'
import { feature, filesOf } from '../support/fixtures.js'
import { LINKED_FEATURE, SAME, testAgainstPackage } from '../support/linked-shop.js'
import { dedent, findingsOf, tool } from '../support/project.js'
import { testMentions } from '../support/script-tests.js'

const VITEST = dedent(`
  import { describeFeature, loadFeature } from '@amiceli/vitest-cucumber'
  describeFeature(await loadFeature('./shop.feature'), ({ Background, Scenario, ScenarioOutline, Rule, defineSteps }) => {
    defineSteps(({ And }) => And('a smile', () => {}))
    Background(({ Given }) => {
      Given('a shop', () => {})
    })
    Scenario('Paying', ({ When, Then }) => {
      Then('I get a receipt', () => {})
      When('I pay {number} euros', () => {})
    })
    ScenarioOutline('Buying', ({ When }) => {
      When('I buy <n> cups', () => {})
    })
    Rule('Refunds', ({ RuleScenario }) => {
      RuleScenario('Returning', ({ When }) => {
        When('I return a cup', () => {})
      })
    })
  })`)

const PAYING_IN_PART = "Scenario('Paying', ({ When }) => When('I pay {number} euros', () => {}))"

const runVitest = (cwd) => tool(cwd, 'vitest/vitest.mjs', 'run', '--no-cache')

testAgainstPackage('vitest-cucumber', 'shop.test.mjs', VITEST, runVitest, [
  [SAME, []],
  [['  ScenarioOutline(', `  ${PAYING_IN_PART}\n  ScenarioOutline(`], []],
  [["  Scenario('Paying", `  ${PAYING_IN_PART}\n  Scenario('Paying`], ['missing-step specs/shop.feature:7']],
  [['a receipt', 'A receipt'], ['step-mismatch specs/shop.test.mjs:8']],
  [["Then('I get", "When('I get"], ['step-mismatch specs/shop.test.mjs:8']],
  [[/ {2}defineSteps.*\n/, ''], ['missing-step specs/shop.feature:8']],
  [["ScenarioOutline('Buying", "Scenario('Buying"], ['title-mismatch specs/shop.test.mjs:11']],
  [["'Refunds'", "'Refund'"], ['title-mismatch specs/shop.test.mjs:14']],
  [[/ {2}Background\(.*?\n {2}\}\)\n/s, ''], ['missing-scenario specs/shop.feature:3']],
])

test('what its own parser accepts and refuses', async () => {
  const files = (text) => ({
    'specs/shop.feature': text,
    'specs/shop.test.ts': VITEST,
    'specs/fixtures/a.feature': feature([]),
  })
  assert.deepEqual(
    await findingsOf(files(LINKED_FEATURE.replace('    And a smile', '    a stray line\n    * a smile'))),
    ['unchecked-features specs/fixtures/a.feature:1'],
  )
  assert.equal(
    (await findingsOf(files(LINKED_FEATURE.replace('And a smile', 'Then I get a receipt'))))[1],
    'parse-error specs/shop.feature:8',
  )
})

testMentions(
  'vitest-cucumber',
  "import { describeFeature, loadFeature } from '@amiceli/vitest-cucumber'\ndescribeFeature(await loadFeature('cart.feature'), () => {})",
)

test('a step has its pattern and its handler', async () => {
  assert.deepEqual(await definitionsOf(filesOf('vitest-cucumber/handlers')), [
    ["Given('{number} cups', (context, cups: number) => {})", "'{number} cups'", 5, 'context, cups: number'],
  ])
})

const CART = 'Feature: Cart\n  Scenario: Buying\n    Given a cart\n'
const BUYING = "f.Scenario('Buying', (s) => { s.Given('a cart', () => {}) })"
const cart = (text, body, more, load = "await loadFeature('cart.feature')") => ({
  'cart.feature': text,
  'specs/cart.test.js': `import { describeFeature, loadFeature, loadFeatureFromText } from '@amiceli/vitest-cucumber'
import text from '../cart.feature?raw'
describeFeature(${load}, (f) => {\n${body}\n})`,
  ...more,
})

test('a Background may follow a scenario, or have tags', async () => {
  const background = '  Background:\n    Given a shop\n'
  const body = `f.Background((s) => { s.Given('a shop', () => {}) })\n${BUYING}`

  for (const text of [CART + background, CART.replace('\n', `\n  @slow\n${background}`)]) {
    assert.deepEqual(await findingsOf(cart(text, body)), [])
    assert.match((await findingsOf(cart(text, BUYING))).join(), /^missing-scenario cart\.feature:\d$/)
  }
})

test('a scenario may be tested twice, and each test is compared', async () => {
  assert.deepEqual(await findingsOf(cart(CART, `${BUYING}\n${BUYING}`)), [])
  assert.deepEqual(await findingsOf(cart(CART, `${BUYING}\n${BUYING.replace('a cart', 'a card')}`)), [
    'step-mismatch specs/cart.test.js:5',
  ])
})

test('a feature may be imported as text', async () => {
  const load = 'loadFeatureFromText(text)'
  assert.deepEqual(await findingsOf(cart(CART, BUYING, {}, load)), [])
  assert.deepEqual(await findingsOf(cart(`${CART}    When I pay\n`, BUYING, {}, load)), ['missing-step cart.feature:4'])
})

test('a path with a folder starts at the working directory, and not at the test', async () => {
  const files = cart(CART, BUYING, { 'specs/more/a.feature': CART }, "await loadFeature('./more/a.feature')")
  assert.ok((await findingsOf(files)).includes('missing-feature specs/cart.test.js:3'))
})

test('the environment of a command leaves out tags', async () => {
  const text = `${CART}  @later\n  Scenario: Later\n    Given a till\n`
  const started = (command) => cart(text, BUYING, { 'package.json': { scripts: { test: command } } })

  assert.deepEqual(await findingsOf(started('VITEST_EXCLUDE_TAGS="slow later" vitest run')), [])
  assert.deepEqual(await findingsOf(started('vitest run')), ['missing-scenario cart.feature:5'])
})

test('a unit test with the titles of a feature that nothing loads is no mirror of it', async () => {
  const files = cart(CART, BUYING, {
    'till.feature': CART.replace('Cart', 'Till'),
    'till.test.js': "describe('Till', () => { it('Buying', () => { work() }) })",
  })
  assert.deepEqual(await findingsOf(files), ['missing-test till.feature:1'])
})

test('documents and examples that nothing loads belong to no suite', async () => {
  const till = CART.replace('Cart', 'Till')
  const files = cart(CART, BUYING, {
    'till.feature': till,
    'till.test.js': "describe('Till', () => { it('Buying', () => { work() }) })",
    'docs/till.feature': till,
    'examples/shop/till.feature': till,
  })
  assert.deepEqual(await findingsOf(files), ['unchecked-features docs/till.feature:1', 'missing-test till.feature:1'])
})
