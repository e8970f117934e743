import type { Ledger } from '../../check/ledger.js'
import { describeRows } from '../../check/rows.js'
import { unfinished } from '../../check/scaffolds.js'
import { interpolate } from '../../gherkin/pickles.js'
import type { Feature, Scenario } from '../../model/feature.js'
import { type RawFinding, related } from '../../model/finding.js'
import { showLocation } from '../../model/range.js'
import type { Test, TestCase } from '../../model/test.js'
import { showText } from '../../model/text.js'
import { groupBy, unique } from '../../util/collections.js'
import { normalizeWhitespace } from '../../util/text.js'
import { descriptionMismatch, tagsMismatch, titleMismatch } from './headings.js'
import { isChecked, reportMissing } from './missing.js'
import { type Pair, pairScenarios } from './pairing.js'
import { stepRepairs } from './planned.js'
import { foreignRule, ruleGroup } from './rule-groups.js'
import { compareSteps, type StepDifference } from './steps.js'
import { readingsOf } from './titles.js'

/** A finding about one row. Those of an outline with the same `cause` are reported as one. */
interface RowDraft extends RawFinding {
  cause: string
}

function stepFinding(difference: StepDifference, testCase: TestCase): RowDraft {
  if (difference.kind === 'extra') {
    const { range, text } = difference.actual
    return {
      rule: 'extra-step',
      range,
      message: `The step "${text}" is not in the scenario.`,
      subject: text,
      cause: `${difference.position}`,
    }
  }
  const { step, text } = difference.expected
  const written = `${step.keyword}${text}`
  const about = { subject: `${step.keyword}${step.text}`, content: step.text, cause: `${step.range.line}` }
  if (difference.kind === 'missing') {
    const where = difference.after
      ? related(difference.after.range, 'It belongs after this step')
      : related(testCase.range, 'It belongs at the start of this test')
    return {
      ...about,
      rule: 'missing-step',
      range: step.range,
      message: `The test has no step "${about.subject}".`,
      related: [where],
    }
  }
  const inTest = { ...about, range: difference.actual.range, related: [related(step.range, 'In the feature')] }
  if (difference.kind === 'moved') {
    const where = difference.after ? `after "${difference.after.step.keyword}${difference.after.text}"` : 'first'
    return {
      ...inTest,
      rule: 'step-order',
      message: `The step "${written}" is out of place: it comes ${where} in the scenario.`,
    }
  }
  const [expected, actual] = [difference.wanted, difference.actual.text]
  return {
    ...inTest,
    rule: 'step-mismatch',
    message: `The step is "${expected}", not "${actual}".`,
    expected,
    actual,
    cases: [actual],
  }
}

function compareHeading(pair: Pair): RawFinding[] {
  const { unit, testCase } = pair
  const { scenario, pickles } = unit
  // Tags may also stand on a group around the test, as one around the rows of an outline.
  const rule = ruleGroup(pair)
  const around = testCase.groups.filter((group) => group !== rule).flatMap((group) => group.tags)
  const tagged =
    around.length > 0
      ? { ...testCase, tags: unique([...testCase.tags, ...around.filter((tag) => scenario.tags.includes(tag))]) }
      : testCase
  const optional = [
    ...pickles.flatMap(({ example }) => example?.examples.tags ?? []),
    ...(rule ? [] : (scenario.rule?.tags ?? [])),
  ]
  return [
    ...(pair.title === 'different' ? [titleMismatch('scenario', scenario, testCase, unit.titles[0])] : []),
    ...tagsMismatch('scenario', scenario, tagged, optional),
    ...(testCase.steps
      ? descriptionMismatch('scenario', scenario, testCase, interpolate(scenario.description, pickles[0]?.example))
      : []),
  ]
}

