/** How ES modules and CommonJS meet, and what TypeScript, Babel and esbuild emit to compile one into the other. */
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Intrinsic } from '../../evaluate/host.js'
import { addFallbacks, setMember } from '../../evaluate/members.js'
import { deferred, force, is, type Site, struct, type Value } from '../../evaluate/values.js'
import { importMember } from '../shared/library.js'

/** Compilers set this field on the exports of what was an ES module. */
export const ES_MODULE_MARKER = '__esModule'

/** The default export of a CommonJS module is the whole of its exports. */
export function importScriptName(exports: Value, name: string, evaluator: Evaluator): Value {
  const isEsModule = is(exports, 'struct') && exports.fields.has(ES_MODULE_MARKER)
  return name === 'default' && !isEsModule ? exports : importMember(exports, name, evaluator)
}

function addDefault([exports]: Value[], _: Site, evaluator: Evaluator): Value {
  return { ...struct([['default', importScriptName(exports, 'default', evaluator)]]), fallbacks: [exports] }
}

function exportAll(from: Value, to: Value): undefined {
  if (is(to, 'struct')) addFallbacks(to, [from])
}

function markAsEsModule([exports]: Value[], _: Site, evaluator: Evaluator): Value {
  setMember(exports, ES_MODULE_MARKER, true, evaluator)
  return exports
}

function exportGetters([exports, getters]: Value[], site: Site, evaluator: Evaluator): undefined {
  if (!is(getters, 'struct')) return

  for (const [key, getter] of getters.fields) {
    const slot = deferred(() => evaluator.call(force(getter), [], site))
    setMember(exports, key, slot, evaluator)
  }
}

export const COMPILER_HELPERS: Record<string, Intrinsic> = {
  __importDefault: addDefault,
  __importStar: addDefault,
  __toESM: addDefault,
  _interopRequireDefault: addDefault,
  _interopRequireWildcard: addDefault,
  __exportStar: ([from, to]) => exportAll(from, to),
  __reExport: ([to, from]) => exportAll(from, to),
  __toCommonJS: markAsEsModule,
  __export: exportGetters,
}
