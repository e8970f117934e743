import { cucumber, defines } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'

const NESTED = /^I type (\w+\s?)+ twice$/
const STEP = `I type ${'a'.repeat(50)}! twice`

// Each stop takes a second, so the other places of a slow pattern are left to test/e2e/limits.test.js.
testRule('slow-pattern', {
  valid: {
    'a repetition inside a repetition that no step makes slow': {
      files: cucumber(['When I type a word twice'], ...defines(NESTED)),
    },
  },
  invalid: {
    'a pattern that backtracks, while the other steps are still checked': {
      files: cucumber([`Given ${STEP}`, 'When I pay', 'Then nothing fits'], ...defines(NESTED, 'I pay')),
      findings: [
        `features/steps.js:2:1 ${NESTED} is so slow that it was stopped on "${STEP}". Steps that only it could match are unverified. It probably backtracks: look for a repetition inside a repetition.`,
      ],
      also: ['unverified-step features/cart.feature:3', 'undefined-step features/cart.feature:5'],
    },
  },
})
