/** What the standard libraries of the languages other than JavaScript have in common: building text and walking lists. */

import { posix } from 'node:path'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Runtime } from '../../evaluate/host.js'
import {
  type Call,
  is,
  isText,
  itemsOf,
  join,
  list,
  native,
  type Struct,
  textOf,
  unknown,
  unknownNamed,
  type Value,
} from '../../evaluate/values.js'
import { expandKeys } from '../../util/collections.js'
import { escapeRegex } from '../../util/text.js'
import { builtInMember } from './built-ins.js'
import { compute } from './compute.js'

export type LibraryFunction = (args: Value[], evaluator: Evaluator) => Value

/** The part of a language's standard library that is followed. */
export interface StandardLibrary {
  /** A function is listed by the last two parts of its name. A key may list several, with spaces between them. */
  functions?: Record<string, LibraryFunction>
  /** These methods give back the string, list or regex that they are called on. */
  identityMethods?: string[]
  /** It gives JavaScript's name for each method that does the same under another name. */
  methodNames?: Record<string, string>
  /** Gives a member that JavaScript has no match for, or else undefined. */
  findMember?(value: Value, key: string, evaluator: Evaluator): Value
}

/** Outside JavaScript, `replace` replaces every match. The other two may take a regex as a string, so they are unknown. */
const FALSE_FRIENDS: Record<string, string> = { replace: 'replaceAll', replaceAll: '', split: '' }

const REGEX_FLAGS = expandKeys({
  'I IGNORECASE': 'i',
  'X VERBOSE EXTENDED': 'x',
  'S DOTALL': 's',
  'A ASCII': 'a',
})

/** Reads a flag such as `re.I`. Where it cannot be read, the one that lets most match is assumed. */
export function regexFlags(value: Value): string {
  if (!value) return ''
  const name = is(value, 'unknown') ? value.path.at(-1) : undefined
  return name === undefined ? 'i' : (REGEX_FLAGS.get(name) ?? '')
}

/** These are the functions that several libraries have, each under a name of its own. */
export const FUNCTIONS = {
  joinPath: (parts) =>
    parts.every((part) => typeof part === 'string') ? posix.join(...parts) : join(list(parts), '/'),
  dirname: (args) => compute(posix.dirname, args),
  joinWithSeparator: ([separator, ...items]) => join(items.length === 1 ? itemsOf(items[0]) : list(items), separator),
  toText: ([value]) => textOf(value),
  makeRegex: ([source, flags]) => ({ kind: 'regex', source: textOf(source), flags: regexFlags(flags) }),
  quoteRegex: ([text]) => (typeof text === 'string' ? escapeRegex(text) : unknown()),
} satisfies Record<string, LibraryFunction>

/** Gives the method that lists a record's `keys`, `values` or `items`, and undefined for any other name. */
export function findListingMethod(record: Struct, key: string, evaluator: Evaluator): Value {
  if (key !== 'keys' && key !== 'values' && key !== 'items') return undefined

  const pick = (name: string): Value => {
    if (key === 'keys') return name
    const value = evaluator.member(record, name)
    return key === 'values' ? value : list([name, value])
  }
  return native(() => list([...record.fields.keys()].map(pick), Boolean(record.fallbacks)))
}

function shortNameOf({ callee: { module, path } }: Call): string {
  const parts = [module?.split(/[./]/).at(-1), ...path].filter(Boolean)
  return parts.slice(-2).join('.')
}

/** Makes the parts of a runtime that follow a standard library. */
export function followLibrary(library: StandardLibrary): Pick<Runtime, 'libraryCall' | 'builtInMember'> {
  const functions = expandKeys(library.functions ?? {})
  const methodNames = expandKeys({ ...FALSE_FRIENDS, ...library.methodNames })

  return {
    libraryCall(call, evaluator) {
      const run = functions.get(shortNameOf(call))
      return run && { value: run(call.args, evaluator) }
    },

    builtInMember(value, key, evaluator) {
      const isBuiltIn = isText(value) || is(value, 'list') || is(value, 'regex')
      if (isBuiltIn && library.identityMethods?.includes(key)) return native(() => value)
      return library.findMember?.(value, key, evaluator) ?? builtInMember(value, methodNames.get(key) ?? key, evaluator)
    },
  }
}

/** Gives an export by its name. The name survives where the export is not found, so that `Given` is still recognised. */
export function importMember(exports: Value, name: string, evaluator: Evaluator): Value {
  return evaluator.member(exports, name) ?? unknownNamed(name)
}
