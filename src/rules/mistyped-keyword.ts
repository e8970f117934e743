import { defineRule } from './shared/rule.js'

export default defineRule({
  name: 'mistyped-keyword',
  meta: {
    severity: 'warning',
    summary: 'A heading or a step has become description',
    cure: 'Correct its keyword.',
    topic: 'Features',
  },
  on: {
    mistypedKeyword({ range, feature, written, meant, role, line }) {
      const loss = role === 'heading' ? 'this line and the steps under it' : 'this line'
      return {
        range,
        message: `The runner takes ${loss} for description, and never runs ${role === 'heading' ? 'them' : 'it'}. Write "${meant}" instead of "${written}".`,
        subject: line,
        feature: feature.title,
        suggestion: { ...range, text: meant },
      }
    },
  },
})
