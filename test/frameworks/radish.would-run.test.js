import { feature, filesOf } from '../support/fixtures.js'
import { testVerdicts } from '../support/verdict-tester.js'

const STEPS = 'radish/steps.py'

function radish(pattern, parameters, body = 'pass', imported = 'given') {
  return {
    ...filesOf('radish/starter'),
    'features/cart.feature': feature(['Given I have 3 red apples']),
    [STEPS]: `import re\nfrom radish import ${imported}\n@given(${pattern})\ndef have(${parameters}):\n    ${body}\n`,
  }
}

const UNNAMED = '"I have {:d} red apples"'
const MIXED = '"I have {:d} {colour:w} apples"'
const MISMATCH = ['error argument-mismatch features/cart.feature:3']

testVerdicts({
  'a field without its parameter': [radish(UNNAMED, 'step'), MISMATCH, /the step and 1 unnamed value/],
  'an unnamed field beside a named one, which is dropped': [radish(MIXED, 'step, colour')],
  'a parameter for that unnamed field': [radish(MIXED, 'step, count, colour'), MISMATCH, /no value for "count"/],
  'the groups of a regex': [radish('re.compile(r"I have (\\d+) (\\w+) apples")', 'step, count, colour')],
  "radish's snippet": [
    radish(UNNAMED, 'step, count', 'raise NotImplementedError("not yet")'),
    ['error pending-step features/cart.feature:3'],
  ],
  'a step that is marked as pending': [
    radish(UNNAMED, 'step, count', 'step.pending()'),
    ['warning pending-step features/cart.feature:3'],
  ],
  'a decorator that is not imported': [
    radish(UNNAMED, 'step, count', 'pass', 'when'),
    [`error load-failure ${STEPS}:3`],
  ],
  'a called step that is undefined': [
    radish(UNNAMED, 'step, count', 'step.behave_like("When it rains")'),
    [`error undefined-nested-step ${STEPS}:5`],
  ],
  'a called step that is defined': [
    radish(UNNAMED, 'step, count', 'count and step.behave_like("Given I have 0 red apples")'),
  ],
})
