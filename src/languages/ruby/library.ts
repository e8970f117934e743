import { posix } from 'node:path'
import type { Evaluator } from '../../evaluate/evaluator.js'
import { absolutePath, workspacePath } from '../../evaluate/paths.js'
import { is, isText, itemsOf, join, list, native, type Struct, unknown, type Value } from '../../evaluate/values.js'
import { escapeRegex } from '../../util/text.js'
import { compute } from '../shared/compute.js'
import { formatWithPercents } from '../shared/formats.js'
import { FUNCTIONS, findListingMethod, type StandardLibrary } from '../shared/library.js'
import { callListMethod } from '../shared/lists.js'

/** The working directory is not known, so a relative glob starts in the nearest folder above the file where it finds any. */
function findGlobbed(pattern: string, { modules }: Evaluator): Value[] {
  const { workspace } = modules.sources
  const findFrom = (folder: string): string[] =>
    workspace.glob([workspacePath(workspace, pattern, folder)]).map((file) => absolutePath(workspace, file))
  if (posix.isAbsolute(pattern)) return findFrom('.')

  const folders = workspace.ancestors(posix.dirname(modules.loading.at(-1) ?? '.'))
  const isProject = (folder: string): boolean => folder === '.' || workspace.isFile(posix.join(folder, 'Gemfile'))

  for (const folder of [...folders.filter(isProject), ...folders]) {
    const files = folder.startsWith('..') ? [] : findFrom(folder)
    if (files.length > 0) return files
  }
  return []
}

function listGlob([patterns, ...others]: Value[], evaluator: Evaluator): Value {
  const written = is(patterns, 'list') ? patterns.items : [patterns, ...others.filter(isText)]
  const isKnown = written.every((pattern) => typeof pattern === 'string')
  const files = isKnown ? list(written.flatMap((pattern) => findGlobbed(pattern, evaluator))) : unknown()

  const block = others.at(-1)
  if (!is(block, 'closure')) return files
  const site = { file: block.scope.file, syntax: block.syntax }
  return callListMethod(itemsOf(files), 'forEach', { args: [block], site, evaluator })
}

function expandPath(path: string, base: string): string {
  return posix.isAbsolute(path) ? posix.normalize(path) : posix.join(base, path)
}

/** A `Pathname` is taken for its text. */
function findRailsRoot({ modules }: Evaluator): Value {
  const { workspace } = modules.sources
  const folders = workspace.ancestors(posix.dirname(modules.loading.at(-1) ?? '.'))
  const root = folders.find((folder) => workspace.isFile(posix.join(folder, 'config/application.rb')))
  return root === undefined ? unknown() : absolutePath(workspace, root)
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
  if (typeof value === 'string' && key === 'join') return native((parts) => FUNCTIONS.joinPath([value, ...parts]))
  if (typeof value === 'string' && key === 'glob')
    return native(([pattern, ...rest]) => listGlob([FUNCTIONS.joinPath([value, pattern]), ...rest], evaluator))
  if (!is(value, 'struct')) return undefined
  return key === 'each' ? makeEachMethod(value, evaluator) : findListingMethod(value, key, evaluator)
}

export const RUBY_LIBRARY: StandardLibrary = {
  functions: {
    'File.join': FUNCTIONS.joinPath,
    'File.dirname': FUNCTIONS.dirname,
    'File.expand_path': ([path, base = '.']) => compute(expandPath, [path, base]),
    'Dir.glob Dir.[]': listGlob,
    'Rails.root': (_, evaluator) => findRailsRoot(evaluator),
    'Regexp.new': FUNCTIONS.makeRegex,
    'Regexp.escape Regexp.quote': FUNCTIONS.quoteRegex,
    'Regexp.union': uniteRegexes,
    'sprintf format': formatWithPercents,
  },
  // The order in which files are loaded seldom matters, so sorting is taken to change nothing.
  identityMethods: ['freeze', 'dup', 'to_s', 'to_a', 'sort', 'sort_by', 'uniq'],
  methodNames: {
    downcase: 'toLowerCase',
    upcase: 'toUpperCase',
    strip: 'trim',
    'each each_with_index': 'forEach',
    'append add': 'push',
  },
  findMember,
}
