import { showPattern } from '../patterns/compile.js'
import { defineRule } from './shared/rule.js'
import { atDefinition } from './shared/wording.js'

export default defineRule({
  name: 'unknown-parameter-type',
  meta: {
    severity: 'warning',
    summary: 'A free parameter is one slip from a known type',
    cure: 'Correct the name, or choose one that is less alike.',
    topic: 'Step definitions',
  },
  on: {
    misspeltType: ({ definition, type: { written, meant } }) => ({
      ...atDefinition(definition),
      message: `{${written}} in ${showPattern(definition.pattern)} is no parameter type, so it matches any text. Did you mean {${meant}}?`,
      subject: `{${written}}`,
    }),
  },
})
