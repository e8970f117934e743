import { posix } from 'node:path'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Resolution, Runtime } from '../../evaluate/host.js'
import type { Module } from '../../evaluate/modules.js'
import { absolutePath, workspacePath } from '../../evaluate/paths.js'
import { concat, force, is, isText, struct, textOf, unknown, type Value } from '../../evaluate/values.js'
import { isInstalled } from '../../workspace/installed.js'
import type { Workspace } from '../../workspace/workspace.js'
import { followLibrary } from '../shared/library.js'
import { ruby } from './index.js'
import { RUBY_LIBRARY } from './library.js'

const EMBEDDED_FLAGS = ['m', 'i', 'x']

/** Ruby's test runners put these folders of a project on the load path. */
const LOAD_FOLDERS = ['lib', '.', 'spec', 'test']

/** It finds a name that no library is likely to share with a file of the project. */
const TELLING_NAME = /^[^./].*\/|^[^./]*step/

/** Finds a file in a folder that a Gemfile, a flag or `$LOAD_PATH` may have put on the load path. */
function findOnAnyLoadPath(workspace: Workspace, path: string): string | undefined {
  if (!TELLING_NAME.test(path)) return undefined

  const found = workspace.ownFiles().filter((file) => file.endsWith(`/${path}`))
  return found.find((file) => file.endsWith(`/lib/${path}`)) ?? found[0]
}

/** The load path is not known, so it is taken to hold each folder above the file, with its usual folders of code. */
function resolveRequire(workspace: Workspace, specifier: string, fromFile: string): Resolution {
  const directory = posix.dirname(fromFile)
  const loadPath = workspace
    .ancestors(directory)
    .flatMap((folder) => LOAD_FOLDERS.map((name) => posix.join(folder, name)))
  const bases = /^\.\.?\//.test(specifier) ? [directory, ...loadPath] : loadPath

  // The lowering puts `./` before the argument of `require_relative`, even before an absolute path.
  const path = specifier.replace(/^\.\/(?=\/)/, '').replace(/(\.rb)?$/, '.rb')
  const candidates = bases.map((base) => workspacePath(workspace, path, base))
  const file = candidates.find((found) => workspace.isFile(found)) ?? findOnAnyLoadPath(workspace, path)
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
export function embedInRegex(value: Value): Value {
  if (!is(value, 'regex')) return value

  const on = [...value.flags].filter((flag) => EMBEDDED_FLAGS.includes(flag))
  const off = EMBEDDED_FLAGS.filter((flag) => !on.includes(flag))
  return concat([`(?${on.join('')}-${off.join('')}:`, value.source, ')'])
}

function append([target, addition]: Value[]): Value {
  if (!is(target, 'list')) return isText(target) ? concat([target, addition]) : unknown()

  target.items = [...target.items, addition]
  return target
}

export const rubyRuntime: Runtime = {
  languages: [ruby],
  resolver: (workspace, host) => ({
    resolve(specifier, fromFile) {
      if (host.isRunner(specifier)) return { external: specifier }

      // A gem looks for its own files first, and the project for its own.
      const findOwn = (): Resolution => resolveRequire(workspace, specifier, fromFile)
      const own = isInstalled(workspace, fromFile) ? undefined : findOwn()
      return own && 'file' in own ? own : (host.findInstalled?.(specifier, fromFile) ?? own ?? findOwn())
    },
  }),
  mentionedImports: () => [],
  enter: enterModule,
  dataModule: () => unknown(),
  importName: () => unknown(),
  ...followLibrary(RUBY_LIBRARY),
  intrinsics: {
    __regex: ([source, flags]) => ({ kind: 'regex', source: textOf(source), flags: String(flags) }),
    __embed: ([value]) => embedInRegex(value),
    __append: append,
  },
}
