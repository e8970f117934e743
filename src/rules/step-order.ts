import { related } from '../model/finding.js'
import { aboutCall, forEachCall } from './shared/linked-tests.js'
import { aboutExpectedStep, forEachStepComment } from './shared/mirror-tests.js'
import { defineRule } from './shared/rule.js'
import { stepAsWritten } from './shared/wording.js'

export default defineRule({
  name: 'step-order',
  meta: {
    severity: 'error',
    summary: 'A step is out of place',
    cure: 'Move the step with its code.',
    topic: 'Tests',
    explains: 'anyStep',
  },
  on: {
    mirroredScenario: forEachStepComment('moved', ({ expected, actual, after }) => {
      const where = after ? `after "${after.step.keyword}${after.text}"` : 'first'
      return {
        ...aboutExpectedStep(expected),
        range: actual.range,
        message: `The step "${expected.step.keyword}${expected.text}" is out of place: it comes ${where} in the scenario.`,
        related: [related(expected.step.range, 'In the feature')],
      }
    }),

    linkedCase: forEachCall((difference, { part }) => {
      if (difference.kind !== 'moved') return undefined
      const { step } = difference
      const message = `The step "${stepAsWritten(step)}" is out of place: it is step ${part.steps.indexOf(step) + 1} of the scenario.`
      return { ...aboutCall(difference), message }
    }),
  },
})
