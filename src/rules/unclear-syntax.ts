import { defineRule } from './shared/rule.js'

export default defineRule({
  name: 'unclear-syntax',
  meta: {
    severity: 'notice',
    summary: 'A source file could only be read in part',
    cure: 'Nothing needs to be done if the file compiles.',
    topic: 'What could not be read',
    rejectsFix: true,
  },
  on: {
    unclearSyntax({ range, hasNonBreakingIndent }) {
      const hint = hasNonBreakingIndent ? ' It is indented with non-breaking spaces.' : ''
      const message = `This is a syntax error, or syntax that spec-sync does not know. The file was read as far as possible.${hint}`
      return { range, message, subject: '' }
    },
  },
})
