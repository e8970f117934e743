import { posix } from 'node:path'
import { keywordsOf } from '../../evaluate/arguments.js'
import type { Evaluator } from '../../evaluate/evaluator.js'
import { copyFields } from '../../evaluate/members.js'
import { is, isText, itemsOf, join, list, native, struct, unknown, type Value } from '../../evaluate/values.js'
import { formatWithBraces } from '../shared/formats.js'
import { FUNCTIONS, findListingMethod, type StandardLibrary } from '../shared/library.js'
import { COLLECTION_FUNCTIONS, findCollectionMethod, holdsForAny } from './collections.js'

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

/** Both methods take one text, or a tuple of which any may fit. */
function findTextMethod(text: string, key: string): Value {
  if (key !== 'startswith' && key !== 'endswith') return undefined

  const fits = (part: Value): Value => {
    if (typeof part !== 'string') return unknown()
    return key === 'startswith' ? text.startsWith(part) : text.endsWith(part)
  }
  return native(([part]) => (is(part, 'list') ? holdsForAny({ ...part, items: part.items.map(fits) }) : fits(part)))
}

function findMember(value: Value, key: string, evaluator: Evaluator): Value {
  if (isText(value) && key === 'format') return native((args) => formatWithBraces([value, ...args], evaluator))
  if (isText(value) && key === 'join') return native(([items]) => join(itemsOf(items), value))
  if (typeof value === 'string') return findTextMethod(value, key) ?? findPathMember(value, key)
  if (is(value, 'list')) return findCollectionMethod(value, key, evaluator)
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
    'path.abspath path.realpath path.normpath os.fspath': ([path]) => path,
    'Path pathlib.Path': (parts) => (parts.length === 1 ? parts[0] : joinKnownPaths(parts)),
    'functools.partial': applyPartially,
    're.compile': FUNCTIONS.makeRegex,
    're.escape': FUNCTIONS.quoteRegex,
    dict: keywordsOf,
    getattr: ([owner, name], evaluator) =>
      (typeof name === 'string' ? evaluator.member(owner, name) : undefined) ?? unknown(),
    ...COLLECTION_FUNCTIONS,
    str: FUNCTIONS.toText,
  },
  // The order in which steps are registered seldom matters, so sorting is taken to change nothing.
  identityMethods: ['sort'],
  methodNames: { lower: 'toLowerCase', upper: 'toUpperCase', strip: 'trim', 'append add': 'push' },
  findMember,
}
