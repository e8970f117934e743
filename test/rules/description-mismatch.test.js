import { mirror, mocha } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'
import { driftedExample, it, mirrored, WITH_RULE } from '../support/styles.js'

const DESCRIBED = 'Feature: Cart\n  One line.\n\n    Another.\n  Scenario: Buying\n    When I pay\n'

testRule('description-mismatch', {
  valid: {
    'stars and indentation, a comment for a tool, and the comment of a helper': {
      files: mocha(
        DESCRIBED,
        mirror(['When I pay'])
          .replace('\n', '\n/* eslint-disable */\n/**\n * One line.\n *\n *   Another.\n */\n')
          .replace('work()', '/** A helper. */ function work() {}'),
      ),
    },
    'a block comment after code, where there is no description': {
      files: driftedExample('const receipt = pay(order, card)', '$&\n    /* Paid by now. */'),
    },
  },
  invalid: {
    'other words': {
      files: driftedExample('pays by card', 'pays in cash'),
      findings: ['test/a.js:6:1 The description of the feature "Paying for an order" is worded differently here.'],
      details: {
        expected: 'A customer pays by card, and gets a receipt.',
        actual: 'A customer pays in cash, and gets a receipt.',
      },
    },
    'a description that the test lacks': {
      files: mocha(DESCRIBED, mirror(['When I pay'])),
      findings: ['test/a.js:1:1 The description of the feature "Cart" is missing here.'],
    },
    'a description that the scenario lacks': {
      files: driftedExample("valid card', () => {", "valid card', () => { /* Unasked for. */"),
      findings: ['test/a.js:10:3 The scenario "A valid card" has no description, but there is one here.'],
    },
    "a Rule's group without its description": {
      files: mirrored(
        WITH_RULE.replace('Refunds', '$&\n    Within a month.'),
        "describe('Refunds', () => {",
        it('Returning', 'When I return it'),
        '})',
      ),
      findings: ['test/a.js:2:1 The description of the rule "Refunds" is missing here.'],
    },
  },
})
