import { feature, mirror, mocha } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'
import { jestCucumber, jestTest, vitestCucumber, vitestScenario } from '../support/styles.js'

const STEPS = ['Given a cart', 'And a coupon', 'When I pay', 'Then I get a receipt']
const [FIRST, ...LATER] = STEPS
const THREE = feature(['Given a cart', 'When I pay', 'Then I leave'])

testRule('step-order', {
  valid: {
    'steps in order': { files: mocha(feature(STEPS), mirror(STEPS)) },
    'any order in vitest-cucumber, which finds a step by its name': {
      files: vitestCucumber(THREE, vitestScenario('Buying', "Then('I leave')", "Given('a cart')", "When('I pay')")),
    },
  },
  invalid: {
    'the last step at the start, once': {
      files: mocha(feature(STEPS), mirror([STEPS.at(-1), ...STEPS.slice(0, -1)])),
      findings: [
        'test/a.js:3:5 The step "Then I get a receipt" is out of place: it comes after "When I pay" in the scenario.',
      ],
    },
    'the first step at the end': {
      files: mocha(feature(STEPS), mirror([...LATER, FIRST])),
      findings: ['test/a.js:9:5 The step "Given a cart" is out of place: it comes first in the scenario.'],
    },
    'a call in jest-cucumber, which goes by position': {
      files: jestCucumber(THREE, jestTest('Buying', "then('I leave')", "given('a cart')", "when('I pay')")),
      findings: ['cart.test.js:4:1 The step "Then I leave" is out of place: it is step 3 of the scenario.'],
    },
  },
})
