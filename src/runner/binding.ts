import { Binder } from '../analysis/bindings/binder.js'
import type { MatchRules } from '../patterns/match-rules.js'
import type { Definition, ParameterTypeDefinition, Pattern } from '../model/definition.js'
import { startOf } from '../model/range.js'

export function definitionOf(keyword: string, pattern: Pattern): Definition {
  return { place: startOf(''), keyword, pattern, sourceText: '', certainty: 'certain' }
}

/** The check's own binder, over the steps that have really been registered. */
export function binderFor(
  rules: MatchRules,
  definitions: Definition[],
  parameterTypes: ParameterTypeDefinition[] = [],
): Binder<MatchRules> {
  return new Binder({ definitions, parameterTypes, gaps: [], calledSteps: [], outOfReach: [] }, rules, [], new Map())
}