/** With `isShared`, the same lines of the test stand for several rows. */
function comparePair(pair: Pair, isShared: boolean, ledger: Ledger): RowDraft[] {
  const { unit, testCase } = pair
  const { scenario, feature } = unit
  const { range, steps, skipped } = testCase
  const note = (rule: RawFinding['rule'], message: string, at = scenario.range): RowDraft => {
    const other = at === range ? related(scenario.range, 'The scenario') : related(range, 'Its test')
    return { rule, message, range: at, related: [other], subject: scenario.title, cause: message }
  }
  const drafts: RowDraft[] = []
  const foreign = foreignRule(scenario, feature, testCase)
  if (foreign)
    drafts.push(
      note(
        'title-mismatch',
        `The scenario "${scenario.title}" is not under the rule "${foreign.title}" in the feature.`,
        range,
      ),
    )
  if (skipped)
    drafts.push(
      note(
        'skipped-test',
        `The test of "${scenario.title}" is skipped (${skipped}), so the scenario is not covered.`,
        range,
      ),
    )
  // A placeholder for a test has nothing to compare yet.
  const isPlaceholder = skipped !== undefined && !steps?.length
  drafts.push(
    ...compareHeading(pair)
      .filter(({ rule }) => !isPlaceholder || rule === 'title-mismatch')
      .map((draft) => ({ ...draft, cause: '' })),
  )

  const doubt = !steps
    ? 'the body of its test cannot be read. Write the function at the call.'
    : pair.title === 'computed' &&
      'the title of its test is computed when the code runs. Build it from literals and constants.'
  if (doubt && !skipped) drafts.push(note('unverified-step', `Cannot fully check "${scenario.title}": ${doubt}`))
  if (!steps && !skipped) for (const step of scenario.steps) ledger.unverified.add(step)
  if (steps && !isPlaceholder) {
    const differences = compareSteps(unit.steps(), steps, feature.language)
    drafts.push(
      ...differences.map((difference) => ({
        ...stepFinding(difference, testCase),
        repairs: stepRepairs(difference, pair, isShared),
      })),
    )
    if (testCase.unfinished)
      drafts.push({ ...unfinished(range, `The test of "${scenario.title}"`), cause: 'unfinished' })
    for (const [index, step] of steps.entries()) {
      if (step.body === 'code' || differences.some((each) => each.kind === 'extra' && each.actual === step)) continue
      const message = `The step "${step.text}" ${step.body === 'todo' ? 'is still a scaffold: replace its TODO(spec-sync) marker with code' : 'has no code under it'}.`
      drafts.push({ rule: 'empty-step', range: step.range, message, subject: step.text, cause: `${index}` })
    }
  }
  const isIncomplete = drafts.some(
    ({ rule }) => rule === 'skipped-test' || rule === 'missing-step' || rule === 'empty-step',
  )
  ledger.mark(scenario, isIncomplete ? 'missing' : steps ? 'implemented' : 'unverified')
  return drafts
}

function reportScenario(pairs: [Pair, ...Pair[]], ledger: Ledger): void {
  const { scenario, feature } = pairs[0].unit
  const byLine = groupBy(pairs, ({ testCase }) => showLocation(testCase.steps?.[0]?.range ?? testCase.range))
  const isShared = byLine.size < pairs.length
  const drafts = pairs.flatMap((pair) => comparePair(pair, isShared, ledger).map((draft) => ({ draft, pair })))
  for (const group of groupBy(drafts, ({ draft }) => `${draft.rule} ${draft.cause}`).values()) {
    const { cause: _, ...first } = group[0].draft
    const rows = group[0].pair.unit.whole ? '' : describeRows(group.flatMap(({ pair }) => pair.unit.pickles))
    const others = group
      .slice(1)
      .flatMap(({ draft }) =>
        draft.range.line === first.range.line ? [] : [related(draft.range, 'The same in another row')],
      )
    const back = first.related ?? [related(scenario.range, 'The scenario')]
    const message = rows ? `${first.message} This holds for ${rows} of the feature.` : first.message
    const cases = group.flatMap(({ draft, pair }) =>
      rows ? `${pair.unit.pickles[0]?.example?.row.cells} ${draft.cases ?? ''}` : (draft.cases ?? []),
    )
    ledger.report({
      ...first,
      message,
      related: [...back, ...others],
      repairs: group.flatMap(({ draft }) => draft.repairs ?? []),
      feature: feature.title,
      scenario: scenario.title,
      cases,
    })
  }
}

function reportRules(pairs: Pair[], ledger: Ledger): void {
  for (const [group, [{ unit }]] of groupBy(pairs, ruleGroup)) {
    const { rule } = unit.scenario
    if (!group || !rule) continue
    const isSame = readingsOf(showText(group.title), unit.feature.language).includes(normalizeWhitespace(rule.title))
    const drafts = [
      ...(isSame ? [] : [titleMismatch('rule', rule, group)]),
      ...tagsMismatch('rule', rule, group),
      ...descriptionMismatch('rule', rule, group),
    ]
    for (const draft of drafts) ledger.report({ ...draft, feature: unit.feature.title })
  }
}

/** Returns the test cases that mirror no scenario. */
export function checkScenarios(
  scenarios: { feature: Feature; scenario: Scenario }[],
  tests: [Test, ...Test[]],
  ledger: Ledger,
): TestCase[] {
  const owners = new Map(tests.flatMap((test) => test.cases.map((testCase) => [testCase, test] as const)))
  const pairing = pairScenarios(scenarios, [...owners.keys()])
  const checked = pairing.pairs.filter(({ unit }) => isChecked(unit, ledger))
  for (const { unit, testCase } of checked)
    ledger.scenarios
      .get(unit.scenario)
      ?.tests.push({ test: owners.get(testCase) as Test, testCase, pickles: unit.pickles })
  for (const pairs of groupBy(checked, ({ unit }) => unit.scenario).values()) reportScenario(pairs, ledger)
  reportRules(checked, ledger)
  reportMissing(pairing, tests, ledger)
  return pairing.extra
}
