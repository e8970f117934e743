/** What PHP does when a runner calls a method with the values of a step. Neither runner has strict types. */

import type { HandlerParameter } from '../../../model/definition.js'
import type { CallFault } from '../../../model/fault.js'
import type { Step } from '../../../model/feature.js'

export type BlockClass = 'TableNode' | 'PyStringNode'

export const BLOCK_NAMES: Record<BlockClass, string> = { TableNode: 'table', PyStringNode: 'doc string' }

export const FAILING_STUB: CallFault = {
  kind: 'pending',
  message: 'The definition only throws that it is not implemented, so the step fails. Write the code of the step.',
}

const NUMERIC = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i
const NUMBER_TYPES = ['int', 'float']
const BUILT_IN_TYPES = [...NUMBER_TYPES, 'string', 'bool', 'array', 'iterable', 'callable', 'object', 'mixed']

/** Gives the class of the object that a step's table or doc string is handed over as. */
export function findBlockClass({ table, docString }: Step): BlockClass | undefined {
  if (table) return 'TableNode'
  return docString === undefined ? undefined : 'PyStringNode'
}

/** Lists the types that a parameter allows, without their namespaces and without null. */
export function listTypes({ type }: HandlerParameter): string[] {
  const names = type?.split('|').map((name) => name.trim().replace(/^\?|^.*\\/, '')) ?? []
  return names.filter((name) => name.toLowerCase() !== 'null')
}

export function isBlockClass(type: string): type is BlockClass {
  return Object.hasOwn(BLOCK_NAMES, type)
}

/** Tells whether a parameter allows a class that is not one of Gherkin's. */
export function hasOtherClass(parameter: HandlerParameter): boolean {
  return listTypes(parameter).some((type) => !BUILT_IN_TYPES.includes(type.toLowerCase()) && !isBlockClass(type))
}

function refuses(parameter: HandlerParameter, refusesType: (type: string) => boolean): boolean {
  const types = listTypes(parameter)
  return types.length > 0 && types.every(refusesType)
}

/** Tells whether there is any text that a parameter refuses. */
export function mayRefuseText(parameter: HandlerParameter): boolean {
  return refusesText(parameter, '')
}

export function refusesText(parameter: HandlerParameter, text: string): boolean {
  return refuses(
    parameter,
    (type) => type === 'array' || isBlockClass(type) || (NUMBER_TYPES.includes(type) && !NUMERIC.test(text)),
  )
}

/** Both classes can be turned into a string. */
export function refusesBlock(parameter: HandlerParameter, block: BlockClass): boolean {
  return refuses(
    parameter,
    (type) => [...NUMBER_TYPES, 'bool', 'array'].includes(type) || (isBlockClass(type) && type !== block),
  )
}

export function describeTypeError(given: string, { name, type }: HandlerParameter): CallFault {
  const message = `PHP does not take ${given} for the parameter ${type} $${name}, so the step fails with a TypeError. Change the step or the type.`
  return { kind: 'conversion', message }
}

/** `preg_match` leaves out the groups at the end that have matched nothing. */
export function countMatched(values: (string | undefined)[]): number {
  return values.findLastIndex((value) => value !== undefined) + 1
}
