/** The members of strings, lists, regexes and functions, under JavaScript's names. Other languages map theirs to these. */
import type { Evaluator } from '../../evaluate/evaluator.js'
import {
  type Closure,
  concat,
  is,
  itemsOf,
  type List,
  list,
  type Native,
  native,
  type Site,
  struct,
  textOf,
  unknown,
  unknownNamed,
  type Value,
} from '../../evaluate/values.js'
import { computeWithRegexes } from './compute.js'
import { callListMethod } from './lists.js'

/** The engine itself may safely work out these methods of a known string. */
const STRING_METHODS = new Set(
  'at charAt endsWith includes indexOf lastIndexOf normalize replace replaceAll slice split startsWith substr substring toLowerCase toUpperCase trim trimEnd trimStart'.split(
    ' ',
  ),
)

export const INDIRECT_CALLS = ['call', 'apply', 'bind']

function isLengthOrIndex(key: string): boolean {
  return key === 'length' || /^\d+$/.test(key)
}

function stringMember(text: string, key: string, evaluator: Evaluator): Value {
  if (isLengthOrIndex(key)) return text[key as 'length']
  if (key === 'concat') return native((args) => concat([text, ...args]))
  if (key === 'toString') return native(() => text)
  if (!STRING_METHODS.has(key)) return unknown()
  return native((args) => computeWithRegexes(String.prototype[key as 'trim'].bind(text), args, evaluator))
}

function listMember(source: List, key: string, evaluator: Evaluator): Value {
  if (isLengthOrIndex(key)) return source.doubtful ? unknown() : source.items[key as 'length']
  return native((args, site) => callListMethod(source, key, { args, site, evaluator }))
}

function functionMember(callee: Closure | Native, key: string, evaluator: Evaluator): Value {
  if (key === 'prototype' && callee.kind === 'closure') {
    callee.fields.set(key, struct())
    return evaluator.member(callee, key)
  }

  if (!INDIRECT_CALLS.includes(key)) return unknown()
  return native((args, site) => callIndirectly(callee, key, args, site, evaluator))
}

/** Runs `call`, `apply` or `bind` of a function. */
export function callIndirectly(
  callee: Value,
  method: string,
  [self, ...rest]: Value[],
  site: Site,
  evaluator: Evaluator,
): Value {
  if (method === 'bind') {
    const forward = native((args, later) => evaluator.call(callee, [...rest, ...args], later, self))
    return { ...forward, bound: { callee, count: rest.length } }
  }

  const args = method === 'call' ? rest : itemsOf(rest[0] ?? list([])).items
  return evaluator.call(callee, args, site, self)
}

function testRegex(regex: RegExp, text: string): boolean {
  return regex.test(text)
}

export function builtInMember(value: Value, key: string, evaluator: Evaluator): Value {
  if (typeof value === 'string') return stringMember(value, key, evaluator)
  if (is(value, 'list')) return listMember(value, key, evaluator)

  if (is(value, 'regex')) {
    if (key === 'source' || key === 'flags') return value[key]
    if (key === 'test') return native((args) => computeWithRegexes(testRegex, [value, ...args], evaluator))
  }

  if (key === 'toString') return native(() => textOf(value))
  if (is(value, 'closure') || is(value, 'native')) return functionMember(value, key, evaluator)
  return is(value, 'struct') ? undefined : unknownNamed(key)
}
