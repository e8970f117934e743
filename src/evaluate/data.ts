import type { Evaluator } from './evaluator.js'
import { force, is, isPrimitive, likely, type Slot, type Value } from './values.js'

/** This stands in a config for a value that cannot be known. */
export const NOT_KNOWN = Symbol('not known')

/** No config nests deeper than this, and a value may hold itself. */
const MAX_DEPTH = 8

/** Gives what is literal in a value as plain data. Where the environment may override a default, the default counts. */
export function toData(value: Value, evaluator: Evaluator, depth = 0): unknown {
  const usual = likely(value)
  if (isPrimitive(usual)) return usual
  if (depth > MAX_DEPTH) return NOT_KNOWN

  const convert = (slot: Slot): unknown => toData(force(slot), evaluator, depth + 1)
  if (is(usual, 'list')) return usual.items.map(convert)
  // In a path or a string of flags, a wildcard is the nearest thing to an unknown part.
  if (is(usual, 'partial')) return usual.pieces.join('*')
  if (!is(usual, 'struct')) return NOT_KNOWN

  const inherited = (usual.fallbacks ?? []).map(convert).filter(isRecord)
  const own = [...usual.fields].filter(([key]) => key !== evaluator.runtime.exportMarker)
  return Object.assign({}, ...inherited, Object.fromEntries(own.map(([key, slot]) => [key, convert(slot)])))
}

export function isRecord(data: unknown): data is Record<string, unknown> {
  return typeof data === 'object' && data !== null && !Array.isArray(data)
}

/** Gives an empty record for anything that is not one. */
export function recordOf(data: unknown): Record<string, unknown> {
  return isRecord(data) ? data : {}
}

export function stringsIn(data: unknown): string[] {
  return [data].flat().filter((item) => typeof item === 'string')
}
