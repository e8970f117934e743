import { defineRule } from './shared/rule.js'

export default defineRule({
  name: 'unclosed-row',
  meta: {
    severity: 'warning',
    summary: 'A row of a table has text after its last bar',
    cure: 'End the row with a bar.',
    topic: 'Features',
  },
  on: {
    unclosedRow: ({ range, feature, text, tableLine }) => ({
      range,
      message: `The runner loses "${text}", since no bar follows it. End the row with |.`,
      subject: text,
      feature: feature.title,
      cause: `${range.file}:${tableLine}`,
    }),
  },
})
