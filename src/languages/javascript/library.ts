import { posix } from 'node:path'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Handled } from '../../evaluate/host.js'
import { copyFields, setMember } from '../../evaluate/members.js'
import { absolutePath, workspacePath } from '../../evaluate/paths.js'
import {
  type Call,
  deferred,
  force,
  is,
  itemsOf,
  lazily,
  likely,
  list,
  native,
  type Slot,
  struct,
  textOf,
  truthOf,
  unknown,
  type Value,
} from '../../evaluate/values.js'
import { ANY_TEXT, type MaybeText } from '../../model/text.js'
import type { Workspace } from '../../workspace/workspace.js'
import { callIndirectly, computed } from './built-ins.js'
import { packageDirectory } from './packages.js'

interface Context {
  site: Call
  evaluator: Evaluator
  workspace: Workspace
  /** Runners start in the folder of the package. */
  cwd: string
}

type LibraryFunction = (args: Value[], context: Context) => Value

function entriesOf(value: Value, pick: (key: Value, field: () => Value) => Value): Value {
  if (!is(value, 'struct')) return list([pick(unknown(), unknown)], true)
  const own = [...value.fields]
    .filter(([key]) => key !== '__esModule')
    .map(([key, slot]) => pick(key, () => force(slot)))
  const inherited = (value.fallbacks ?? []).map((fallback) => itemsOf(entriesOf(force(fallback), pick)))
  return list(
    [...own, ...inherited.flatMap((each) => each.items)],
    inherited.some((each) => each.doubtful),
  )
}

function toRegex([source, flags]: Value[]): Value {
  const text: MaybeText = is(source, 'regex') ? source.source : textOf(source)
  if (flags === undefined) return { kind: 'regex', source: text, flags: is(source, 'regex') ? source.flags : '' }
  return typeof flags === 'string'
    ? { kind: 'regex', source: text, flags }
    : { kind: 'regex', source: ANY_TEXT, flags: '' }
}

/** A URL is an object with an `href`. */
function pathIn(value: Value, { workspace, cwd, evaluator }: Context): string | undefined {
  const text = likely(is(value, 'struct') ? evaluator.member(value, 'href') : value)
  return typeof text === 'string' ? workspacePath(workspace, text, cwd) : undefined
}

