import { interpolate, placeholdersOf } from '../../gherkin/pickles.js'
import { spell } from '../../gherkin/spellings.js'
import type { Pickle } from '../../model/feature.js'
import type { PlannedCase, Repair } from '../../model/repair.js'
import type { Test } from '../../model/test.js'
import { normalizeWhitespace } from '../../util/text.js'
import type { Pair } from './pairing.js'
import { ruleGroup } from './rule-groups.js'
import { expectedSteps, type StepDifference } from './steps.js'
import { rowTitles } from './titles.js'

/** Plans one test for each pickle, which every mirror framework can express. */
export function plannedCases(pickles: readonly Pickle[], withBackground: boolean): PlannedCase[] {
  return pickles.map((pickle) => {
    const { scenario, feature, example } = pickle
    const steps = expectedSteps(pickle, false).filter(({ optional }) => withBackground || !optional)
    return {
      title: rowTitles(pickle)[0] ?? '',
      tags: [...scenario.tags, ...(example?.examples.tags ?? [])],
      description: interpolate(scenario.description, example),
      steps: steps.map(({ step, text }) => spell(step, text, feature.language, false)),
      rule: scenario.rule,
    }
  })
}

function repeatsBackground({ unit, testCase }: Pair): boolean {
  const [first] = unit.steps()
  return first?.optional === true && normalizeWhitespace(testCase.steps?.[0]?.text ?? '').endsWith(first.text)
}

/** Plans the tests for the pickles of one scenario, beside the test of the nearest other pickle. */
export function scenarioScaffold(pickles: Pickle[], pairs: Pair[], tests: [Test, ...Test[]]): Repair[] {
  const [first] = pickles
  // A table that lacks rows wants rows, and their values are the test's own business.
  if (!first || pairs.some(({ unit }) => unit.whole && unit.scenario === first.scenario)) return []

  const lineOf = (pickle: Pickle | undefined): number => (pickle?.example?.row ?? pickle?.scenario)?.range.line ?? 0
  const distance = ({ unit }: Pair): number => lineOf(unit.pickles[0]) - lineOf(first)
  const siblings = pairs
    .filter(({ unit }) => unit.scenario.rule === first.scenario.rule)
    .sort((a, b) => distance(a) - distance(b))
  const near = siblings.findLast((pair) => distance(pair) < 0) ?? siblings[0]
  const test = tests.find(({ cases }) => near && cases.includes(near.testCase)) ?? tests[0]

  return [
    {
      kind: 'add-cases',
      cases: plannedCases(pickles, pairs.length === 0 || pairs.some(repeatsBackground)),
      parent: (near && ruleGroup(near)) ?? test,
      neighbour: near?.testCase,
      before: near && distance(near) > 0,
    },
  ]
}

/** With `isShared`, the test's lines stand for several rows, so they keep the placeholders. */
export function stepRepairs(difference: StepDifference, { unit, testCase }: Pair, isShared: boolean): Repair[] {
  if (difference.kind !== 'missing' && difference.kind !== 'reworded') return []
  const { step, text: filled } = difference.expected
  const keepsPlaceholders =
    isShared || placeholdersOf(unit.scenario).some((name) => testCase.steps?.some(({ text }) => text.includes(name)))
  const text = spell(
    step,
    keepsPlaceholders ? normalizeWhitespace(step.text) : filled,
    unit.feature.language,
    difference.long,
  )
  return [
    difference.kind === 'missing'
      ? { kind: 'add-step', testCase, after: difference.after, text }
      : { kind: 'step-comment', step: difference.actual, text },
  ]
}
