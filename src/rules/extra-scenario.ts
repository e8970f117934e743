import type { Feature } from '../model/feature.js'
import { related } from '../model/finding.js'
import type { Range } from '../model/range.js'
import { showText } from '../model/text.js'
import { defineRule, type Violation } from './shared/rule.js'

function aboutTest(feature: Feature, range: Range, title: string): Omit<Violation, 'message'> {
  return { range, subject: title, feature: feature.title, related: [related(feature.range, 'The feature')] }
}

function describeTest(feature: Feature, title: string): string {
  return `The test "${title}" has no scenario in the feature "${feature.title}".`
}

export default defineRule({
  name: 'extra-scenario',
  meta: {
    severity: 'error',
    summary: 'A test has no scenario',
    cure: 'Write the scenario, or move the test.',
    topic: 'Tests',
  },
  on: {
    testWithoutScenario({ feature, testCase, isScenarioIgnored }) {
      const title = showText(testCase.title)
      const why = isScenarioIgnored
        ? ' A scenario of that title is left out by specs.ignores: ignore both, or neither.'
        : ''
      return { ...aboutTest(feature, testCase.range, title), message: `${describeTest(feature, title)}${why}` }
    },

    caseWithoutPart: ({ feature, testCase, title }) => ({
      ...aboutTest(feature, testCase.range, title),
      message: testCase.kind === 'Background' ? 'The feature has no Background here.' : describeTest(feature, title),
    }),

    unknownScenarioTitle({ feature, range, title, meant }) {
      if (meant) return undefined
      return {
        ...aboutTest(feature, range, title),
        message: `The feature "${feature.title}" has no scenario "${title}".`,
      }
    },
  },
})
