import { forEachHeading, forEachRow } from './shared/mirror-tests.js'
import { defineRule } from './shared/rule.js'

const headings = forEachHeading('description', ({ level, wanted, found, accepted }) => {
  const fault = found.description === '' ? 'missing' : 'worded differently'
  const message =
    wanted.description === ''
      ? `The ${level} "${wanted.title}" has no description, but there is one here.`
      : `The description of the ${level} "${wanted.title}" is ${fault} here.`
  return {
    message,
    expected: wanted.description,
    actual: found.description,
    repair: { kind: 'description', heading: found, description: accepted },
  }
})

export default defineRule({
  name: 'description-mismatch',
  meta: {
    severity: 'error',
    summary: 'A description differs from the feature',
    cure: "Copy the feature's description.",
    topic: 'Tests',
    showsDiff: true,
    cautionForFix: (_, actual) => `the comment "${actual}" gives way to the feature's description.`,
  },
  on: {
    differentHeading: headings.differentHeading,
    mirroredScenario: forEachRow(headings.wordRow),
  },
})
