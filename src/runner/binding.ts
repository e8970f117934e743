import { Binder } from '../analysis/bindings/binder.js'
import type { ParameterTypeDefinition, Pattern, StepDefinition } from '../model/definition.js'
import { startOf } from '../model/range.js'
import type { MatchRules } from '../patterns/match-rules.js'

export function definitionOf(keyword: string, pattern: Pattern): StepDefinition {
  return { range: startOf(''), keyword, pattern, sourceText: '', certainty: 'certain' }
}

/** The check's own binder, over the steps that have really been registered. */
export function binderFor(
  rules: MatchRules,
  definitions: StepDefinition[],
  parameterTypes: ParameterTypeDefinition[] = [],
): Binder<MatchRules> {
  return new Binder(
    { definitions, parameterTypes, unreadSources: [], calledSteps: [], outOfReach: [] },
    rules,
    [],
    new Map(),
  )
}
