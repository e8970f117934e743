/** The methods of lists, under JavaScript's names. Each other language maps its own names to these. */
import type { Evaluator } from '../../evaluate/evaluator.js'
import { areEqual } from '../../evaluate/operators.js'
import {
  is,
  itemsOf,
  join,
  type List,
  list,
  MAX_LIST_LENGTH,
  type Site,
  truthOf,
  unknown,
  type Value,
} from '../../evaluate/values.js'
import { expandKeys } from '../../util/collections.js'

interface MethodCall {
  args: Value[]
  site: Site
  evaluator: Evaluator
}

type ListMethod = (source: List, call: MethodCall) => Value

function mapItems(source: List, { args: [callback], site, evaluator }: MethodCall): Value[] {
  const { items, doubtful = false } = source
  const visit = (item: Value, index: number): Value =>
    evaluator.call(callback, [item, doubtful ? unknown() : index, source], site)
  return evaluator.repeatedly(() => items.map(visit), doubtful)
}

function flatten(values: Value[], { doubtful }: List, evaluator: Evaluator): List {
  const parts = values.map((value) => (is(value, 'list') || is(value, 'unknown') ? itemsOf(value) : list([value])))
  const items = parts.flatMap((part) => part.items)

  // Each item counts as a step, or a list that doubles in a loop would fill the memory.
  for (const _ of items) evaluator.tick()
  return list(items, doubtful || parts.some((part) => part.doubtful))
}

function grow(source: List, items: Value[], evaluator: Evaluator): Value {
  const isTooLong = items.length > MAX_LIST_LENGTH
  source.items = isTooLong ? [unknown()] : items
  source.doubtful ||= isTooLong || evaluator.conditionDepth > 0
  return unknown()
}

/** A method that is not followed may still call the function that it is given. */
function callUnknownMethod(_: List, { args: [callback], site, evaluator }: MethodCall): Value {
  if (is(callback, 'closure')) evaluator.callBack(callback, site)
  return unknown()
}

const LIST_METHODS = expandKeys<ListMethod>({
  'forEach map': (source, call) => {
    const { doubtful } = source
    return list(mapItems(source, call), doubtful)
  },
  flatMap: (source, call) => flatten(mapItems(source, call), source, call.evaluator),
  flat: (source, { evaluator }) => flatten(source.items, source, evaluator),
  concat: (source, { args, evaluator }) => flatten([source, ...args], source, evaluator),
  join: (source, { args: [separator] }) => join(source, separator ?? ','),
  push: (source, { args, evaluator }) => grow(source, [...source.items, ...args], evaluator),
  unshift: (source, { args, evaluator }) => grow(source, [...args, ...source.items], evaluator),

  filter(source, call) {
    const { items, doubtful } = source
    const verdicts = mapItems(source, call).map(truthOf)
    const kept = items.filter((_, index) => verdicts[index] !== false)
    return list(kept, doubtful || verdicts.includes(undefined))
  },

  reduce(source, call) {
    const { args, site, evaluator } = call
    if (source.doubtful || args.length < 2) return callUnknownMethod(source, call)

    const [callback, initial] = args
    return source.items.reduce((sum, item, index) => evaluator.call(callback, [sum, item, index], site), initial)
  },

  includes({ items, doubtful }, { args: [wanted] }) {
    const fits = items.map((item) => areEqual(item, wanted))
    return doubtful || fits.includes(undefined) ? unknown() : fits.includes(true)
  },

  entries({ items, doubtful }) {
    const pairs = items.map((item, index) => list([doubtful ? unknown() : index, item]))
    return list(pairs, doubtful)
  },

  slice({ items, doubtful }, { args }) {
    const isExact = !doubtful && args.every((arg) => typeof arg === 'number')
    return isExact ? list(items.slice(...(args as number[]))) : list(items, true)
  },

  // These are not followed item by item, so the list is only known to hold some of what it held.
  'sort toSorted reverse splice'(source) {
    source.doubtful = true
    return source
  },
  'pop shift'(source) {
    source.doubtful = true
    return unknown()
  },
})

export function callListMethod(source: List, name: string, call: MethodCall): Value {
  return (LIST_METHODS.get(name) ?? callUnknownMethod)(source, call)
}
