import { feature } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'
import {
  CART,
  driftedExample,
  it,
  jestCucumber,
  jestTest,
  mirrored,
  OUTLINE,
  pytestBinding,
  vitestCucumber,
  vitestScenario,
  WITH_RULE,
} from '../support/styles.js'

const group = (title, ...code) => `describe('${title}', () => {\n${code.join('\n')}\n})`
const RETURNING = it('Returning', 'When I return it')
const linkedRule = (title) =>
  `Rule('${title}', ({ RuleScenario }) => {\nRule${vitestScenario('Returning', "When('I return it')")}\n})`

testRule('title-mismatch', {
  valid: {
    'a title that starts with its keyword': { files: mirrored(CART, it('Scenario: Buying', 'Given a cart')) },
    'a run of spaces': { files: driftedExample("'A valid card'", "'A  valid card'") },
    'a group for a Rule': { files: mirrored(WITH_RULE, group('Refunds', RETURNING)) },
    'another case, in jest-cucumber': { files: jestCucumber(CART, jestTest('buying', "given('a cart')")) },
    'a Rule of vitest-cucumber': { files: vitestCucumber(WITH_RULE, linkedRule('Refunds')) },
  },
  invalid: {
    "a typo in a feature's title": {
      files: driftedExample("'Paying for an order'", "'Paying for a order'"),
      findings: ['test/a.js:6:1 The feature is called "Paying for an order", not "Paying for a order".'],
    },
    'another title over the same scenarios': {
      files: driftedExample("'Paying for an order'", "'Checkout'"),
      findings: ['test/a.js:6:1 The feature is called "Paying for an order", not "Checkout".'],
    },
    "a typo in a scenario's title": {
      files: driftedExample("'A valid card'", "'A vlaid card'"),
      findings: ['test/a.js:10:3 The scenario is called "A valid card", not "A vlaid card".'],
      details: {
        expected: 'A valid card',
        actual: 'A vlaid card',
        related: [{ file: 'features/a.feature', line: 6, message: 'In the feature' }],
      },
    },
    'another title over the same steps': {
      files: driftedExample("'A valid card'", "'Success'"),
      findings: ['test/a.js:10:3 The scenario is called "A valid card", not "Success".'],
    },
    'the title of one row': {
      files: mirrored(OUTLINE, it('Buying 1', 'When I buy 1 cups'), it('Byuing 2', 'When I buy 2 cups')),
      findings: [
        'test/a.js:6:1 The scenario is called "Buying 2 ( few )", not "Byuing 2". This holds for the row on line 7 of the feature.',
      ],
    },
    "a typo in a Rule's group": {
      files: mirrored(WITH_RULE, group('Refund', RETURNING)),
      findings: ['test/a.js:2:1 The rule is called "Refunds", not "Refund".'],
    },
    'a test in the group of another Rule': {
      files: mirrored(
        `${WITH_RULE}  Rule: Sales\n    Scenario: Buying\n      Given a cart\n`,
        group('Refunds', RETURNING, it('Buying', 'Given a cart')),
      ),
      findings: ['test/a.js:7:1 The scenario "Buying" is not under the rule "Refunds" in the feature.'],
    },
    'a typo in a linked test': {
      files: jestCucumber(CART, jestTest('Byuing', "given('a cart')")),
      findings: ['cart.test.js:3:1 The scenario is called "Buying", not "Byuing".'],
    },
    'an outline that is written as a scenario': {
      files: vitestCucumber(OUTLINE, vitestScenario('Buying <n>', "When('I buy <n> cups')")),
      findings: ['cart.test.js:3:1 "Buying <n>" needs ScenarioOutline(), not Scenario().'],
    },
    "a typo in a linked test's Rule": {
      files: vitestCucumber(WITH_RULE, linkedRule('Refund')),
      findings: ['cart.test.js:3:1 The rule is called "Refunds", not "Refund".'],
    },
    'a linked test outside its Rule': {
      files: vitestCucumber(WITH_RULE, vitestScenario('Returning', "When('I return it')")),
      findings: ['cart.test.js:3:1 "Returning" belongs inside Rule("Refunds").'],
    },
    'a linked test inside a Rule that the feature lacks': {
      files: vitestCucumber(feature(['When I return it'], 'Cart', 'Returning'), linkedRule('Refunds')),
      findings: ['cart.test.js:4:1 "Returning" is under no Rule in the feature.'],
    },
    'a typo in the title that a test function binds': {
      files: pytestBinding(`${CART}  Scenario: Leaving\n    Given a cart\n`, 'Buyng', 'Leaving'),
      findings: ['test_cart.py:4:2 The scenario is called "Buying", not "Buyng".'],
    },
  },
})
