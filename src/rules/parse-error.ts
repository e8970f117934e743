import { defineRule } from './shared/rule.js'

export default defineRule({
  name: 'parse-error',
  meta: {
    severity: 'error',
    summary: 'A file cannot be read or parsed',
    cure: 'Correct the file.',
    topic: 'What could not be read',
    rejectsFix: true,
  },
  on: {
    unparsable: ({ range, message, cases }) => ({ range, message, subject: message, cases }),
  },
})
