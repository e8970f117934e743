import { namedArgument } from '../../evaluate/arguments.js'
import type { Evaluator } from '../../evaluate/evaluator.js'
import { type Call, textOf } from '../../evaluate/values.js'
import type { StepDefinition } from '../../model/definition.js'
import type { Pickle } from '../../model/feature.js'
import { type MaybeText, showText } from '../../model/text.js'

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
