import { reqnroll } from '../support/families.js'
import { testRule } from '../support/rule-tester.js'

const APPLES = '[Given("I have (.*) apples")] public void Have(int count) {}'
const MESSAGE =
  'Reqnroll cannot convert "many" to int, so it would fail the step. Change the value or the type of the parameter, or add a [StepArgumentTransformation].'

const withFeature = (text) => ({ ...reqnroll([], APPLES), 'features/cart.feature': `Feature: Cart\n${text}\n` })

testRule('argument-type', {
  valid: {
    'a value that converts': { files: reqnroll(['Given I have 3 apples'], APPLES) },
    'a scenario that does not run': {
      files: withFeature('Scenario: Few\nGiven I have 3 apples\n@ignore\nScenario: Many\nGiven I have many apples'),
    },
  },
  invalid: {
    'a value that does not convert': {
      files: withFeature('Scenario: Many\nGiven I have many apples'),
      findings: [`features/cart.feature:3:1 ${MESSAGE}`],
      details: { severity: 'error' },
    },
    'one row of an outline': {
      files: withFeature('Scenario Outline: Some\nGiven I have <n> apples\nExamples:\n| n |\n| 3 |\n| many |'),
      findings: [`features/cart.feature:3:1 ${MESSAGE} This holds for the row on line 7.`],
    },
  },
})
