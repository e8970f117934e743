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

const runVitest = (cwd) => tool(cwd, 'vitest/vitest.mjs', 'run', '--no-cache')

testAgainstPackage('vitest-cucumber', 'shop.test.mjs', VITEST, runVitest, [
  [SAME, []],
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
