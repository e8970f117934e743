import { related } from '../model/finding.js'
import { showText } from '../model/text.js'
import { describeAbsence } from './shared/mirror-tests.js'
import { defineRule } from './shared/rule.js'

export default defineRule({
  name: 'missing-feature',
  meta: {
    severity: 'error',
    summary: 'A test has no feature',
    cure: 'Write the feature, or delete the test.',
    topic: 'Tests',
    rejectsFix: true,
    explains: 'anyStep',
  },
  on: {
    testWithoutFeature({ parts: [test, ...later], absence }) {
      const title = showText(test.title)
      const what = test.anonymous
        ? 'The tests in this file have step comments, but no feature.'
        : `The test "${title}" has no feature.`
      return {
        range: test.anonymous ? (test.cases[0]?.range ?? test.range) : test.range,
        message: `${what}${describeAbsence(absence, 'feature')}`,
        subject: title,
        related: [
          ...later.map(({ range }) => related(range, 'Another part of the test')),
          ...(absence.ignored ? [related(absence.ignored, 'The ignored feature')] : []),
        ],
      }
    },

    absentFeatureFile: ({ range, path, fileName }) => ({
      range,
      message: `The feature file ${path} does not exist.`,
      subject: fileName,
    }),
  },
})
