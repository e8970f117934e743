import { defineRule } from './shared/rule.js'

export default defineRule({
  name: 'mistyped-tag',
  meta: {
    severity: 'warning',
    summary: 'A tag is one slip from that of the filter, so its scenarios never run',
    cure: 'Correct the tag.',
    topic: 'Features',
  },
  on: {
    mistypedTag: ({ range, feature, written, meant, filter }) => ({
      range,
      message: `What is tagged @${written} is left out by ${filter}. Did you mean @${meant}?`,
      subject: written,
      feature: feature.title,
      cause: `${written} ${meant}`,
    }),
  },
})
