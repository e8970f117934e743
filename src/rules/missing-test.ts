import { related } from '../model/finding.js'
import { startOf } from '../model/range.js'
import { describeAbsence } from './shared/mirror-tests.js'
import { defineRule } from './shared/rule.js'
import { aboutFeature, contentOf } from './shared/wording.js'

export default defineRule({
  name: 'missing-test',
  meta: {
    severity: 'error',
    summary: 'A feature has no test',
    cure: 'Write the test, or let fix scaffold it.',
    topic: 'Tests',
    explains: 'anyStep',
  },
  on: {
    featureWithoutTest({ parts, absence, repairs }) {
      const [feature, ...later] = parts
      return {
        ...aboutFeature(feature),
        ...contentOf(parts.flatMap(({ scenarios }) => scenarios)),
        message: `The feature "${feature.title}" has no test.${describeAbsence(absence, 'test')}`,
        related: [
          ...later.map(({ range }) => related(range, 'Another part of the feature')),
          ...(absence.ignored ? [related(absence.ignored, 'The ignored test')] : []),
        ],
        repairs,
      }
    },

    unloadedFeature: ({ feature, scenarios }) => ({
      ...aboutFeature(feature),
      ...contentOf(scenarios),
      message: `No test loads the feature "${feature.title}", so it never runs.`,
      repairs: [{ kind: 'load-feature', feature }],
    }),

    droppedFeature: ({ file, title }) => ({
      range: startOf(file),
      message: `The feature "${title}" had tests or step definitions in the base, but no suite runs it any more.`,
      feature: title,
      subject: '',
    }),
  },
})
