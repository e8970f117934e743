/** Follows the functions of Node and of the glob packages that deal with paths and files. */

import { posix } from 'node:path'
import type { Evaluator } from '../../evaluate/evaluator.js'
import { absolutePath, workspacePath } from '../../evaluate/paths.js'
import { type Call, is, likely, list, native, struct, unknown, type Value } from '../../evaluate/values.js'
import type { Workspace } from '../../workspace/workspace.js'
import { compute, type PureFunction } from '../shared/compute.js'

export interface CallContext {
  site: Call
  evaluator: Evaluator
  workspace: Workspace
  /** The working directory is taken to be the folder of the package, where npm starts its scripts. */
  cwd: string
}

export type ScriptFunction = (args: Value[], context: CallContext) => Value

/** Gives the path in the workspace that a string or a URL stands for. */
function pathIn(value: Value, { workspace, cwd, evaluator }: CallContext): string | undefined {
  const text = likely(is(value, 'struct') ? evaluator.member(value, 'href') : value)
  return typeof text === 'string' ? workspacePath(workspace, text, cwd) : undefined
}

function makeUrl(href: Value): Value {
  const pathname = compute((text: string) => text.replace(/^file:\/\//, ''), [href])
  return struct(Object.entries({ href, pathname, toString: native(() => href) }))
}

function resolveUrl(href: string, base?: string): string {
  return decodeURI(new URL(href, base).href)
}

/** A path that is made of a likely part is only likely itself. */
function followPathFunction(pure: PureFunction): ScriptFunction {
  return (args) => {
    const result = compute(pure, args.map(likely))
    return args.every((arg) => likely(arg) === arg) ? result : unknown(result)
  }
}

function resolvePath(args: Value[], context: CallContext): Value {
  return followPathFunction(posix.resolve)([absolutePath(context.workspace, context.cwd), ...args], context)
}

function convertUrlToPath([url]: Value[], context: CallContext): Value {
  const path = pathIn(url, context)
  return path === undefined ? unknown() : absolutePath(context.workspace, path)
}

/** The text of a file that is not there still tells which call asked for it. */
function readFile([file]: Value[], context: CallContext): Value {
  const path = pathIn(file, context)
  const text = path === undefined ? '' : context.workspace.textOf(path)
  return text || { ...unknown(), from: context.site }
}

function listFolder([folder, options]: Value[], context: CallContext): Value {
  const path = pathIn(folder, context)
  if (path === undefined || options !== undefined || context.workspace.kindOf(path) !== 'directory') return unknown()
  return list(context.workspace.entries(path).map(({ name }) => name))
}

/** The files are absolute where the pattern is. */
function listGlob([pattern, options]: Value[], context: CallContext): Value {
  const { workspace, evaluator } = context
  const cwdOption = is(options, 'struct') ? evaluator.member(options, 'cwd') : undefined
  const directory = pathIn(cwdOption ?? '.', context)
  if (typeof pattern !== 'string' || directory === undefined) return unknown()

  const files = workspace.glob([workspacePath(workspace, pattern, directory)])
  const absolute = files.map((file) => absolutePath(workspace, file))
  if (pattern.startsWith('/')) return list(absolute)
  return list(absolute.map((file) => posix.relative(absolutePath(workspace, directory), file)))
}

export const FILE_FUNCTIONS: Record<string, ScriptFunction> = {
  URL: ([path, base]) => makeUrl(compute(resolveUrl, [path, base])),
  'url.fileURLToPath': convertUrlToPath,
  'url.pathToFileURL': ([path]) => makeUrl(path),
  'process.cwd': (_, { workspace, cwd }) => absolutePath(workspace, cwd),

  'path.join': followPathFunction(posix.join),
  'path.dirname': followPathFunction(posix.dirname),
  'path.basename': followPathFunction(posix.basename),
  'path.extname': followPathFunction(posix.extname),
  'path.normalize': followPathFunction(posix.normalize),
  'path.relative': followPathFunction(posix.relative),
  'path.resolve': resolvePath,

  'fs.readFileSync': readFile,
  'fs.readdirSync': listFolder,
  'fs.globSync glob.sync glob.globSync fast-glob.sync': listGlob,
}
