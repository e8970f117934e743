import { related } from '../model/finding.js'
import { listSome } from '../util/text.js'
import { defineRule } from './shared/rule.js'
import { globFor } from './shared/wording.js'

const MAX_RELATED = 20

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
    misreadSuite({ name, range, steps, total, places, reason }) {
      const files = places.map(({ file }) => file)
      const belief = reason ? `, since ${reason}` : ''
      return {
        range,
        message:
          `${steps} of the ${total} steps of the suite "${name}" seem to be defined in ${listSome(files)}, but spec-sync does not see the runner get those definitions${belief}. ` +
          'It has probably misread the suite, so the steps without a definition are unverified. ' +
          `To settle it, set tests.pattern to the files that the runner loads, such as "${globFor(files)}", and tests.framework to the runner.`,
        subject: name,
        related: places.slice(0, MAX_RELATED).map((place) => related(place, 'This seems to define a step')),
      }
    },
  },
})
