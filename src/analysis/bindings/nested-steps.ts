import type { NestedStep, StepDefinition } from '../../model/definition.js'
import type { Scenario } from '../../model/feature.js'
import { compareLocations, type Range } from '../../model/range.js'
import { findUsers } from '../combine.js'
import type { PartialResult } from '../results.js'
import type { Binder } from './binder.js'
import type { BoundScope } from './scope.js'

/** Finds the steps that glue calls, that a running scenario may come to, and that nothing loaded matches. */

export interface UnmatchedCall {
  nested: NestedStep
  binder: Binder
  /** The scenarios that may come to the call. */
  scenarios: Scenario[]
  /** Each of them does come to it. */
  isCertain: boolean
}

/** behave before 1.3 drops the colon before a table or a doc string. */
export function spellingsOf({ text }: NestedStep): string[] {
  return text.endsWith(':') ? [text, text.slice(0, -1)] : [text]
}

function findDefinitions(nested: NestedStep, binder: Binder): StepDefinition[] {
  return spellingsOf(nested)
    .flatMap((text) => binder.matching(text))
    .filter(({ kind }) => !kind || nested.kind === 'unknown' || kind === nested.kind)
}

function isUnmatched(nested: NestedStep, binder: Binder): boolean {
  if (findDefinitions(nested, binder).length > 0) return false
  return !binder.doubtAbout(nested.text) && !binder.rules.doubt?.(binder.subjectOf(nested.text))
}

function holds(outer: Range, inner: Range): boolean {
  const end = { file: outer.file, line: outer.endLine, column: outer.endColumn }
  return compareLocations(outer, inner) <= 0 && compareLocations(inner, end) < 0
}

function alwaysCalls({ handler }: StepDefinition, { alwaysIn }: NestedStep): boolean {
  return handler !== undefined && alwaysIn !== undefined && compareLocations(handler.range, alwaysIn) === 0
}

/** A helper is taken to be called by a definition that mentions its name. */
function mayCall(
  { handler, sourceText }: StepDefinition,
  { range, functionName }: NestedStep,
  isHelper: boolean,
): boolean {
  if (!isHelper) return handler !== undefined && holds(handler.range, range)
  return functionName !== undefined && sourceText.split(/[^\w?!]+/).includes(functionName)
}

/** Gives the definitions that lead to a call, directly or through the steps that they call. */
function findCallers(nested: NestedStep, binder: Binder, onlyCertain: boolean): StepDefinition[] {
  const { definitions, nestedSteps = [] } = binder.glue
  const callersOf = (step: NestedStep): StepDefinition[] => {
    if (onlyCertain) return definitions.filter((definition) => alwaysCalls(definition, step))
    const isHelper = !definitions.some((definition) => mayCall(definition, step, false))
    return definitions.filter((definition) => mayCall(definition, step, isHelper))
  }

  const callers = new Set(callersOf(nested))
  for (const caller of callers) {
    for (const step of nestedSteps) {
      const [only, other] = findDefinitions(step, binder)
      if (only === caller && !other) for (const earlier of callersOf(step)) callers.add(earlier)
    }
  }
  return [...callers]
}

/** It matches patterns, so it needs a watchdog. `bound` holds the results of the features. */
export function analyseNestedSteps({ binder, guessed }: BoundScope, bound: readonly PartialResult[]): PartialResult {
  const unmatched = (binder.glue.nestedSteps ?? []).filter((nested) => isUnmatched(nested, binder))

  const unmatchedCalls = unmatched.flatMap((nested): UnmatchedCall[] => {
    const certain = guessed ? [] : findUsers(bound, findCallers(nested, binder, true))
    const scenarios = certain.length > 0 ? certain : findUsers(bound, findCallers(nested, binder, false))
    return scenarios.length > 0 ? [{ nested, binder, scenarios, isCertain: certain.length > 0 }] : []
  })
  return { unmatchedCalls }
}
