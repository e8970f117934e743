import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Runtime } from '../../evaluate/host.js'
import type { List, Site, Value } from '../../evaluate/values.js'
import { concat, is, isText, list, native, truthOf, unknown } from '../../evaluate/values.js'
import { formatWithBraces } from '../shared/formats.js'
import type { StandardLibrary } from '../shared/library.js'
import { FUNCTIONS } from '../shared/library.js'
import { namespacedRuntime } from '../shared/namespaced.js'
import { rust } from './index.js'

/** A list stands for an iterator too, and for an `Option`, as a list of one item or none. */
function findListMethod(source: List, key: string, evaluator: Evaluator): Value {
  const testItems = (predicate: Value, site: Site, decisive: boolean): Value => {
    const truths = source.items.map((item) => truthOf(evaluator.call(predicate, [item], site)))
    if (source.doubtful) return unknown()
    if (truths.includes(decisive)) return decisive
    return truths.includes(undefined) ? unknown() : !decisive
  }
  const [first] = source.items

  switch (key) {
    case 'any':
    case 'is_some_and':
      return native(([predicate], site) => testItems(predicate, site, true))
    case 'all':
    case 'is_none_or':
      return native(([predicate], site) => testItems(predicate, site, false))
    case 'is_empty':
      return native(() => (source.doubtful ? unknown() : first === undefined))
    case 'map_or':
      return native(([fallback, map], site) => (first === undefined ? fallback : evaluator.call(map, [first], site)))
    default:
      return undefined
  }
}

function findMember(value: Value, key: string, evaluator: Evaluator): Value {
  if (is(value, 'list')) return findListMethod(value, key, evaluator)
  return isText(value) && key === 'join' ? native(([part]) => FUNCTIONS.joinPath([value, part])) : undefined
}

/** Cargo runs a test in the folder of its crate, so that folder is the current one. */
function readVariable([name]: Value[]): Value {
  return name === 'CARGO_MANIFEST_DIR' ? '.' : unknown()
}

const RUST_LIBRARY: StandardLibrary = {
  functions: {
    'Path.new PathBuf.from String.from': ([text]) => text,
    'env! env.var': readVariable,
    'env.current_dir': () => '.',
    'concat!': concat,
    'format!': formatWithBraces,
    'vec!': (items) => list(items),
  },
  identityMethods: [
    ...['to_string', 'to_owned', 'as_str', 'as_ref', 'into', 'clone', 'to_path_buf', 'unwrap', 'expect'],
    ...['iter', 'into_iter', 'cloned', 'collect'],
  ],
  methodNames: {
    contains: 'includes',
    chain: 'concat',
    flat_map: 'flatMap',
    starts_with: 'startsWith',
    ends_with: 'endsWith',
    to_lowercase: 'toLowerCase',
  },
  findMember,
}

/** Modules are not told apart, so all the files of a project share one namespace. */
export const rustRuntime: Runtime = namespacedRuntime({
  languages: [rust],
  namespaceOf: () => 'crate',
  library: RUST_LIBRARY,
})
