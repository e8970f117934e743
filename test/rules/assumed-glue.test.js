import { CUCUMBER_PACKAGE, cucumber, defines, feature, glue } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'

const ELSEWHERE = {
  ...CUCUMBER_PACKAGE,
  'features/cart.feature': feature(['Given a cart']),
  'steps/cart.js': glue(...defines('a cart')),
}
const startedBy = (test) => ({
  ...ELSEWHERE,
  'package.json': { ...CUCUMBER_PACKAGE['package.json'], scripts: { test } },
})
const WARNING =
  'steps/cart.js:2:1 The suite "cucumber-js" needs the definitions in steps/cart.js, although without a flag, the runner loads only the scripts under features/. Nothing shows how the runner is started, so they are taken as loaded by a flag. To settle it, add the script or the config that starts the runner, or set tests.pattern, such as to "steps/cart.js".'

testRule('assumed-glue', {
  valid: {
    'a script that loads the file': { files: startedBy('cucumber-js --import steps/cart.js') },
    'a script with no flags, which shows that it is not loaded': {
      files: startedBy('cucumber-js'),
      also: ['undefined-step features/cart.feature:3'],
    },
    'the config that the warning names': { files: ELSEWHERE, options: { tests: 'steps/cart.js' } },
    'other step files that no step needs': {
      files: { ...cucumber(['Given a cart'], ...defines('a cart')), 'old/steps.js': glue(...defines('a basket')) },
    },
  },
  invalid: {
    'a definition that only a flag would load': { files: ELSEWHERE, findings: [WARNING] },
    'beside a step that is defined nowhere': {
      files: { ...ELSEWHERE, 'features/cart.feature': feature(['Given a cart', 'Given a cart', 'When I pay']) },
      findings: [WARNING],
      also: ['undefined-step features/cart.feature:5'],
    },
  },
})
