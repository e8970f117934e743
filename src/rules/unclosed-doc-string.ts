import { defineRule } from './shared/rule.js'
import { aboutFeature } from './shared/wording.js'

export default defineRule({
  name: 'unclosed-doc-string',
  meta: {
    severity: 'warning',
    summary: 'A doc string has no end, and the runner drops it',
    cure: 'Add the closing quotes.',
    topic: 'Features',
  },
  on: {
    checkedFeature: ({ feature }) =>
      feature.unclosedDocString && {
        ...aboutFeature(feature),
        range: feature.unclosedDocString,
        message: 'This doc string is never closed. The runner drops it with the rest of the file, and says nothing.',
      },
  },
})
