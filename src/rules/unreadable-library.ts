import { defineRule } from './shared/rule.js'

export default defineRule({
  name: 'unreadable-library',
  meta: {
    severity: 'warning',
    summary: 'A file of an installed library is damaged or too large',
    cure: 'Install the library again, or replace the file.',
    topic: 'What could not be read',
    leavesDoubt: true,
  },
  on: {
    unreadableLibrary: ({ range, file, reason }) => ({
      range,
      message: `Cannot read ${file}: ${reason}. The steps that it may define are unverified.`,
      subject: file,
    }),
  },
})
