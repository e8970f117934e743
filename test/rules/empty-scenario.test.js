import { testRule } from '../support/rule-tester.js'
import { allDefined, CART, OUTLINE } from '../support/styles.js'

const withCart = (text) => allDefined(`${CART}${text}`)

testRule('empty-scenario', {
  valid: {
    'an outline with rows': { files: allDefined(OUTLINE) },
    'an outline with rows in one of its tables': { files: allDefined(`${OUTLINE}    Examples: none\n      | n |\n`) },
    'an empty scenario that the tags leave out': {
      files: withCart('  @draft\n  Scenario: Later\n'),
      options: { tags: 'not @draft' },
    },
  },
  invalid: {
    'a scenario without steps': {
      files: withCart('  Scenario: Later\n'),
      findings: ['features/cart.feature:4:3 The scenario "Later" has no steps, so it tests nothing.'],
      details: { severity: 'warning' },
    },
    'a keyword in lower case': {
      files: withCart('  Scenario: Lower case\n    given a cart\n'),
      findings: [
        'features/cart.feature:4:3 The scenario "Lower case" has no steps, so it tests nothing. A keyword in lower case makes its line a description.',
      ],
    },
    'Examples without rows': {
      files: withCart('  Scenario Outline: No rows\n    Given <n> cups\n    Examples:\n      | n |\n'),
      findings: ['features/cart.feature:4:3 The scenario "No rows" has no rows in its Examples, so it never runs.'],
    },
  },
})
