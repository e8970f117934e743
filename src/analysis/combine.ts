import type { StepDefinition } from '../model/definition.js'
import type { Feature, Scenario, Step } from '../model/feature.js'
import { getOrAdd } from '../util/collections.js'
import type {
  DefinitionResult,
  PartialResult,
  PossibleUse,
  ScenarioResult,
  ScenarioState,
  Selection,
  SuiteResult,
} from './results.js'

type Combined = Pick<SuiteResult, 'scenarios' | 'definitions' | 'unverifiedSteps' | 'calls'>

const NO_DEFINITIONS: ReadonlySet<StepDefinition> = new Set()

/** A scenario is as good as its worst part. */
export function worseState(a: ScenarioState, b: ScenarioState): ScenarioState {
  return a === 'missing' || b === 'implemented' ? a : b
}

function joinSets<T>(a: ReadonlySet<T>, b: ReadonlySet<T> | undefined): ReadonlySet<T> {
  if (!b?.size) return a
  return a.size === 0 ? b : new Set([...a, ...b])
}

function combineScenarios(
  features: readonly Feature[],
  selection: Selection,
  parts: readonly PartialResult[],
): Map<Scenario, ScenarioResult> {
  const results = new Map<Scenario, ScenarioResult>()
  for (const feature of features) {
    for (const scenario of feature.scenarios) {
      const pickles = selection.get(scenario)
      // An outline without rows never runs.
      const state = pickles?.length ? 'implemented' : 'missing'
      if (pickles) results.set(scenario, { feature, scenario, pickles, state, definitions: NO_DEFINITIONS, tests: [] })
    }
  }

  for (const part of parts) {
    for (const { scenario, state, definitions, tests } of part.scenarios ?? []) {
      const known = results.get(scenario)
      if (!known) continue
      results.set(scenario, {
        feature: known.feature,
        scenario,
        pickles: known.pickles,
        state: worseState(known.state, state),
        definitions: joinSets(known.definitions, definitions),
        tests: tests ? [...known.tests, ...tests] : known.tests,
      })
    }
  }
  return results
}

function combineDefinitions(
  loaded: Iterable<StepDefinition>,
  parts: readonly PartialResult[],
): Map<StepDefinition, DefinitionResult> {
  const results = new Map<StepDefinition, { definition: StepDefinition; uses: Step[]; possiblyUsed?: PossibleUse }>()
  const resultOf = (definition: StepDefinition): { uses: Step[]; possiblyUsed?: PossibleUse } =>
    results.get(definition) ?? getOrAdd(results, definition, () => ({ definition, uses: [], possiblyUsed: undefined }))

  for (const definition of loaded) resultOf(definition)
  for (const { uses = [], possiblyUsed = [] } of parts) {
    for (const { definition, step } of uses) resultOf(definition).uses.push(step)
    for (const [definition, reason] of possiblyUsed) resultOf(definition).possiblyUsed ??= reason
  }
  return results
}

/** Joins what the parts of the analysis have found in the selected scenarios and the loaded definitions. */
export function combineResults(
  features: readonly Feature[],
  selection: Selection,
  loaded: Iterable<StepDefinition>,
  parts: readonly PartialResult[],
): Combined {
  return {
    scenarios: combineScenarios(features, selection, parts),
    definitions: combineDefinitions(loaded, parts),
    unverifiedSteps: new Set(parts.flatMap((part) => part.unverifiedSteps ?? [])),
    calls: parts.flatMap((part) => part.calls ?? []),
  }
}

/** Finds the scenarios that have a step which binds to one of some definitions. */
export function findUsers(parts: readonly PartialResult[], definitions: readonly StepDefinition[]): Scenario[] {
  return parts
    .flatMap((part) => part.scenarios ?? [])
    .filter((verdict) => definitions.some((definition) => verdict.definitions?.has(definition)))
    .map(({ scenario }) => scenario)
}
