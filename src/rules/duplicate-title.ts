import { related } from '../model/finding.js'
import { defineRule } from './shared/rule.js'

export default defineRule({
  name: 'duplicate-title',
  meta: {
    severity: 'error',
    summary: 'Two different specs share a title',
    cure: 'Rename one of them.',
    topic: 'Tests',
    rejectsFix: true,
  },
  on: {
    repeatedTitle: ({ side, title, range, earlier, feature }) => ({
      range,
      message: `Another spec also has a ${side} called "${title}".`,
      subject: title,
      feature: feature.title,
      related: [related(earlier, 'The earlier one')],
    }),
  },
})
