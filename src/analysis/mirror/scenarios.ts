import type { Feature, Scenario } from '../../model/feature.js'
import { showLocation } from '../../model/range.js'
import type { Test, TestCase, TestStep } from '../../model/test.js'
import { groupBy } from '../../util/collections.js'
import type { PartialResult, ScenarioState, Selection } from '../results.js'
import { compareWithRule, compareWithScenario } from './headings.js'
import { analyseUntested, isChecked } from './missing.js'
import type { ComparedTest, MirrorObservation, UnreadFile } from './observations.js'
import { type Pair, pairScenarios } from './pairing.js'
import { stepRepairs } from './planned.js'
import { foreignRule, ruleGroup } from './rule-groups.js'
import { compareSteps } from './steps.js'

/** With `isShared`, the same lines of the test stand for several rows. */
function compareTest(pair: Pair, isShared: boolean): ComparedTest {
  const { unit, testCase } = pair
  const { scenario, feature } = unit

  // A test that is skipped and has no steps only holds a place, so only its title is compared.
  const isPlaceholder = testCase.skipped !== undefined && !testCase.steps?.length
  const steps = isPlaceholder ? undefined : testCase.steps
  const differences = steps ? compareSteps(unit.steps(), steps, feature.language) : []
  const isExtra = (step: TestStep): boolean =>
    differences.some((difference) => difference.kind === 'extra' && difference.actual === step)

  return {
    testCase,
    pickles: unit.pickles,
    isWhole: unit.whole,
    isTitleComputed: pair.title === 'computed',
    foreignRule: foreignRule(scenario, feature, testCase),
    heading: compareWithScenario(pair).filter(({ aspect }) => !isPlaceholder || aspect === 'title'),
    steps: differences.map((difference) => ({ ...difference, repairs: stepRepairs(difference, pair, isShared) })),
    isUnfinished: steps !== undefined && testCase.unfinished === true,
    emptySteps: (steps ?? []).flatMap((step, position) =>
      step.body === 'code' || isExtra(step) ? [] : [{ step, position }],
    ),
  }
}

function stateOf({ testCase, steps, isUnfinished, emptySteps }: ComparedTest): ScenarioState {
  if (testCase.skipped || isUnfinished || emptySteps.length > 0 || steps.some(({ kind }) => kind === 'missing'))
    return 'missing'
  return testCase.steps ? 'implemented' : 'unverified'
}

function agrees(test: ComparedTest): boolean {
  return (
    stateOf(test) === 'implemented' &&
    !test.isTitleComputed &&
    !test.foreignRule &&
    test.heading.length + test.steps.length === 0
  )
}

function analyseScenario(pairs: [Pair, ...Pair[]], owners: ReadonlyMap<TestCase, Test>): PartialResult {
  const { scenario, feature } = pairs[0].unit
  const lines = new Set(pairs.map(({ testCase }) => showLocation(testCase.steps?.[0]?.range ?? testCase.range)))
  const tests = pairs.map((pair) => compareTest(pair, lines.size < pairs.length))

  return {
    observations: tests.every(agrees) ? [] : [{ kind: 'mirroredScenario', feature, scenario, tests }],
    scenarios: tests.map((compared) => {
      const { testCase, pickles } = compared
      return { scenario, state: stateOf(compared), tests: [{ test: owners.get(testCase) as Test, testCase, pickles }] }
    }),
    unverifiedSteps: tests.some(({ testCase }) => !testCase.steps && !testCase.skipped) ? scenario.steps : [],
  }
}

function compareRules(pairs: Pair[]): MirrorObservation[] {
  return [...groupBy(pairs, ruleGroup)].flatMap(([group, [{ unit }]]) => {
    const { feature, scenario } = unit
    const differences = group && scenario.rule ? compareWithRule(scenario.rule, group, feature.language) : []
    return differences.map((difference): MirrorObservation => ({ kind: 'differentHeading', feature, difference }))
  })
}

/** Compares scenarios with the cases of their tests. `extra` are the cases that mirror no scenario. */
export function analyseScenarios(
  scenarios: { feature: Feature; scenario: Scenario }[],
  tests: [Test, ...Test[]],
  selection: Selection,
  unread: UnreadFile | undefined,
): { parts: PartialResult[]; extra: TestCase[] } {
  const owners = new Map(tests.flatMap((test) => test.cases.map((testCase) => [testCase, test] as const)))
  const pairing = pairScenarios(scenarios, [...owners.keys()])
  const checked = pairing.pairs.filter(({ unit }) => isChecked(unit, selection))

  const parts = [
    ...Array.from(groupBy(checked, ({ unit }) => unit.scenario).values(), (pairs) => analyseScenario(pairs, owners)),
    { observations: compareRules(checked) },
    ...analyseUntested(pairing, tests, selection, unread),
  ]
  return { parts, extra: pairing.extra }
}
