import { posix } from 'node:path'
import { keywordsOf } from '../../evaluate/arguments.js'
import type { Evaluator } from '../../evaluate/evaluator.js'
import { copyFields } from '../../evaluate/members.js'
import { is, isText, itemsOf, join, list, native, struct, unknown, type Value } from '../../evaluate/values.js'
import { formatWithBraces } from '../shared/formats.js'
import { FUNCTIONS, findListingMethod, type StandardLibrary } from '../shared/library.js'

export function joinKnownPaths(parts: Value[]): Value {
  return parts.every((part) => typeof part === 'string') ? posix.join(...parts) : unknown()
}

/** A `Path` is kept as its text, so every string has its members. */
function findPathMember(path: string, key: string): Value {
  if (key === 'parent') return posix.dirname(path)
  if (key === 'parents') return list(path.split('/').map((_, index) => posix.join(path, '../'.repeat(index + 1))))
  if (key === 'joinpath') return native((parts) => joinKnownPaths([path, ...parts]))
  return ['resolve', 'absolute', 'as_posix'].includes(key) ? native(() => path) : undefined
}

function findMember(value: Value, key: string, evaluator: Evaluator): Value {
  if (isText(value) && key === 'format') return native((args) => formatWithBraces([value, ...args], evaluator))
  if (isText(value) && key === 'join') return native(([items]) => join(itemsOf(items), value))
  if (typeof value === 'string') return findPathMember(value, key)
  if (is(value, 'regex') && key === 'pattern') return value.source
  return is(value, 'struct') ? findListingMethod(value, key, evaluator) : undefined
}

/** Follows `functools.partial`. A named argument of the later call replaces a fixed one. */
function applyPartially([callee, ...fixed]: Value[], evaluator: Evaluator): Value {
  return native((later, site) => {
    const keywords = { ...struct(), keywords: true }
    const positional = [fixed, later].flatMap((args) => {
      const ownKeywords = keywordsOf(args)
      copyFields(ownKeywords, keywords)
      return args.filter((arg) => arg !== ownKeywords)
    })

    return evaluator.call(callee, keywords.fields.size > 0 ? [...positional, keywords] : positional, site)
  })
}

export const PYTHON_LIBRARY: StandardLibrary = {
  functions: {
    'path.join': FUNCTIONS.joinPath,
    'path.dirname': FUNCTIONS.dirname,
    'path.abspath path.realpath Path pathlib.Path': ([path]) => path,
    'functools.partial': applyPartially,
    're.compile': FUNCTIONS.makeRegex,
    're.escape': FUNCTIONS.quoteRegex,
    dict: keywordsOf,
    str: FUNCTIONS.toText,
  },
  // The order in which steps are registered seldom matters, so sorting is taken to change nothing.
  identityMethods: ['sort'],
  methodNames: { lower: 'toLowerCase', upper: 'toUpperCase', strip: 'trim', 'append add': 'push' },
  findMember,
}
