import { showPattern } from '../patterns/compile.js'
import { defineRule } from './shared/rule.js'
import { aboutDefinition } from './shared/wording.js'

export default defineRule({
  name: 'unused-definition',
  meta: {
    severity: 'warning',
    summary: 'No step uses a definition',
    cure: 'Delete the definition.',
    topic: 'Step definitions',
    hiddenOnPage: true,
    listsUnused: true,
  },
  on: {
    definitionWithoutUse: ({ definition }) => ({
      ...aboutDefinition(definition),
      message: `No step uses ${showPattern(definition.pattern)}.`,
    }),
  },
})
