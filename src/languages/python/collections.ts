import type { Evaluator } from '../../evaluate/evaluator.js'
import { areEqual } from '../../evaluate/operators.js'
import { is, itemsOf, type List, list, native, truthOf, unknown, type Value } from '../../evaluate/values.js'
import type { LibraryFunction } from '../shared/library.js'
import { callListMethod } from '../shared/lists.js'

/** Python's lists, tuples and sets, which are all kept as lists. */

/** Gives `true`, `false` or an unknown. */
export function toTruth(value: Value): Value {
  if (is(value, 'list')) return value.doubtful ? unknown() : value.items.length > 0
  return truthOf(value) ?? unknown()
}

function negate(truth: Value): Value {
  return typeof truth === 'boolean' ? !truth : unknown()
}

export function holdsForAny(values: Value): Value {
  const { items, doubtful } = itemsOf(values)
  const truths = items.map(toTruth)
  if (doubtful) return unknown()
  if (truths.includes(true)) return true
  return truths.every((truth) => truth === false) ? false : unknown()
}

export function holdsForAll(values: Value): Value {
  const { items, doubtful } = itemsOf(values)
  return negate(holdsForAny(list(items.map(toTruth).map(negate), doubtful)))
}

/** Works out `item in collection`. Other code may add to a dictionary, so only a key that it has is certain. */
export function contains(collection: Value, item: Value): Value {
  if (typeof item === 'string' && typeof collection === 'string') return collection.includes(item)
  if (typeof item === 'string' && is(collection, 'struct')) return collection.fields.has(item) || unknown()

  const { items, doubtful } = itemsOf(collection)
  const fits = items.map((other) => areEqual(other, item) ?? unknown())
  return holdsForAny(list(fits, doubtful))
}

export function intersect(left: Value, right: Value): Value {
  if (!is(left, 'list') || !is(right, 'list')) return unknown()

  const truths = left.items.map((item) => contains(right, item))
  const common = left.items.filter((_, index) => truths[index] !== false)
  return list(common, left.doubtful || truths.some((truth) => is(truth, 'unknown')))
}

export function findCollectionMethod(source: List, key: string, evaluator: Evaluator): Value {
  if (key === 'intersection') return native(([other]) => intersect(source, other))
  if (key === 'isdisjoint') return native(([other]) => negate(toTruth(intersect(source, other))))
  if (key !== 'extend' && key !== 'update') return undefined

  return native(([other], site) => {
    const { items, doubtful } = itemsOf(other)
    source.doubtful ||= doubtful
    return callListMethod(source, 'push', { args: items, site, evaluator })
  })
}

export const COLLECTION_FUNCTIONS: Record<string, LibraryFunction> = {
  any: ([values]) => holdsForAny(values),
  all: ([values]) => holdsForAll(values),
  'list tuple set frozenset sorted': ([values = list([])]) =>
    is(values, 'list') ? list([...values.items], values.doubtful) : unknown(),
}
