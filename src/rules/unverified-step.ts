import type { CallDifference } from '../analysis/linked/observations.js'
import type { UnreadFile } from '../analysis/mirror/observations.js'
import type { ObservationOf } from '../analysis/observations.js'
import { related } from '../model/finding.js'
import { showLocation } from '../model/range.js'
import { showPattern } from '../patterns/compile.js'
import { aboutPart, describePart, forEachCall } from './shared/linked-tests.js'
import { aboutUntestedRows, describeUntestedRows, forEachRow } from './shared/mirror-tests.js'
import { defineRule, type Violation } from './shared/rule.js'
import { causeOf, describeUncertainty, placesOf } from './shared/uncertainty.js'
import { aboutFeature, aboutScenario, aboutUnboundStep, quoteUnboundStep, stepAsWritten } from './shared/wording.js'

const BUILD_FROM_LITERALS = 'Build it from literals and constants.'
const COMPUTED_TITLE = `a title is computed when the code runs. ${BUILD_FROM_LITERALS}`

function describeUnread({ range, reason }: UnreadFile): string {
  return `${range.file} ${reason}.`
}

function describeCall(difference: CallDifference, { testCase }: ObservationOf<'linkedCase'>): Violation | undefined {
  if (difference.kind !== 'possiblyMissing' && difference.kind !== 'undecided') return undefined
  const { step } = difference
  const about = { range: step.range, subject: stepAsWritten(step) }

  if (difference.kind === 'possiblyMissing') {
    const message = `Cannot tell whether the test has the step "${step.text}": it hands its step functions to code that cannot be read. Install the dependencies before the check.`
    return { ...about, message, related: [related(testCase.range, 'Its test')], cause: showLocation(testCase.range) }
  }

  const { call, isComputed } = difference
  const cause = isComputed ? `it is computed when the code runs. ${BUILD_FROM_LITERALS}` : 'it was stopped.'
  const message = `Cannot tell whether ${showPattern(call.pattern)} matches "${step.text}": ${cause}`
  return { ...about, message, related: [related(call.range, 'In the test')] }
}

export default defineRule({
  name: 'unverified-step',
  meta: {
    severity: 'notice',
    summary: 'Something cannot be decided without running the code',
    cure: 'Do what the message names, which would settle it.',
    topic: 'What could not be read',
    leavesDoubt: true,
    explains: 'unboundStep',
  },
  on: {
    undecidedStep(unbound) {
      const { uncertainty, candidates } = unbound
      return {
        ...aboutUnboundStep(unbound),
        message: `Cannot tell whether ${quoteUnboundStep(unbound)} is defined: ${describeUncertainty(uncertainty)}`,
        related: placesOf(uncertainty, candidates),
        cause: causeOf(uncertainty),
      }
    },

    possiblyLoadedFeature: ({ feature, unreadSource: { range, cause, cure } }) => ({
      ...aboutFeature(feature),
      message: `Cannot tell whether a test loads the feature "${feature.title}": ${cause}. ${cure}`,
      related: [related(range, 'This may load it')],
      cause: `${showLocation(range)} ${cause}`,
    }),

    featureWithPossibleTest: ({ feature, candidate, unread }) => ({
      ...aboutFeature(feature),
      message: `Cannot tell whether the feature "${feature.title}" has a test: ${unread ? describeUnread(unread) : COMPUTED_TITLE}`,
      related: [related(candidate, 'This may be its test')],
      cause: showLocation(candidate),
    }),

    scenarioWithoutTest(observation) {
      const { scenario, unread } = observation
      if (!unread) return undefined
      return {
        ...aboutUntestedRows(observation),
        message: `Cannot tell whether "${scenario.title}" has a test: ${describeUnread(unread)}`,
        cause: showLocation(unread.range),
      }
    },

    scenarioWithComputedTest(observation) {
      const { feature, scenario, candidate } = observation
      return {
        ...aboutScenario(feature, scenario),
        message: `Cannot tell whether "${scenario.title}" has a test${describeUntestedRows(observation)}: ${COMPUTED_TITLE}`,
        related: [related(candidate.range, 'This may be its test')],
      }
    },

    mirroredScenario: forEachRow(({ testCase, isTitleComputed }, scenario) => {
      if (testCase.skipped || (testCase.steps && !isTitleComputed)) return undefined
      const cause = testCase.steps
        ? `the title of its test is computed when the code runs. ${BUILD_FROM_LITERALS}`
        : 'the body of its test cannot be read. Write the function at the call.'
      const message = `Cannot fully check "${scenario.title}": ${cause}`
      return {
        range: scenario.range,
        message,
        subject: scenario.title,
        related: [related(testCase.range, 'Its test')],
        fault: message,
      }
    }),

    partWithPossibleCase: (observation) => ({
      ...aboutPart(observation),
      message: `${describePart(observation.part)} may have a test in code that cannot be read. Build titles from literals and constants, and install the dependencies before the check.`,
    }),

    linkedCase: forEachCall(describeCall),
  },
})
