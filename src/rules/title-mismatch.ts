import type { LinkedHeadingDifference } from '../analysis/linked/observations.js'
import type { ObservationOf } from '../analysis/observations.js'
import { related } from '../model/finding.js'
import type { Range } from '../model/range.js'
import type { Repair } from '../model/repair.js'
import { showText } from '../model/text.js'
import { forEachCase } from './shared/linked-tests.js'
import { forEachHeading, forEachRow, onTest } from './shared/mirror-tests.js'
import { defineRule, type Violation } from './shared/rule.js'

type Wording = Omit<Violation, 'subject'>

function describeTitles(level: string, expected: string, actual: string): string {
  return `The ${level} is called "${expected}", not "${actual}".`
}

const headings = forEachHeading('title', ({ level, found, expected }) => {
  const actual = showText(found.title)
  return {
    message: describeTitles(level, expected, actual),
    expected,
    actual,
    repair: { kind: 'title', heading: found, title: expected },
  }
})

/** Words a wrong title that is an argument of a call. */
function describeArgument(level: string, range: Range, expected: string, actual: string): Wording {
  const repairs: Repair[] = expected && actual ? [{ kind: 'argument', range, from: actual, to: expected }] : []
  return { range, message: describeTitles(level, expected, actual), expected, actual, repairs }
}

function describeLinkedHeading(
  heading: LinkedHeadingDifference,
  { part, testCase }: ObservationOf<'linkedCase'>,
): Wording {
  const { range } = testCase
  switch (heading.aspect) {
    case 'title':
      return describeArgument('scenario', range, part.title, showText(testCase.title))
    case 'ruleTitle':
      return describeArgument('rule', heading.written.range, heading.rule.title, showText(heading.written.title))
    case 'function':
      return { range, message: `"${part.title}" needs ${part.kind}(), not ${testCase.kind}().` }
    case 'nesting': {
      const where = part.rule ? `belongs inside Rule("${part.rule.title}")` : 'is under no Rule in the feature'
      return { range, message: `"${part.title}" ${where}.` }
    }
  }
}

export default defineRule({
  name: 'title-mismatch',
  meta: {
    severity: 'error',
    summary: 'A title differs from the feature',
    cure: "Copy the feature's title.",
    topic: 'Tests',
  },
  on: {
    differentHeading: headings.differentHeading,

    mirroredScenario: forEachRow((test, scenario) => {
      const { testCase, foreignRule } = test
      if (!foreignRule) return headings.wordRow(test)
      const message = `The scenario "${scenario.title}" is not under the rule "${foreignRule.title}" in the feature.`
      return [onTest(testCase, scenario, message), ...headings.wordRow(test)]
    }),

    linkedCase: forEachCase((observation) => {
      const { feature, part, heading } = observation
      if (!heading) return undefined
      const wording = describeLinkedHeading(heading, observation)
      const wanted = heading.aspect === 'ruleTitle' ? heading.rule : (part.scenarios[0] ?? feature)
      return { ...wording, subject: wording.message, related: [related(wanted.range, 'In the feature')] }
    }),

    unknownScenarioTitle({ feature, range, title, meant }) {
      if (!meant) return undefined
      return {
        ...describeArgument('scenario', range, meant.title, title),
        subject: title,
        feature: feature.title,
        related: [related(meant.range, 'In the feature')],
      }
    },
  },
})
