import type { Handler, StepDefinition } from '../../model/definition.js'
import type { Pickle, Step } from '../../model/feature.js'
import type { Compiled } from '../../patterns/compiled.js'
import { getOrAdd, groupBy, unique } from '../../util/collections.js'
import type { BindingRules } from '../framework.js'
import type { Edition } from './edition.js'
import { type Conversions, type Judge, type Judgement, prepareJudge } from './faults/calls.js'
import { type DotnetType, describeType } from './faults/conversion.js'

/** One class's registration of a method. The runner tells apart the copies that several classes inherit. */
export interface Registration {
  /** It is the same for all attributes of one method of one class. */
  method: string
  scope?: StepDefinition['scope']
}

/** What was read of a suite's bindings, by their methods. Those of a compiled assembly are not in the maps. */
export interface Registry {
  registrations: Map<Handler | undefined, Registration[]>
  types: Map<Handler | undefined, DotnetType[]>
  edition: Edition
  conversions: Conversions
}

interface Candidate extends Registration {
  definition: StepDefinition
}

function listTypes({ handler }: StepDefinition): string[] {
  return handler?.parameters.map(({ type }) => type ?? '') ?? []
}

function listCandidates(definition: StepDefinition, { registrations }: Registry): Candidate[] {
  const { file, line, column } = definition.handler?.range ?? definition.range
  const known = registrations.get(definition.handler) ?? [
    { method: `${file}:${line}:${column}`, scope: definition.scope },
  ]
  return known.map((registration) => ({ ...registration, definition }))
}

/** Several matches on one method count once. */
function keepNarrowest<T extends Candidate>(candidates: T[], pickle: Pickle): T[] {
  const fitOf = ({ scope }: Candidate): number => scope?.fit(pickle) ?? 0
  const bestFit = Math.max(...candidates.map(fitOf))
  const narrowest = candidates.filter((candidate) => fitOf(candidate) === bestFit)
  return [...groupBy(narrowest, ({ method }) => method).values()].map(([first]) => first)
}

/**
 * Narrows the matches by their arguments, and then to the narrowest scope.
 * See https://github.com/reqnroll/Reqnroll/blob/2ee23f4/Reqnroll/Infrastructure/StepDefinitionMatchService.cs#L87-L126
 */
function choose(candidates: (Candidate & { judgement: Judgement })[], step: Step, pickle: Pickle): Candidate[] {
  // Where no method takes the arguments, the step fails, and the nearest of them tells why.
  const possible = candidates.filter(({ judgement }) => typeof judgement === 'string')
  const nearest = candidates.filter(({ judgement }) => typeof judgement !== 'string' && judgement.kind === 'conversion')
  if (possible.length === 0) return [...nearest, ...candidates].slice(0, 1)

  const takesTable = (definition: StepDefinition): boolean => listTypes(definition).at(-1)?.endsWith('Table') ?? false
  const likely = possible.filter(
    ({ judgement, definition }) => judgement === 'yes' || takesTable(definition) === Boolean(step.table),
  )
  const methods = keepNarrowest(likely.length > 0 ? likely : possible, pickle)

  // Equal signatures clash whether or not they take the arguments.
  const certain = methods.filter(({ judgement }) => judgement === 'yes')
  const signatures = unique(methods.map(({ definition }) => listTypes(definition).join()))
  if (signatures.length === 1) return methods
  return certain.length > 0 ? certain : methods.slice(0, 1)
}

export function createRules(registry: Registry): Pick<BindingRules, 'select' | 'prepareCallCheck'> {
  const judges = new WeakMap<Compiled, Judge>()
  const judgeOf = (definition: StepDefinition, compiled: Compiled): Judge =>
    getOrAdd(judges, compiled, () => {
      const types = registry.types.get(definition.handler) ?? listTypes(definition).map(describeType)
      return definition.handler ? prepareJudge(definition, compiled, types, registry) : () => 'maybe'
    })

  return {
    select(matches, step, pickle, { text, patternOf }) {
      const inScope = matches
        .flatMap((match) => listCandidates(match, registry))
        .filter(({ scope }) => !scope || scope.fit(pickle) > 0)
      if (inScope.length <= 1) return inScope.map(({ definition }) => definition)

      const judged = inScope.map((candidate) => {
        const { definition } = candidate
        return { ...candidate, judgement: judgeOf(definition, patternOf(definition))(step, text, pickle) }
      })
      return choose(judged, step, pickle).map(({ definition }) => definition)
    },

    prepareCallCheck({ definition, compiled, glue }) {
      // Glue that was not read may have an overload that takes the arguments.
      if (glue.unreadSources.length > 0) return undefined

      const judge = judgeOf(definition, compiled)
      return (...call) => {
        const judgement = judge(...call)
        return typeof judgement === 'string' ? undefined : judgement
      }
    },
  }
}
