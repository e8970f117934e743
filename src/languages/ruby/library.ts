import { posix } from 'node:path'
import type { Evaluator } from '../../evaluate/evaluator.js'
import { absolutePath, workspacePath } from '../../evaluate/paths.js'
import { is, join, list, native, type Struct, unknown, type Value } from '../../evaluate/values.js'
import { escapeRegex } from '../../util/text.js'
import { compute } from '../shared/compute.js'
import { formatWithPercents } from '../shared/formats.js'
import { FUNCTIONS, findListingMethod, type StandardLibrary } from '../shared/library.js'

function listGlob([pattern]: Value[], { modules }: Evaluator): Value {
  if (typeof pattern !== 'string') return unknown()

  const { workspace } = modules.sources
  const files = workspace.glob([workspacePath(workspace, pattern)])
  return list(files.map((file) => absolutePath(workspace, file)))
}

function uniteRegexes(args: Value[]): Value {
  const [first] = args
  const choices = is(first, 'list') ? first.items : args
  const sources = choices.map((choice) => (is(choice, 'regex') ? choice.source : compute(escapeRegex, [choice])))
  return { kind: 'regex', source: join(list(sources), '|'), flags: '' }
}

function makeEachMethod(hash: Struct, evaluator: Evaluator): Value {
  return native(([block], site) => {
    const keys = [...hash.fields.keys()]
    return list(keys.map((key) => evaluator.call(block, [key, evaluator.member(hash, key)], site)))
  })
}

function findMember(value: Value, key: string, evaluator: Evaluator): Value {
  if (is(value, 'regex') && key === 'source') return native(() => value.source)
  if (is(value, 'list') && key === 'join') return native(([separator]) => join(value, separator ?? ''))
  if (!is(value, 'struct')) return undefined
  return key === 'each' ? makeEachMethod(value, evaluator) : findListingMethod(value, key, evaluator)
}

export const RUBY_LIBRARY: StandardLibrary = {
  functions: {
    'File.join': FUNCTIONS.joinPath,
    'File.dirname': FUNCTIONS.dirname,
    'File.expand_path': ([path, base = '.']) => compute(posix.join, [base, path]),
    'Dir.glob Dir.[]': listGlob,
    'Regexp.new': FUNCTIONS.makeRegex,
    'Regexp.escape Regexp.quote': FUNCTIONS.quoteRegex,
    'Regexp.union': uniteRegexes,
    'sprintf format': formatWithPercents,
  },
  // The order in which files are loaded seldom matters, so sorting is taken to change nothing.
  identityMethods: ['freeze', 'dup', 'to_s', 'to_a', 'sort'],
  methodNames: {
    downcase: 'toLowerCase',
    upcase: 'toUpperCase',
    strip: 'trim',
    'each each_with_index': 'forEach',
    'append add': 'push',
  },
  findMember,
}
