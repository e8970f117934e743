import { cucumber } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'

const APPLES = ['Given I have 3 apples']

testRule('argument-mismatch', {
  valid: {
    'a parameter for each value': { files: cucumber(APPLES, "Given('I have {int} apples', function (count) {})") },
    'a definition that no step uses': {
      files: cucumber(APPLES, "Given('I have 3 apples', () => {})", "Given('I have {int} pears', () => {})"),
      also: ['unused-definition features/steps.js:3'],
    },
  },
  invalid: {
    'a value without a parameter': {
      files: cucumber(APPLES, "Given('I have {int} apples', function () {})"),
      findings: [
        'features/cart.feature:3:5 The step hands over 1 argument, but its function takes 0, so cucumber-js fails it. Give it 1 parameter, or change the step.',
      ],
      details: { severity: 'error' },
    },
    'only the step that has a table': {
      files: cucumber(['Given a cart', 'And a cart', '  | apple |'], "Given('a cart', function () {})"),
      findings: [
        'features/cart.feature:4:5 The step hands over 1 argument (a table), but its function takes 0, so cucumber-js fails it. Give it 1 parameter, or change the step.',
      ],
    },
  },
})
