import { posix } from 'node:path'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Runtime } from '../../evaluate/host.js'
import { absolutePath } from '../../evaluate/paths.js'
import type { List } from '../../evaluate/values.js'
import {
  force,
  is,
  itemsOf,
  join,
  likely,
  list,
  type Site,
  unknown,
  unknownArguments,
  type Value,
} from '../../evaluate/values.js'
import { formatWithPercents } from '../shared/formats.js'
import { FUNCTIONS, type StandardLibrary } from '../shared/library.js'
import { namespacedRuntime } from '../shared/namespaced.js'
import { go } from './index.js'
import { namespaceOfFolder, namespaceOfImport } from './packages.js'
import { copyStruct, declareType, findAbsentMember, findGoMethods, makeZero } from './structs.js'

/** Gives the pairs of key and value that `range` walks through. */
function rangeOver([collection]: Value[]): Value {
  if (is(collection, 'struct')) return list([...collection.fields].map(([key, slot]) => list([key, force(slot)])))

  const { items, doubtful } = itemsOf(collection)
  const pairs = items.map((item, index) => list([index, item]))
  return list(pairs, doubtful)
}

/** A call that gives several values. Of the project's own functions, only the first is kept. */
interface Results extends List {
  areResults: true
}

/** Few functions return more values than this. */
const USUAL_MAX_RESULTS = 4

function spreadResults([value]: Value[]): Value {
  return is(value, 'list') && 'areResults' in value ? value : list([value, ...unknownArguments(USUAL_MAX_RESULTS)])
}

/** `runtime.Caller(0)` tells the file that calls it. */
function describeCaller({ file }: Site, { modules }: Evaluator): Results {
  return { ...list([unknown(), absolutePath(modules.sources.workspace, file.path), unknown(), true]), areResults: true }
}

function append([slice, ...added]: Value[]): Value {
  const { items, doubtful } = itemsOf(likely(slice))
  return list([...items, ...added], doubtful)
}

function split([text, separator]: Value[]): Value {
  const usual = likely(text)
  return typeof usual === 'string' && typeof separator === 'string' ? list(usual.split(separator)) : unknown()
}

function joinPath(parts: Value[]): Value {
  return FUNCTIONS.joinPath(parts.map(likely))
}

/** A file system stands here for its folder, and a glob for the files that it finds. */
const GO_LIBRARY: StandardLibrary = {
  functions: {
    append,
    'filepath.Join path.Join fs.Sub': joinPath,
    'filepath.Dir path.Dir': FUNCTIONS.dirname,
    'filepath.Clean path.Clean filepath.FromSlash filepath.ToSlash os.DirFS': ([path]) => path,
    'filepath.Glob': ([pattern]) => list([pattern]),
    'fmt.Sprintf': formatWithPercents,
    'strings.Join': ([items, separator]) => join(itemsOf(items), separator),
    'strings.Split': split,
    'regexp.MustCompile regexp.Compile': FUNCTIONS.makeRegex,
    'regexp.QuoteMeta': FUNCTIONS.quoteRegex,
    'flag.String pflag.String': ([, usual]) => unknown(usual),
  },
}

const packages = namespacedRuntime({
  languages: [go],
  namespaceOf: (_, path) => namespaceOfFolder(posix.dirname(path)),
  library: GO_LIBRARY,
  namespaceOfImport,
  intrinsics: {
    __range: rangeOver,
    __results: spreadResults,
    __copy: copyStruct,
    __type: declareType,
    __zero: makeZero,
  },
})

export const goRuntime: Runtime = {
  ...packages,

  findMethod(value, site, evaluator) {
    const methods = findGoMethods(value, site, evaluator)
    return methods.length === 1 ? methods[0]?.closure : undefined
  },

  libraryCall(call, evaluator) {
    const asksForOwnFile = call.callee.module === 'runtime' && call.name === 'Caller' && call.args[0] === 0
    return asksForOwnFile ? { value: describeCaller(call, evaluator) } : packages.libraryCall(call, evaluator)
  },

  builtInMember(value, key, evaluator) {
    const isPackage = is(value, 'struct') && value.lookup !== undefined
    return isPackage ? packages.builtInMember(value, key, evaluator) : findAbsentMember(value, key, evaluator)
  },
}
