import { cucumber, defines, glue } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'

const STEPS = Array.from({ length: 21 }, (_, index) => `Given shelf ${index} is full`)
const OUTCOME =
  'spec-sync has probably misread the suite, so the steps without a definition are unverified. To settle it,'
const LAST_RESORT = 'Or name the Cucumber Messages of a dry run in tests.definitions.'

testRule('misread-suite', {
  valid: {
    'many steps that nothing in the repository defines': {
      files: cucumber(STEPS),
      also: STEPS.map((_, index) => `undefined-step features/cart.feature:${index + 3}`),
    },
  },
  invalid: {
    'files that the runner does not seem to load': {
      files: {
        ...cucumber([...STEPS, 'Given a cart', 'Given a step that nothing defines']),
        'cucumber.json': { default: { import: ['features/steps.js'] } },
        'steps/shelves.js': glue(...defines('shelf {int} is full')),
        'steps/cart.mjs': glue(...defines('a cart')),
      },
      findings: [
        `cucumber.json:1:1 22 of the 23 steps of the suite "cucumber-js" seem to be defined in steps/shelves.js, steps/cart.mjs, but cucumber.json loads only features/steps.js. ${OUTCOME} set tests.pattern to the files that the runner loads, such as "steps/**/*{.js,.mjs}". ${LAST_RESORT}`,
      ],
    },
    'calls that are not known, beside a definition that may be used by them': {
      files: cucumber(STEPS, "teach('shelf {int} is full', () => {})", ...defines('a cart')),
      findings: [
        `features/cart.feature:1:1 21 of the 21 steps of the suite "cucumber-js" seem to be defined in features/steps.js, by calls that spec-sync does not take for definitions. ${OUTCOME} install the package that has their function before the check, or set tests.framework to their runner and tests.pattern to the files that the runner loads, such as "features/steps.js". ${LAST_RESORT}`,
      ],
      details: { related: [{ file: 'features/steps.js', line: 2, message: 'This seems to define a step' }] },
    },
  },
})
