import { cucumber } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'

const withLines = (...lines) => ({
  ...cucumber([], "Given('goods', (table) => {})", "Given('{int} cups', (count) => {})"),
  'features/cart.feature': [
    'Feature: Cart',
    ...lines,
    'Scenario: Other',
    'Given goods',
    '| a |',
    'And 1 cups',
    '',
  ].join('\n'),
})
const loses = (place, text) =>
  `features/cart.feature:${place} The runner loses "${text}", since no bar follows it. End the row with |.`

testRule('unclosed-row', {
  valid: {
    'a comment after the row': { files: withLines('Scenario: Buying', 'Given goods', '| tea | # or coffee') },
    'a table in a description': { files: withLines('| name | amount') },
    'a table in a doc string': { files: withLines('Scenario: Buying', 'Given goods', '"""', '| name | amount', '"""') },
  },
  invalid: {
    'every row of a table': {
      files: withLines('Scenario: Buying', 'Given goods', '| name | amount', '| tea  | 4'),
      findings: [loses('4:10', 'amount'), loses('5:10', '4')],
    },
    'a row whose last bar is escaped': {
      files: withLines('Scenario: Buying', 'Given goods', '| tea | a \\|'),
      findings: [loses('4:9', 'a \\|')],
    },
    'a row of Examples': {
      files: withLines('Scenario Outline: Buying', 'Given <n> cups', 'Examples:', '| n |', '| 2 | 3'),
      findings: [loses('6:7', '3')],
    },
  },
})
