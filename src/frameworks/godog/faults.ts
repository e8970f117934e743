import type { Handler, StepDefinition } from '../../model/definition.js'
import type { Problem } from '../../model/problem.js'
import { showText } from '../../model/text.js'
import { groupBy } from '../../util/collections.js'
import type { BindingRules, Scope } from '../framework.js'
import { tolerateFaults } from '../shared/guessed-calls.js'
import { type CallSettings, prepareCallCheck } from './calls.js'
import type { HandlerFacts } from './handlers.js'
import { refusesResults } from './results.js'

/** Says what godog would do wrong with the definitions of one suite. */

type FactsByHandler = ReadonlyMap<Handler | undefined, HandlerFacts>

/** Which of several definitions with one pattern runs is open, unless the first is certainly registered. */
function listRivals(definitions: StepDefinition[]): Set<StepDefinition> {
  const alike = [...groupBy(definitions, ({ pattern }) => showText(pattern.source)).values()]
  return new Set(alike.filter((group) => group.length > 1 && group[0].certainty !== 'certain').flat())
}

export function judgeCalls(
  { glue, guessed }: Pick<Scope, 'glue' | 'guessed'>,
  known: FactsByHandler,
  settings: CallSettings,
): BindingRules['prepareCallCheck'] {
  const rivals = listRivals(glue.definitions)

  return (target) => {
    const facts = known.get(target.definition.handler)
    if (!facts || rivals.has(target.definition)) return undefined

    const check = prepareCallCheck(target, facts, settings)
    return guessed && target.definition.certainty !== 'certain' ? tolerateFaults(check) : check
  }
}

export function findRefusedHandlers(definitions: StepDefinition[], known: FactsByHandler, minor: number): Problem[] {
  return definitions.flatMap(({ range, handler, certainty, external }): Problem[] => {
    const results = known.get(handler)?.results
    if (!results || external || certainty !== 'certain' || !refusesResults(results, minor)) return []

    const returned = results.length > 1 ? `(${results.join(', ')})` : (results[0] ?? 'nothing')
    const message = `godog panics when it registers this step, because its function returns ${returned}. Make it return an error.`
    return [{ kind: 'loadFailure', range, message }]
  })
}
