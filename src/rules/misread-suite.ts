import type { ObservationOf } from '../analysis/observations.js'
import { related } from '../model/finding.js'
import { listSome } from '../util/text.js'
import { defineRule } from './shared/rule.js'
import { offerRecording } from './shared/uncertainty.js'
import { globFor } from './shared/wording.js'

const MAX_RELATED = 20

function describeFault(
  { isLeftOut, reason }: ObservationOf<'misreadSuite'>,
  files: string[],
): { fault: string; cure: string } {
  const pattern = `tests.pattern to the files that the runner loads, such as "${globFor(files)}"`
  if (isLeftOut)
    return { fault: `but ${reason ?? 'the runner does not seem to load that code'}`, cure: `set ${pattern}` }
  return {
    fault: 'by calls that spec-sync does not take for definitions',
    cure: `install the package that has their function before the check, or set tests.framework to their runner and ${pattern}`,
  }
}

export default defineRule({
  name: 'misread-suite',
  meta: {
    severity: 'warning',
    summary: 'Much of a suite seems to be defined in code that is not loaded, or not understood',
    cure: 'Set tests.pattern and tests.framework, or have the runner load those files.',
    topic: 'What could not be read',
    leavesDoubt: true,
  },
  on: {
    misreadSuite(observation) {
      const { name, range, steps, total, places } = observation
      const files = places.map(({ file }) => file)
      const { fault, cure } = describeFault(observation, files)
      return {
        range,
        message:
          `${steps} of the ${total} steps of the suite "${name}" seem to be defined in ${listSome(files)}, ${fault}. ` +
          `spec-sync has probably misread the suite, so the steps without a definition are unverified. To settle it, ${cure}.${offerRecording(observation)}`,
        subject: name,
        related: places.slice(0, MAX_RELATED).map((place) => related(place, 'This seems to define a step')),
      }
    },
  },
})
