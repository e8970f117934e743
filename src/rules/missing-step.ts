import type { Step } from '../model/feature.js'
import { related } from '../model/finding.js'
import { showLocation } from '../model/range.js'
import { forEachCall } from './shared/linked-tests.js'
import { aboutExpectedStep, forEachStepComment } from './shared/mirror-tests.js'
import { defineRule } from './shared/rule.js'
import { stepAsWritten } from './shared/wording.js'

function describeStep(step: Step): string {
  return `The test has no step "${stepAsWritten(step)}".`
}

export default defineRule({
  name: 'missing-step',
  meta: {
    severity: 'error',
    summary: 'A step is not in the test',
    cure: 'Add the step and its code to the test.',
    topic: 'Tests',
    explains: 'anyStep',
  },
  on: {
    mirroredScenario: forEachStepComment('missing', ({ expected, after }, testCase) => ({
      ...aboutExpectedStep(expected),
      range: expected.step.range,
      message: describeStep(expected.step),
      cause: showLocation(expected.step.range),
      related: [
        after
          ? related(after.range, 'It belongs after this step')
          : related(testCase.range, 'It belongs at the start of this test'),
      ],
    })),

    linkedCase: forEachCall((difference, { testCase }) => {
      if (difference.kind !== 'missing') return undefined
      const { step, repairs } = difference
      return {
        range: step.range,
        message: describeStep(step),
        cause: showLocation(step.range),
        subject: stepAsWritten(step),
        related: [related(testCase.range, 'Its test')],
        repairs,
      }
    }),
  },
})
