import { posix } from 'node:path'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Runtime } from '../../evaluate/host.js'
import { setMember } from '../../evaluate/members.js'
import type { Module } from '../../evaluate/modules.js'
import { absolutePath } from '../../evaluate/paths.js'
import { deferred, force, fromData, is, native, type Site, struct, unknown, type Value } from '../../evaluate/values.js'
import { builtInMember } from './built-ins.js'
import { javascript } from './index.js'
import { libraryCall } from './library.js'
import { ScriptResolver } from './resolver.js'

function enter({ scope, declared }: Module, evaluator: Evaluator): () => Value {
  const filename = absolutePath(evaluator.modules.sources.workspace, scope.file.path)
  const dirname = posix.dirname(filename)
  const module = { ...struct([['exports', declared]]), fallbacks: [unknown()] }
  const meta = struct([
    ['url', `file://${filename}`],
    ['filename', filename],
    ['dirname', dirname],
  ])
  const require = native(([specifier], site) =>
    force(evaluator.modules.import(specifier, { ...site, file: scope.file }, true)),
  )
  const variables = {
    module,
    exports: declared,
    require,
    __filename: filename,
    __dirname: dirname,
    'import.meta': { ...meta, fallbacks: [unknown()] },
  }
  for (const [name, value] of Object.entries(variables)) scope.define(name, value)
  return () => force(module.fields.get('exports'))
}

/** `require.resolve`, for a file of the project. */
function resolveFile({ modules }: Evaluator): Value {
  return native(([specifier], { file }) => {
    if (typeof specifier !== 'string' || !specifier.startsWith('.')) return unknown()
    const found = modules.resolver.resolve(specifier, file.path)
    const path = 'file' in found ? found.file : posix.join(posix.dirname(file.path), specifier)
    return absolutePath(modules.sources.workspace, path)
  })
}

function importName(exports: Value, name: string, evaluator: Evaluator): Value {
  if (name === 'default' && !(is(exports, 'struct') && exports.fields.has('__esModule'))) return exports
  // The name survives an export that cannot be found, so that `Given` is still recognised.
  return evaluator.member(exports, name) ?? { kind: 'unknown', path: [name] }
}

function withDefault([exports]: Value[], _: Site, evaluator: Evaluator): Value {
  return { ...struct([['default', importName(exports, 'default', evaluator)]]), fallbacks: [exports] }
}

function exportAll(from: Value, to: Value): undefined {
  if (is(to, 'struct')) to.fallbacks = [...(to.fallbacks ?? []), from]
}

export const javascriptRuntime: Runtime = {
  languages: [javascript],
  resolver: (workspace, host) => new ScriptResolver(workspace, host),
  mentionedImports: (text) =>
    Array.from(
      text.matchAll(/\b(?:from|import|require)\s*\(?\s*['"`]([^'"`\s]+)['"`]/g),
      (match) => match[1] as string,
    ),
  enter,
  dataModule: (path, workspace) => (path.endsWith('.json') && fromData(workspace.json(path))) || unknown(),
  importName,
  builtInMember: (value, key, evaluator) =>
    key === 'resolve' && is(value, 'native') ? resolveFile(evaluator) : builtInMember(value, key, evaluator),
  libraryCall,
  // What TypeScript, Babel and esbuild emit for ES modules compiled to CommonJS.
  intrinsics: {
    __importDefault: withDefault,
    __importStar: withDefault,
    __toESM: withDefault,
    _interopRequireDefault: withDefault,
    _interopRequireWildcard: withDefault,
    __exportStar: ([from, to]) => exportAll(from, to),
    __reExport: ([to, from]) => exportAll(from, to),
    __toCommonJS: ([exports], _, evaluator) => {
      setMember(exports, '__esModule', true, evaluator)
      return exports
    },
    __export: ([target, getters], site, evaluator) => {
      for (const [key, get] of is(getters, 'struct') ? getters.fields : []) {
        setMember(
          target,
          key,
          deferred(() => evaluator.call(force(get), [], site)),
          evaluator,
        )
      }
      return undefined
    },
  },
}
