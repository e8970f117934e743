import { posix } from 'node:path'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Runtime } from '../../evaluate/host.js'
import type { Module } from '../../evaluate/modules.js'
import { absolutePath } from '../../evaluate/paths.js'
import {
  type Closure,
  force,
  fromData,
  is,
  isPrimitive,
  native,
  type Site,
  type Struct,
  struct,
  unknown,
  type Value,
} from '../../evaluate/values.js'
import type { Workspace } from '../../workspace/workspace.js'
import { builtInMember } from '../shared/built-ins.js'
import { javascript } from './index.js'
import { COMPILER_HELPERS, ES_MODULE_MARKER, importScriptName } from './interop.js'
import { callScriptLibrary, makeRequire } from './library.js'
import { ScriptResolver } from './resolver.js'

const MENTIONED_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"`]([^'"`\s]+)['"`]/g

/** Makes a record that has these fields, and may have any other. */
function openRecord(fields: Record<string, Value>): Struct {
  return { ...struct(Object.entries(fields)), fallbacks: [unknown()] }
}

/** A file may be CommonJS or an ES module, so it gets the variables of both. */
function enterModule({ scope, declared }: Module, evaluator: Evaluator): () => Value {
  const { modules } = evaluator
  const filename = absolutePath(modules.sources.workspace, scope.file.path)
  const dirname = posix.dirname(filename)
  const module = openRecord({ exports: declared })

  const variables = {
    module,
    exports: declared,
    require: makeRequire(scope.file, evaluator),
    __filename: filename,
    __dirname: dirname,
    'import.meta': openRecord({
      url: `file://${filename}`,
      filename,
      dirname,
      resolve: makeResolve(evaluator, 'file://'),
    }),
  }
  for (const [name, value] of Object.entries(variables)) scope.define(name, value)

  return () => force(module.fields.get('exports'))
}

/** Makes `require.resolve`, or with the scheme of a URL `import.meta.resolve`. A package that is not read gives no path. */
function makeResolve({ modules }: Evaluator, scheme = ''): Value {
  return native(([specifier], { file }) => {
    if (typeof specifier !== 'string') return unknown()

    const found = modules.resolver.resolve(specifier, file.path)
    if (!('file' in found) && !specifier.startsWith('.')) return unknown()

    const path = 'file' in found ? found.file : posix.join(posix.dirname(file.path), specifier)
    return scheme + absolutePath(modules.sources.workspace, path)
  })
}

/** A bundler gives a feature that is imported as its text. */
function readDataModule(path: string, workspace: Workspace): Value {
  if (path.endsWith('.feature')) return workspace.textOf(path)
  return (path.endsWith('.json') && fromData(workspace.json(path))) || unknown()
}

function applyTypeof(value: Value): Value {
  if (isPrimitive(value)) return typeof value
  if (value.kind === 'unknown') return unknown()
  if (value.kind === 'partial') return 'string'
  return ['closure', 'class', 'native'].includes(value.kind) ? 'function' : 'object'
}

/** Only the test for a regex is followed, since wrappers of step functions use it on their patterns. */
function applyInstanceof(value: Value, type: Value): Value {
  const isRegExpClass = is(type, 'unknown') && type.path.join() === 'RegExp'
  return isRegExpClass && !is(value, 'unknown') ? is(value, 'regex') : unknown()
}

function constructFromFunction(callee: Closure, args: Value[], site: Site, evaluator: Evaluator): Value {
  const instance = { ...struct(), fallbacks: [evaluator.member(callee, 'prototype')] }
  const result = evaluator.call(callee, args, site, instance)
  return isPrimitive(result) ? instance : result
}

export const javascriptRuntime: Runtime = {
  languages: [javascript],
  resolver: (workspace, host) => new ScriptResolver(workspace, host),
  mentionedImports: (text) => Array.from(text.matchAll(MENTIONED_IMPORT), ([, specifier = '']) => specifier),
  enter: enterModule,
  dataModule: readDataModule,
  importName: importScriptName,
  builtInMember: (value, key, evaluator) =>
    key === 'resolve' && is(value, 'native') ? makeResolve(evaluator) : builtInMember(value, key, evaluator),
  libraryCall: callScriptLibrary,
  intrinsics: COMPILER_HELPERS,
  operators: { typeof: applyTypeof, void: () => undefined, instanceof: applyInstanceof },
  construct: constructFromFunction,
  argumentsVariable: 'arguments',
  environmentModule: 'process',
  exportMarker: ES_MODULE_MARKER,
  // A module that serves several loaders usually replaces `module.exports` under a condition.
  alwaysAssignedField: 'exports',
}
