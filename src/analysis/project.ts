import type { StepDefinition } from '../model/definition.js'
import { showLocation } from '../model/range.js'
import { showPattern } from '../patterns/compile.js'
import { getOrAdd, groupBy } from '../util/collections.js'
import type { Observation } from './observations.js'
import type { ScenarioResult, SuiteResult } from './results.js'

/** Gives the same key for a definition that several suites load. */
export function definitionKey({ range, pattern, translatedFrom, kind }: StepDefinition): string {
  return `${showLocation(range)}:${range.column} ${kind ?? ''} ${showPattern(translatedFrom ?? pattern)}`
}

/** A definition is unused only if no suite uses it. It is given once, for the first suite that loads it. */
export function findUnusedDefinitions(results: readonly SuiteResult[]): Map<SuiteResult, Observation[]> {
  const all = results.flatMap((owner) => Array.from(owner.definitions.values(), (result) => ({ owner, result })))
  const unused = new Map<SuiteResult, Observation[]>()

  for (const group of groupBy(all, ({ result }) => definitionKey(result.definition)).values()) {
    const [
      {
        owner,
        result: { definition },
      },
    ] = group
    const isUsed = group.some(({ result }) => result.possiblyUsed || result.uses.length > 0)
    if (isUsed || definition.external || definition.certainty === 'unreached') continue
    getOrAdd(unused, owner, () => []).push({ kind: 'definitionWithoutUse', definition })
  }
  return unused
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
