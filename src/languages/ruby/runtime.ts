import { posix } from 'node:path'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Resolution, Runtime } from '../../evaluate/host.js'
import type { Module } from '../../evaluate/modules.js'
import { absolutePath, workspacePath } from '../../evaluate/paths.js'
import { concat, force, is, struct, textOf, unknown, type Value } from '../../evaluate/values.js'
import type { Workspace } from '../../workspace/workspace.js'
import { followLibrary } from '../shared/library.js'
import { ruby } from './index.js'
import { RUBY_LIBRARY } from './library.js'

const EMBEDDED_FLAGS = ['m', 'i', 'x']

/** The load path is not known, so it is taken to hold each folder above the file, and its `lib`. */
function resolveRequire(workspace: Workspace, specifier: string, fromFile: string): Resolution {
  const directory = posix.dirname(fromFile)
  const loadPath = workspace.ancestors(directory).flatMap((folder) => [posix.join(folder, 'lib'), folder])
  const bases = /^\.\.?\//.test(specifier) ? [directory, ...loadPath] : loadPath

  // The lowering puts `./` before the argument of `require_relative`, even before an absolute path.
  const path = specifier.replace(/^\.\/(?=\/)/, '').replace(/(\.rb)?$/, '.rb')
  const file = bases.map((base) => workspacePath(workspace, path, base)).find((found) => workspace.isFile(found))
  return file ? { file } : { missing: specifier }
}

function enterModule({ scope }: Module, { modules }: Evaluator): () => Value {
  const path = absolutePath(modules.sources.workspace, scope.file.path)
  scope.define('__FILE__', path)
  scope.define('__dir__', posix.dirname(path))

  // Constants and methods are global, and the file that was loaded last wins.
  const lookup = (name: string): Value => {
    const declarer = modules.all().findLast((module) => module.scope.variables.has(name))
    return force(declarer?.scope.variables.get(name)?.slot)
  }
  scope.opened.push({ ...struct(), lookup })
  return () => undefined
}

/** A regex inside another keeps its own flags, as in `(?i-mx:...)`. */
function embedInRegex([value]: Value[]): Value {
  if (!is(value, 'regex')) return value

  const on = [...value.flags].filter((flag) => EMBEDDED_FLAGS.includes(flag))
  const off = EMBEDDED_FLAGS.filter((flag) => !on.includes(flag))
  return concat([`(?${on.join('')}-${off.join('')}:`, value.source, ')'])
}

export const rubyRuntime: Runtime = {
  languages: [ruby],
  resolver: (workspace, host) => ({
    resolve: (specifier, fromFile) =>
      host.isRunner(specifier) ? { external: specifier } : resolveRequire(workspace, specifier, fromFile),
  }),
  mentionedImports: () => [],
  enter: enterModule,
  dataModule: () => unknown(),
  importName: () => unknown(),
  ...followLibrary(RUBY_LIBRARY),
  intrinsics: {
    __regex: ([source, flags]) => ({ kind: 'regex', source: textOf(source), flags: String(flags) }),
    __embed: embedInRegex,
  },
}
