import { showPattern } from '../patterns/compile.js'
import { forEachCall } from './shared/linked-tests.js'
import { forEachStepComment } from './shared/mirror-tests.js'
import { defineRule } from './shared/rule.js'
import { aboutDefinition } from './shared/wording.js'

export default defineRule({
  name: 'extra-step',
  meta: {
    severity: 'error',
    summary: 'A step is not in the feature',
    cure: 'Add the step to the scenario, or remove it from the test.',
    topic: 'Tests',
    explains: 'anyStep',
  },
  on: {
    mirroredScenario: forEachStepComment('extra', ({ actual: { range, text }, position }) => ({
      range,
      message: `The step "${text}" is not in the scenario.`,
      subject: text,
      fault: String(position),
    })),

    linkedCase: forEachCall((difference) => {
      if (difference.kind !== 'extra') return undefined
      const { call } = difference
      return { ...aboutDefinition(call), message: `The step ${showPattern(call.pattern)} is not in the scenario.` }
    }),
  },
})
