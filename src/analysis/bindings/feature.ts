import { backgroundOf, compilePickles, stepsOf } from '../../gherkin/pickles.js'
import type { StepDefinition } from '../../model/definition.js'
import type { Feature, Pickle, Scenario, Step } from '../../model/feature.js'
import { getOrAdd, groupBy } from '../../util/collections.js'
import { worseState } from '../combine.js'
import type { Observation } from '../observations.js'
import type { PartialResult, PossibleUse, ScenarioState, ScenarioVerdict, Selection } from '../results.js'
import type { Verdict } from './binder.js'
import { callJudgeOf, type FaultyCall, observeFaults, stopsScenario } from './calls.js'
import { type BoundScope, bindInScope } from './scope.js'
import type { Occurrence, UnmatchedStep } from './unbound.js'
import { observeCandidates } from './unbound.js'

/** A step that nothing matches is left open here, since the verdict table decides on it. */
const STATES = {
  bound: 'implemented',
  unverified: 'unverified',
  ambiguous: 'missing',
  blocked: 'missing',
  undefined: 'unverified',
} as const satisfies Record<Verdict['kind'], ScenarioState>

/** Gives the steps of a scenario that are not judged in this scope. They still use their definitions. */
function findUnjudgedSteps(
  feature: Feature,
  scenario: Scenario,
  judged: readonly Pickle[],
  isRunElsewhere: boolean,
): { step: Step; text: string }[] {
  const hasSteps = scenario.steps.length > 0
  const isAllJudged = judged.length > 0 && scenario.examples.length === 0
  if (hasSteps && (isRunElsewhere || isAllJudged)) return []

  const all = compilePickles(feature, scenario)
  if (hasSteps && all.length > 0) return all.length > judged.length ? all.flatMap(stepsOf) : []
  return [...backgroundOf(feature, scenario), ...scenario.steps].map((step) => ({ step, text: step.text }))
}

/** Where scopes pick their scenarios by tag, most features have nothing to do with most scopes. */
export function concernsScope(feature: Feature, { includes }: BoundScope, selection: Selection): boolean {
  if (!includes || feature.scenarios.length === 0) return true
  return feature.scenarios.some((scenario) => {
    const selected = selection.get(scenario) ?? []
    return scenario.steps.length === 0 || selected.length === 0 || selected.some(includes)
  })
}

/** Binds every step of a feature with the glue of one scope. It changes nothing, so it is safe to repeat. */
export function bindFeature(feature: Feature, scope: BoundScope, selection: Selection): PartialResult {
  const { binder, includes } = scope
  const scenarios: ScenarioVerdict[] = []
  const uses: { definition: StepDefinition; step: Step }[] = []
  const possiblyUsed = new Map<StepDefinition, PossibleUse>()
  const unbound = new Map<Step, Occurrence[]>()
  const faulty = new Map<Step, FaultyCall[]>()
  const judgeCall = callJudgeOf(binder)
  let isDecided = false

  function bindScenario(scenario: Scenario, pickles: readonly Pickle[]): void {
    const definitions = new Set<StepDefinition>()
    let state: ScenarioState | undefined

    for (const pickle of pickles) {
      for (const { step, text } of stepsOf(pickle)) {
        const verdict = bindInScope(scope, text, step, pickle)
        state = worseState(state ?? 'implemented', STATES[verdict.kind])
        isDecided ||= STATES[verdict.kind] !== 'unverified'

        for (const definition of verdict.definitions) uses.push({ definition, step })
        if (!verdict.isSole)
          for (const definition of binder.matching(text)) possiblyUsed.set(definition, 'losesToAnother')
        if (verdict.kind === 'bound') for (const definition of verdict.definitions) definitions.add(definition)
        else if (verdict.kind !== 'blocked') getOrAdd(unbound, step, () => []).push({ pickle, text, verdict })

        const call = judgeCall(verdict, step, text, pickle)
        if (call) getOrAdd(faulty, step, () => []).push(call)
        if (call && stopsScenario(call.fault)) state = 'missing'
      }
    }
    if (state) scenarios.push({ scenario, state, definitions })
  }

  function countUse(step: Step, text: string): void {
    for (const definition of binder.matching(text)) uses.push({ definition, step })
  }

  for (const scenario of feature.scenarios) {
    const selected = selection.get(scenario) ?? []
    const judged = includes ? selected.filter(includes) : selected
    bindScenario(scenario, judged)
    const isRunElsewhere = includes !== undefined && selected.length > 0
    for (const { step, text } of findUnjudgedSteps(feature, scenario, judged, isRunElsewhere)) countUse(step, text)
  }
  if (feature.scenarios.length === 0) for (const step of feature.background) countUse(step, step.text)

  const observations: Observation[] = [...faulty].flatMap(([step, calls]) => observeFaults(step, calls))
  const unverifiedSteps: Step[] = []
  const unmatched: UnmatchedStep[] = []
  for (const [step, occurrences] of unbound) {
    const byKind = groupBy(occurrences, ({ verdict }) => (verdict.definitions.length === 0 ? 'none' : verdict.kind))
    const withoutMatch = byKind.get('none')
    if (withoutMatch) unmatched.push({ step, occurrences: withoutMatch, binder, loading: scope.loading })

    // A line that is wrong in one row need not also be reported as unverified in another.
    const reported = byKind.get('ambiguous') ?? (withoutMatch ? undefined : byKind.get('unverified'))
    if (reported) observations.push(observeCandidates(step, reported, binder))
    if (reported?.[0].verdict.kind === 'unverified') unverifiedSteps.push(step)
  }
  return { observations, scenarios, uses, possiblyUsed, unverifiedSteps, unmatched, isDecided }
}
