import { related } from '../model/finding.js'
import { listSome } from '../util/text.js'
import { defineRule } from './shared/rule.js'
import { globFor } from './shared/wording.js'

const MAX_RELATED = 20

export default defineRule({
  name: 'assumed-glue',
  meta: {
    severity: 'warning',
    summary: 'Steps bind to definitions that the runner loads only with a flag',
    cure: 'Add the script or the config that starts the runner, or set tests.pattern.',
    topic: 'What could not be read',
    leavesDoubt: true,
  },
  on: {
    assumedGlue({ name, range, reason, places }) {
      const files = places.map(({ file }) => file)
      return {
        range,
        message:
          `The suite "${name}" needs the definitions in ${listSome(files)}, although ${reason}. ` +
          'Nothing shows how the runner is started, so they are taken as loaded by a flag. ' +
          `To settle it, add the script or the config that starts the runner, or set tests.pattern, such as to "${globFor(files)}".`,
        subject: name,
        related: places.slice(1, MAX_RELATED).map((place) => related(place, 'This is taken as loaded too')),
      }
    },
  },
})
