import { related } from '../model/finding.js'
import { showPattern } from '../patterns/compile.js'
import { plural } from '../util/text.js'
import { defineRule } from './shared/rule.js'
import { aboutDefinition } from './shared/wording.js'

const MAX_RELATED = 3

export default defineRule({
  name: 'published-definitions',
  meta: {
    severity: 'notice',
    summary: 'No step here uses some definitions that the repository publishes',
    cure: 'Nothing needs to be done. To list them, give unused-definition a severity in the config.',
    topic: 'Step definitions',
    hiddenOnPage: true,
  },
  on: {
    publishedDefinitionsWithoutUse: ({ manifest, first, definitions }) => ({
      ...aboutDefinition(first),
      subject: '',
      message:
        `No step here uses ${plural(definitions.length, 'definition')} of the step library that ${manifest} publishes, such as ${showPattern(first.pattern)}. ` +
        'To list them all, set rules.unused-definition to warning.',
      related: definitions.slice(1, 1 + MAX_RELATED).map(({ range }) => related(range, 'No step uses this either')),
    }),
  },
})
