import type { ObservationOf } from '../analysis/observations.js'
import { related } from '../model/finding.js'
import { showPattern } from '../patterns/compile.js'
import { withoutValues } from '../patterns/wording.js'
import { defineRule } from './shared/rule.js'

function describeHint({ outOfReach, nearest }: ObservationOf<'nestedStepWithoutDefinition'>): string {
  if (outOfReach) return `It fits ${showPattern(outOfReach.definition.pattern)}, but ${outOfReach.reason}. `
  return nearest ? `The nearest is ${showPattern(nearest.pattern)}. ` : ''
}

export default defineRule({
  name: 'undefined-nested-step',
  meta: {
    severity: 'error',
    summary: 'A definition calls a step that no definition matches',
    cure: 'Correct the text in the call, or define that step.',
    topic: 'Step definitions',
  },
  on: {
    nestedStepWithoutDefinition(observation) {
      const { nested, scenario, isCertain, outOfReach } = observation
      const outcome = isCertain ? 'so the scenario stops here' : 'so a scenario that comes to this call stops here'
      const nearest = outOfReach?.definition ?? observation.nearest

      return {
        range: nested.range,
        subject: nested.text,
        message: `This calls the step "${nested.text}", which no definition matches, ${outcome}. ${describeHint(observation)}Correct the text, or define the step.`,
        related: [
          related(scenario.range, `A scenario that ${isCertain ? 'comes' : 'may come'} to the call: ${scenario.title}`),
          ...(nearest ? [related(nearest.range, `The nearest definition: ${showPattern(nearest.pattern)}`)] : []),
        ],
        cause: withoutValues(nested.text),
        isTolerated: !isCertain || nested.isTolerated,
      }
    },
  },
})
