/** Follows the part of JavaScript's standard library that glue and configs use to build their values. */

import { posix } from 'node:path'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Handled } from '../../evaluate/host.js'
import { copyFields, setMember } from '../../evaluate/members.js'
import {
  type Call,
  deferred,
  force,
  is,
  itemsOf,
  lazily,
  list,
  native,
  type Slot,
  struct,
  textOf,
  truthOf,
  unknown,
  type Value,
} from '../../evaluate/values.js'
import { ANY_TEXT } from '../../model/text.js'
import type { SourceFile } from '../../syntax/source-file.js'
import { expandKeys } from '../../util/collections.js'
import { callIndirectly, INDIRECT_CALLS } from '../shared/built-ins.js'
import { compute } from '../shared/compute.js'
import { type CallContext, FILE_FUNCTIONS, type ScriptFunction } from './file-functions.js'
import { ES_MODULE_MARKER } from './interop.js'
import { packageDirectory } from './packages.js'

/** Lists something for each field of a record. The value of a field is worked out only if `pick` asks for it. */
function mapFields(value: Value, pick: (key: Value, read: () => Value) => Value): Value {
  if (!is(value, 'struct')) return list([pick(unknown(), unknown)], true)

  const own = [...value.fields]
    .filter(([key]) => key !== ES_MODULE_MARKER)
    .map(([key, slot]) => pick(key, () => force(slot)))
  const inherited = (value.fallbacks ?? []).map((fallback) => itemsOf(mapFields(force(fallback), pick)))

  const isDoubtful = inherited.some(({ doubtful }) => doubtful)
  return list([...own, ...inherited.flatMap(({ items }) => items)], isDoubtful)
}

function makeRegex([pattern, flags]: Value[]): Value {
  const original = is(pattern, 'regex') ? pattern : { source: textOf(pattern), flags: '' }
  if (flags !== undefined && typeof flags !== 'string') return { kind: 'regex', source: ANY_TEXT, flags: '' }
  return { kind: 'regex', source: original.source, flags: flags ?? original.flags }
}

/** Lists and objects may hold themselves. So a field is copied when it is read, and a list in a list is not copied. */
function copyDeeply(value: Value): Value {
  if (is(value, 'list')) {
    const items = value.items.map((item) => (is(item, 'list') ? unknown(item) : copyDeeply(item)))
    return list(items, value.doubtful)
  }
  if (!is(value, 'struct')) return value

  const copyLater = (slot: Slot): Slot => lazily(() => copyDeeply(force(slot)))
  return { ...value, fields: new Map([...value.fields].map(([key, slot]) => [key, copyLater(slot)])) }
}

/** A round trip through JSON is a common way to copy data. */
function parseJson([text]: Value[]): Value {
  const written = is(text, 'unknown') ? text.from : undefined
  const isRoundTrip = written?.callee.path.join('.') === 'JSON.stringify' && !written.args[1]
  return isRoundTrip ? copyDeeply(written.args[0]) : compute(JSON.parse, [text])
}

function makeRecord([entries]: Value[], { evaluator }: CallContext): Value {
  const record = struct()
  for (const entry of itemsOf(entries).items)
    setMember(record, evaluator.member(entry, '0'), evaluator.member(entry, '1'), evaluator)
  return record
}

function assignFields([target, ...sources]: Value[]): Value {
  if (is(target, 'struct')) for (const source of sources) copyFields(source, target)
  return target
}

function defineProperty([target, key, descriptor]: Value[], { evaluator, site }: CallContext): Value {
  const getter = evaluator.member(descriptor, 'get')
  const slot = getter ? deferred(() => evaluator.call(getter, [], site, target)) : evaluator.member(descriptor, 'value')
  setMember(target, key, slot, evaluator)
  return target
}

export function makeRequire(file: SourceFile, { modules }: Evaluator): Value {
  return native(([specifier], site) => force(modules.import(specifier, { ...site, file }, true)))
}

const SCRIPT_FUNCTIONS = expandKeys<ScriptFunction>({
  RegExp: makeRegex,
  String: ([value]) => textOf(value),
  Boolean: ([value]) => truthOf(value) ?? unknown(),
  'JSON.parse': parseJson,
  structuredClone: ([value]) => copyDeeply(value),
  'Promise.resolve Object.freeze': ([value]) => value,

  'Array.isArray': ([value]) => (is(value, 'unknown') ? unknown() : is(value, 'list')),
  'Array.from': (args) => (args.length === 1 ? itemsOf(args[0]) : unknown()),

  'Object.keys': ([value]) => mapFields(value, (key) => key),
  'Object.values': ([value]) => mapFields(value, (_, read) => read()),
  'Object.entries': ([value]) => mapFields(value, (key, read) => list([key, read()])),
  'Object.fromEntries': makeRecord,
  'Object.assign': assignFields,
  'Object.defineProperty': defineProperty,

  'module.createRequire': (_, { site, evaluator }) => makeRequire(site.file, evaluator),
  ...FILE_FUNCTIONS,
})

/** Follows `call`, `apply` or `bind` of an unknown function, such as the runner's. */
function callUnknownIndirectly(call: Call, method: string, evaluator: Evaluator): Value {
  const callee = { ...call.callee, path: call.callee.path.slice(0, -1) }
  const bindsOnlyThis = method === 'bind' && call.args.length < 2
  return bindsOnlyThis ? callee : callIndirectly(callee, method, call.args, call, evaluator)
}

export function callScriptLibrary(call: Call, evaluator: Evaluator): Handled {
  const { module, path } = call.callee
  const method = path.at(-1) ?? ''
  if (path.length > 1 && INDIRECT_CALLS.includes(method))
    return { value: callUnknownIndirectly(call, method, evaluator) }

  const name = [...(module ? [module] : []), ...path.filter((part) => part !== 'posix')].join('.')
  const run = SCRIPT_FUNCTIONS.get(name)
  if (!run) return undefined

  const { workspace } = evaluator.modules.sources
  const cwd = packageDirectory(workspace, posix.dirname(call.file.path)) ?? '.'
  return { value: run(call.args, { site: call, evaluator, workspace, cwd }) }
}
