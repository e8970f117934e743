import { showPattern } from '../patterns/compile.js'
import { defineRule } from './shared/rule.js'
import { aboutDefinition } from './shared/wording.js'

const MAX_QUOTED_LENGTH = 200

export default defineRule({
  name: 'slow-pattern',
  meta: {
    severity: 'warning',
    summary: 'A pattern backtracks so badly that it was stopped',
    cure: 'Remove the repetition inside a repetition.',
    topic: 'Step definitions',
  },
  on: {
    stoppedPattern: ({ definition, text, feature }) => ({
      ...aboutDefinition(definition),
      message: `${showPattern(definition.pattern)} is so slow that it was stopped on "${text.slice(0, MAX_QUOTED_LENGTH)}". Steps that only it could match are unverified. It probably backtracks: look for a repetition inside a repetition.`,
      feature: feature?.title,
    }),
  },
})
