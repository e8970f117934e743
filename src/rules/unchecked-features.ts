import { posix } from 'node:path'
import { related } from '../model/finding.js'
import { startOf } from '../model/range.js'
import { listSome, plural } from '../util/text.js'
import { defineRule } from './shared/rule.js'

const MAX_RELATED = 20

export default defineRule({
  name: 'unchecked-features',
  meta: {
    severity: 'notice',
    summary: 'Feature files belong to no suite',
    cure: 'Add a suite to the config, or set features.',
    topic: 'What could not be read',
    leavesDoubt: true,
  },
  on: {
    strayFeatureFiles({ files }) {
      const [first, ...rest] = files
      const [fault, pronoun] =
        rest.length > 0 ? ['belong to no suite and were', 'them'] : ['belongs to no suite and was', 'it']
      return {
        range: startOf(first),
        message: `${plural(files.length, 'feature file')} ${fault} not checked: ${listSome(files)}. To check ${pronoun}, add a suite to the config.`,
        subject: '',
        cases: files.map((file) => posix.basename(file)),
        related: rest.slice(0, MAX_RELATED).map((file) => related(startOf(file), 'Not checked')),
      }
    },
  },
})
