import type { StepDefinition } from '../model/definition.js'
import { showLocation } from '../model/range.js'
import { showPattern } from '../patterns/compile.js'
import { groupBy } from '../util/collections.js'
import type { ScenarioResult, SuiteResult } from './results.js'

/** Gives the same key for a definition that several suites load. */
export function definitionKey({ range, pattern, translatedFrom, kind }: StepDefinition): string {
  return `${showLocation(range)}:${range.column} ${kind ?? ''} ${showPattern(translatedFrom ?? pattern)}`
}

/** Gives each scenario once, however many suites run it, in the state of the suite in which it fares worst. */
export function scenariosOf(results: readonly SuiteResult[]): ScenarioResult[] {
  const all = results.flatMap(({ scenarios }) => [...scenarios.values()])
  if (results.length === 1) return all

  return [...groupBy(all, ({ scenario }) => showLocation(scenario.range)).values()].map((group) => ({
    ...(group.find(({ state }) => state === 'missing') ??
      group.find(({ state }) => state === 'unverified') ??
      group[0]),
    definitions: new Set(group.flatMap(({ definitions }) => [...definitions])),
    tests: group.flatMap(({ tests }) => tests),
  }))
}
