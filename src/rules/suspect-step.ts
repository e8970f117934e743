import { withoutValues } from '../patterns/wording.js'
import { defineRule } from './shared/rule.js'
import { describeUncertainty, placesOf } from './shared/uncertainty.js'
import { aboutUnboundStep, quoteUnboundStep, replaceStepText } from './shared/wording.js'

export default defineRule({
  name: 'suspect-step',
  meta: {
    severity: 'warning',
    summary: 'A step that only unread code could define looks like a mistake',
    cure: 'Correct the step, or make the code that defines it readable.',
    topic: 'What could not be read',
    leavesDoubt: true,
    explains: 'unboundStep',
  },
  on: {
    suspectStep(unbound) {
      const { step, texts, correction, uncertainty } = unbound
      const sign = correction ? `it is one slip from "${correction.text}"` : 'no step of the base has this wording'
      return {
        ...aboutUnboundStep(unbound),
        message: `No known definition matches ${quoteUnboundStep(unbound)}, and ${sign}. It may still be defined: ${describeUncertainty(uncertainty)}`,
        related: placesOf(uncertainty, []),
        suggestion: correction && replaceStepText(step, correction.text),
        cause: withoutValues(texts[0]),
      }
    },
  },
})