function url(href: Value): Value {
  const pathname = computed((text: string) => text.replace(/^file:\/\//, ''), [href])
  return struct([
    ['href', href],
    ['pathname', pathname],
    ['toString', native(() => href)],
  ])
}

function pathFunction(compute: (...args: never[]) => unknown): LibraryFunction {
  return (args) => {
    const known = args.every((arg) => likely(arg) === arg)
    const result = computed(compute, args.map(likely))
    return known ? result : unknown(result)
  }
}

function globbed(args: Value[], context: Context): Value {
  const directory = pathIn(is(args[1], 'struct') ? (context.evaluator.member(args[1], 'cwd') ?? '.') : '.', context)
  const [pattern] = args
  if (typeof pattern !== 'string' || directory === undefined) return unknown()
  const { workspace } = context
  const absolute = workspace
    .glob([workspacePath(workspace, pattern, directory)])
    .map((file) => absolutePath(workspace, file))
  return list(
    pattern.startsWith('/')
      ? absolute
      : absolute.map((file) => posix.relative(absolutePath(workspace, directory), file)),
  )
}

const first: LibraryFunction = ([value]) => value

/** Lists and objects may hold themselves. So a field is copied when it is read, and a list in a list is not copied. */
function copyOf(value: Value): Value {
  const copyLater = (slot: Slot): Slot => lazily(() => copyOf(force(slot)))
  if (is(value, 'list'))
    return list(
      value.items.map((item) => (is(item, 'list') ? unknown(item) : copyOf(item))),
      value.doubtful,
    )
  if (!is(value, 'struct')) return value
  return { ...value, fields: new Map([...value.fields].map(([key, slot]) => [key, copyLater(slot)])) }
}

/** A round trip through JSON is a common way to copy data. */
function parseJson([text]: Value[]): Value {
  const written = is(text, 'unknown') ? text.from : undefined
  const isRoundTrip = written?.callee.path.join('.') === 'JSON.stringify' && !written.args[1]
  return isRoundTrip ? copyOf(written.args[0]) : computed(JSON.parse, [text])
}

const LIBRARY: Record<string, LibraryFunction> = {
  RegExp: toRegex,
  String: ([value]) => textOf(value),
  Boolean: ([value]) => truthOf(value) ?? unknown(),
  URL: ([path, base]) =>
    url(computed((href: string, from?: string) => decodeURI(new URL(href, from).href), [path, base])),
  'JSON.parse': parseJson,
  structuredClone: ([value]) => copyOf(value),
  'Array.isArray': ([value]) => (is(value, 'unknown') ? unknown() : is(value, 'list')),
  'Array.from': (args) => (args.length === 1 ? itemsOf(args[0]) : unknown()),
  'Promise.resolve': first,
  'Object.freeze': first,
  'Object.keys': ([value]) => entriesOf(value, (key) => key),
  'Object.values': ([value]) => entriesOf(value, (_, field) => field()),
  'Object.entries': ([value]) => entriesOf(value, (key, field) => list([key, field()])),
  'Object.fromEntries': ([entries], { evaluator }) => {
    const result = struct()
    for (const entry of itemsOf(entries).items)
      setMember(result, evaluator.member(entry, '0'), evaluator.member(entry, '1'), evaluator)
    return result
  },
  'Object.assign': ([target, ...sources]) => {
    if (is(target, 'struct')) for (const source of sources) copyFields(source, target)
    return target
  },
  'Object.defineProperty': ([target, key, descriptor], { evaluator, site }) => {
    const get = evaluator.member(descriptor, 'get')
    const slot = get ? deferred(() => evaluator.call(get, [], site, target)) : evaluator.member(descriptor, 'value')
    setMember(target, key, slot, evaluator)
    return target
  },
  'process.cwd': (_, { workspace, cwd }) => absolutePath(workspace, cwd),
  'path.join': pathFunction(posix.join),
  'path.dirname': pathFunction(posix.dirname),
  'path.basename': pathFunction(posix.basename),
  'path.extname': pathFunction(posix.extname),
  'path.normalize': pathFunction(posix.normalize),
  'path.relative': pathFunction(posix.relative),
  'path.resolve': (args, context) =>
    pathFunction(posix.resolve)([absolutePath(context.workspace, context.cwd), ...args], context),
  'url.fileURLToPath': ([value], context) => {
    const path = pathIn(value, context)
    return path === undefined ? unknown() : absolutePath(context.workspace, path)
  },
  'url.pathToFileURL': ([path]) => url(path),
  'fs.readFileSync': ([value], context) => {
    const path = pathIn(value, context)
    return (path !== undefined && context.workspace.textOf(path)) || { ...unknown(), from: context.site }
  },
  'fs.readdirSync': ([value, options], context) => {
    const path = pathIn(value, context)
    if (path === undefined || options !== undefined || context.workspace.kindOf(path) !== 'directory') return unknown()
    return list(context.workspace.entries(path).map((entry) => entry.name))
  },
  'glob.sync': globbed,
  'glob.globSync': globbed,
  'fast-glob.sync': globbed,
  'fs.globSync': globbed,
}

export function libraryCall(call: Call, evaluator: Evaluator): Handled {
  const { module, path } = call.callee
  const method = path.at(-1) ?? ''
  if (path.length > 1 && ['call', 'apply', 'bind'].includes(method)) {
    const callee = { ...call.callee, path: path.slice(0, -1) }
    return {
      value:
        method === 'bind' && call.args.length < 2 ? callee : callIndirectly(callee, method, call.args, call, evaluator),
    }
  }
  const name = [...(module ? [module] : []), ...path.filter((part) => part !== 'posix')].join('.')
  if (!Object.hasOwn(LIBRARY, name)) return undefined
  const { workspace } = evaluator.modules.sources
  const cwd = packageDirectory(workspace, posix.dirname(call.file.path)) ?? '.'
  return { value: LIBRARY[name]?.(call.args, { site: call, evaluator, workspace, cwd }) }
}
