import type { HandlerParameter } from '../../../model/definition.js'
import type { CallFault } from '../../../model/fault.js'
import { slotsIn } from '../../../patterns/arguments.js'
import { unique } from '../../../util/collections.js'
import { plural } from '../../../util/text.js'
import type { CallTarget } from '../../framework.js'

/** Holds the fields of a pattern against a function's parameters, as Python binds a call. */

export interface Fields {
  names: string[]
  unnamed: number
}

/** The `parse` package gives a field of another name, such as `{a.b}` or `{0}`, a meaning of its own. */
const PLAIN_NAME = /^[A-Za-z]\w*$/

/** Gives the name of each field or group, which is empty where it has none. */
function listFields({ definition: { pattern }, compiled }: CallTarget): string[] | undefined {
  if (typeof pattern.source !== 'string') return undefined
  if (pattern.syntax === 'regex') return compiled.groupNames && [...compiled.groupNames.values()]

  const slots = slotsIn(pattern)
  const names = slots.map(({ name = '' }) => name)
  if (pattern.syntax !== 'parse') return names

  const rest = slots.reduce((text, { written }) => text.replace(written, ''), pattern.source)
  const isPlain = !/[{}]/.test(rest.replace(/\{\{|\}\}/g, '')) && names.every((name) => !name || PLAIN_NAME.test(name))
  return isPlain ? names : undefined
}

/** It gives nothing where the fields are not certain. */
export function fieldsOf(target: CallTarget): Fields | undefined {
  const all = listFields(target)
  return all && { names: unique(all.filter(Boolean)), unnamed: all.filter((name) => !name).length }
}

export function quoteNames(names: readonly string[]): string {
  return names.map((name) => `"${name}"`).join(', ')
}

/** The runner calls the function with `first`, then with the unnamed fields, and with the others by name. */
function describeMismatch(
  parameters: HandlerParameter[],
  { names, unnamed }: Fields,
  first: string,
): [string, string] | undefined {
  const positional = parameters.filter(({ rest, keywordOnly }) => !rest && !keywordOnly)
  const takesMore = parameters.some(({ rest, keywordOnly }) => rest && !keywordOnly)
  const takesAnyName = parameters.some(({ rest, keywordOnly }) => rest && keywordOnly)
  const filled = positional.slice(0, unnamed + 1)

  if (positional.length <= unnamed && !takesMore) {
    const given = unnamed > 0 ? `${first} and ${plural(unnamed, 'unnamed value')}` : first
    return [
      `passes ${given}, and the function takes ${plural(positional.length, 'positional argument')}`,
      'Add a parameter for each.',
    ]
  }

  const twice = filled.map(({ name }) => name).filter((name) => names.includes(name))
  if (twice.length > 0)
    return [
      `fills ${quoteNames(twice)} both by position and by name`,
      `Put ${first} first, then the unnamed fields, then the named ones.`,
    ]

  const untaken = names.filter((name) => !parameters.some((parameter) => !parameter.rest && parameter.name === name))
  if (untaken.length > 0 && !takesAnyName)
    return [
      `passes ${quoteNames(untaken)} by name, and the function has no such parameter`,
      'Give the field and the parameter one name.',
    ]

  const unfilled = parameters.filter(
    (each) => !each.rest && !each.optional && !filled.includes(each) && !names.includes(each.name),
  )
  if (unfilled.length === 0) return undefined
  return [
    `has no value for ${quoteNames(unfilled.map(({ name }) => name))}`,
    'Add a field to the pattern, or give the parameter a default.',
  ]
}

export function findMismatch(
  runner: string,
  first: string,
  parameters: HandlerParameter[],
  fields: Fields,
): CallFault | undefined {
  const [cause, cure] = describeMismatch(parameters, fields, first) ?? []
  return cause
    ? { kind: 'arguments', message: `${runner} ${cause}, so the step fails with a TypeError. ${cure}` }
    : undefined
}
