import { namedArgument } from '../../evaluate/arguments.js'
import type { Evaluator } from '../../evaluate/evaluator.js'
import { type Call, textOf } from '../../evaluate/values.js'
import type { StepDefinition } from '../../model/definition.js'
import type { Pickle, Step } from '../../model/feature.js'
import { type MaybeText, showText } from '../../model/text.js'
import { groupBy, unique } from '../../util/collections.js'

/** What each property of `[Scope]` is compared with. */
const SUBJECTS = {
  Tag: (pickle: Pickle): readonly string[] => pickle.tags,
  Feature: (pickle: Pickle): readonly string[] => [pickle.feature.title],
  Scenario: (pickle: Pickle): readonly string[] => [pickle.scenario.title],
}

/** A scope without criteria applies to every pickle, and gives way to any that has some. */
const FIT_OF_EMPTY_SCOPE = 0.5

interface Criterion {
  description: string
  holdsFor(pickle: Pickle): boolean
}

/** Gives the value of a property of one `[Scope]`, if that sets it. */
type ScopeProperties = (key: string) => MaybeText | undefined

function readCriteria(propertyOf: ScopeProperties): Criterion[] {
  return Object.entries(SUBJECTS).flatMap(([key, subjectsOf]) => {
    const value = propertyOf(key)
    if (value === undefined) return []

    // A value that is not known may be any.
    const wanted = typeof value === 'string' ? value.replace(/^@/, '').toLowerCase() : undefined
    return {
      description: `the ${key.toLowerCase()} "${showText(value)}"`,
      holdsFor: (pickle) => wanted === undefined || subjectsOf(pickle).some((text) => text.toLowerCase() === wanted),
    }
  })
}

function measureFit(criteria: Criterion[], pickle: Pickle): number {
  if (!criteria.every((criterion) => criterion.holdsFor(pickle))) return 0
  return Math.max(criteria.length, FIT_OF_EMPTY_SCOPE)
}

/**
 * The criteria of one `[Scope]` must all hold. Of several such attributes, any one is enough.
 * See https://github.com/reqnroll/Reqnroll/blob/2ee23f4/Reqnroll/Bindings/BindingScope.cs#L27-L52
 */
export function makeScope(attributes: ScopeProperties[]): StepDefinition['scope'] {
  if (attributes.length === 0) return undefined

  const scopes = attributes.map(readCriteria)
  return {
    description: scopes.map((criteria) => criteria.map(({ description }) => description).join(' and ')).join(' or '),
    fit: (pickle) => Math.max(...scopes.map((criteria) => measureFit(criteria, pickle))),
  }
}

export function readScope(attributes: Call[], evaluator: Evaluator): StepDefinition['scope'] {
  return makeScope(
    attributes.map((attribute) => (key) => {
      const value = namedArgument(attribute, key, evaluator)
      return value === undefined ? undefined : textOf(value)
    }),
  )
}

function listTypes({ handler }: StepDefinition): string[] {
  return handler?.parameters.map(({ type }) => type ?? '') ?? []
}

function takesTable(definition: StepDefinition): boolean {
  return listTypes(definition).at(-1)?.endsWith('Table') ?? false
}

function identifyMethod({ handler, range }: StepDefinition): string {
  const { file, line, column } = handler?.range ?? range
  return `${file}:${line}:${column}`
}

/**
 * Narrows the matches by their arguments, and then to the narrowest scope.
 * See https://github.com/reqnroll/Reqnroll/blob/2ee23f4/Reqnroll/Infrastructure/StepDefinitionMatchService.cs#L87-L126
 */
export function selectMatches(matches: StepDefinition[], step: Step, pickle: Pickle): StepDefinition[] {
  const fitOf = ({ scope }: StepDefinition): number => scope?.fit(pickle) ?? 0
  const inScope = matches.filter((match) => !match.scope || fitOf(match) > 0)

  const overloads = inScope.filter((match) => takesTable(match) === Boolean(step.table))
  const candidates = overloads.length > 0 ? overloads : inScope

  const bestFit = Math.max(...candidates.map(fitOf))
  const narrowest = candidates.filter((match) => fitOf(match) === bestFit)

  // Several matches on one method count once.
  const methods = [...groupBy(narrowest, identifyMethod).values()].map(([first]) => first)

  // Whether a text converts to a type is known only at run time, so only equal signatures clash.
  const signatures = unique(methods.map((method) => listTypes(method).join()))
  return signatures.length > 1 ? methods.slice(0, 1) : methods
}
