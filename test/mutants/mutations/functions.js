// Changes to the form and the body of the functions that steps call, and to hooks.
import { stepsOf } from '../generator/suite.js'
import { changingDefinition, PYTHON, replacing, SCRIPTS } from './shared.js'

const setting = (properties) => changingDefinition((definition) => Object.assign(definition, properties))

/** One definition hands its work to a step of another, whose text `reword` may change. */
function callingStep(reword) {
  return changingDefinition((definition, dice, { features, definitions }) => {
    const isCallable = ({ definitionId, argument, text }) =>
      definitionId !== definition.id &&
      !argument &&
      !text.includes('<') &&
      definitions.some(({ id, calls }) => id === definitionId && !calls)

    const step = dice.pick(features.flatMap(stepsOf).filter(isCallable))
    if (!step) return

    const { keyword } = definitions.find(({ id }) => id === step.definitionId)
    definition.calls = { keyword, text: reword(step.text) }
  })
}

export default {
  'paste the pending snippet': setting({ body: 'pending' }),
  'throw "not implemented"': setting({ body: 'notImplemented' }),
  'be pending under a condition that never holds': setting({ body: 'guardedPending' }),
  'make a function async': setting({ form: 'async' }),
  'wrap a function': setting({ form: 'wrapped' }),
  'call a step': callingStep((text) => text),
  'call a step that is not defined': callingStep((text) => `somehow ${text.replace(' ', ' not ')}`),
  'never call the callback': replacing(SCRIPTS, /^ +callback\(\)\n/, ''),
  'hand the callback on': replacing(SCRIPTS, /callback\(\)/, 'setImmediate(callback)'),
  'make a function with a callback async': replacing(SCRIPTS, /function \(.*callback/, 'async $&'),

  'change the tags of a hook': (suite, dice) => {
    suite.hook = { tags: dice.pick(['@shop and', '@shop @slow', '(@shop', 'not @slow', '@shop or @slow', '~@slow']) }
  },
  'give a hook parameters': replacing(
    SCRIPTS,
    /(Before\(.*)async function \(\)/,
    '$1async function (scenario)',
    '$1async function (scenario, done)',
  ),
  'change the parameters of a Python hook': replacing(
    PYTHON,
    /def before_scenario\(.*\)/,
    'def before_scenario(context)',
    'def before_scenario(context, *rest)',
  ),
}
