import type { Evaluator } from '../../evaluate/evaluator.js'
import { areEqual } from '../../evaluate/operators.js'
import {
  type Closure,
  concat,
  fromData,
  is,
  isPrimitive,
  itemsOf,
  join,
  type List,
  list,
  type Native,
  native,
  type Site,
  struct,
  textOf,
  truthOf,
  unknown,
  type Value,
} from '../../evaluate/values.js'
import { mayBacktrack, REGEX_LIMIT_MS, withinTime } from '../../util/time-limit.js'

/** Methods of a known string that are safe to let JavaScript itself work out. */
const STRING_METHODS = new Set(
  'at charAt concat endsWith includes indexOf lastIndexOf normalize replace replaceAll slice split startsWith substr substring toLowerCase toString toUpperCase trim trimEnd trimStart'.split(
    ' ',
  ),
)

function toJavaScript(value: Value): unknown {
  if (is(value, 'regex') && typeof value.source === 'string') return new RegExp(value.source, value.flags)
  if (!isPrimitive(value)) throw new Error('not known')
  return value
}

/** Regexes that have run out of time, and are not tried again. */
const stopped = new Set<string>()

/** Unknown where an argument is, or where JavaScript would throw or take too long. */
export function computed(compute: (...args: never[]) => unknown, args: Value[]): Value {
  try {
    const known = args.map(toJavaScript)
    const work = (): unknown => compute(...(known as never[]))
    const risky = known.find((arg): arg is RegExp => arg instanceof RegExp && mayBacktrack(arg.source))?.source
    const finished = risky === undefined ? { value: work() } : !stopped.has(risky) && withinTime(REGEX_LIMIT_MS, work)
    if (!finished) {
      stopped.add(risky as string)
      return unknown()
    }
    const result = finished.value
    return typeof result === 'string' ? concat([result]) : fromData(result)
  } catch {
    return unknown()
  }
}

function listMethod(source: List, key: string, args: Value[], site: Site, evaluator: Evaluator): Value {
  const { items, doubtful } = source
  const [first, second] = args
  const mapped = (): Value[] =>
    evaluator.repeatedly(
      () => items.map((item, index) => evaluator.call(first, [item, doubtful ? unknown() : index, source], site)),
      Boolean(doubtful),
    )
  const flatten = (values: Value[]): List => {
    const parts = values.map((value) => (is(value, 'list') || is(value, 'unknown') ? itemsOf(value) : list([value])))
    const flat = parts.flatMap((part) => part.items)
    for (const _ of flat) evaluator.tick()
    return list(flat, doubtful || parts.some((part) => part.doubtful))
  }
  switch (key) {
    case 'forEach':
    case 'map':
      return list(mapped(), doubtful)
    case 'flatMap':
      return flatten(mapped())
    case 'flat':
      return flatten(items)
    case 'concat':
      return flatten([source, ...args])
    case 'filter': {
      const kept = mapped().map(truthOf)
      return list(
        items.filter((_, index) => kept[index] !== false),
        doubtful || kept.includes(undefined),
      )
    }
    case 'reduce':
      if (doubtful || args.length < 2) break
      return items.reduce((sum, item, index) => evaluator.call(first, [sum, item, index], site), second)
    case 'join':
      return join(source, first ?? ',')
    case 'push':
    case 'unshift':
      source.items = key === 'push' ? [...items, ...args] : [...args, ...items]
      source.doubtful ||= evaluator.conditionDepth > 0
      return unknown()
    case 'includes': {
      const fits = items.map((item) => areEqual(item, first))
      return doubtful || fits.includes(undefined) ? unknown() : fits.includes(true)
    }
    case 'entries':
      return list(
        items.map((item, index) => list([doubtful ? unknown() : index, item])),
        doubtful,
      )
    case 'slice':
      return !doubtful && args.every((arg) => typeof arg === 'number')
        ? list(items.slice(...(args as number[])))
        : list(items, true)
    case 'sort':
    case 'toSorted':
    case 'reverse':
    case 'splice':
    case 'pop':
    case 'shift':
      source.doubtful = true
      return key === 'pop' || key === 'shift' ? unknown() : source
  }
  if (is(first, 'closure')) evaluator.callBack(first, site)
  return unknown()
}

function functionMember(callee: Closure | Native, key: string, evaluator: Evaluator): Value {
  if (key === 'prototype' && callee.kind === 'closure') {
    callee.fields.set(key, struct())
    return evaluator.member(callee, key)
  }
  if (!['call', 'apply', 'bind'].includes(key)) return unknown()
  return native((args, site) => callIndirectly(callee, key, args, site, evaluator))
}

/** `call`, `apply` and `bind`. */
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
  return evaluator.call(callee, method === 'call' ? rest : itemsOf(rest[0] ?? list([])).items, site, self)
}

export function builtInMember(value: Value, key: string, evaluator: Evaluator): Value {
  if (typeof value === 'string') {
    if (key === 'length' || /^\d+$/.test(key)) return value[key as 'length']
    if (!STRING_METHODS.has(key)) return unknown()
    return native((args) => {
      if (key === 'concat') return concat([value, ...args])
      return key === 'toString' ? value : computed(String.prototype[key as 'trim'].bind(value), args)
    })
  }
  if (is(value, 'list')) {
    if (key === 'length' || /^\d+$/.test(key)) return value.doubtful ? unknown() : value.items[key as 'length']
    return native((args, site) => listMethod(value, key, args, site, evaluator))
  }
  if (is(value, 'regex')) {
    if (key === 'source' || key === 'flags') return value[key]
    if (key === 'test')
      return native((args) => computed((regex: RegExp, text: string) => regex.test(text), [value, ...args]))
  }
  if (key === 'toString') return native(() => textOf(value))
  if (is(value, 'closure') || is(value, 'native')) return functionMember(value, key, evaluator)
  return is(value, 'struct') ? undefined : { kind: 'unknown', path: [key] }
}
