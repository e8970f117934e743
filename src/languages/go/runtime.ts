import { posix } from 'node:path'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Runtime } from '../../evaluate/host.js'
import {
  force,
  is,
  itemsOf,
  join,
  list,
  type Site,
  type Unknown,
  unknownNamed,
  type Value,
} from '../../evaluate/values.js'
import { readGoModule } from '../../manifests/go-mod.js'
import type { Workspace } from '../../workspace/workspace.js'
import { formatWithPercents } from '../shared/formats.js'
import { FUNCTIONS, type StandardLibrary } from '../shared/library.js'
import { namespacedRuntime } from '../shared/namespaced.js'
import { go } from './index.js'
import { goMethodKey } from './lowering.js'

function dottedFolder(folder: string): string {
  return folder.replaceAll('.', '_').replaceAll('/', '.')
}

/** Finds the go.mod that a file belongs to. */
export function findGoMod(workspace: Workspace, file: string): string {
  const folders = workspace.ancestors(posix.dirname(file)).filter((folder) => !folder.startsWith('..'))
  return folders.map((folder) => posix.join(folder, 'go.mod')).find((path) => workspace.isFile(path)) ?? 'go.mod'
}

/** A package of the project is known by its folder. Any other gets a name that no folder's package has. */
function namespaceOfImport(specifier: string, fromFile: string, workspace: Workspace): string {
  const goMod = findGoMod(workspace, fromFile)
  const moduleName = readGoModule(workspace, goMod).path
  if (moduleName === undefined || !`${specifier}/`.startsWith(`${moduleName}/`)) return `-${specifier}`
  return dottedFolder(posix.join(goMod, '..', specifier.slice(moduleName.length + 1)))
}

/** Gives the pairs of key and value that `range` walks through. */
function rangeOver([collection]: Value[]): Value {
  if (is(collection, 'struct')) return list([...collection.fields].map(([key, slot]) => list([key, force(slot)])))

  const { items, doubtful } = itemsOf(collection)
  const pairs = items.map((item, index) => list([index, item]))
  return list(pairs, doubtful)
}

/** Types are not tracked, so a method is found by its name. Those in the package of `site` hide all others. */
export function findGoMethods(name: string, site: Site, evaluator: Evaluator): Value[] {
  const key = goMethodKey(name)
  const everywhere = evaluator.modules.all().flatMap(({ scope }) => (scope.variables.has(key) ? [scope] : []))
  const inPackage = everywhere.filter(({ file }) => posix.dirname(file.path) === posix.dirname(site.file.path))
  return (inPackage.length > 0 ? inPackage : everywhere).map(({ variables }) => force(variables.get(key)?.slot))
}

function findMethodValue({ module, path }: Unknown, site: Site, evaluator: Evaluator): Value {
  const isForeignFunction = module !== undefined && path.length === 1
  const methods = isForeignFunction ? [] : findGoMethods(path.at(-1) ?? '', site, evaluator)
  return methods.length === 1 ? methods[0] : undefined
}

const GO_LIBRARY: StandardLibrary = {
  functions: {
    'filepath.Join': FUNCTIONS.joinPath,
    'fmt.Sprintf': formatWithPercents,
    'strings.Join': ([items, separator]) => join(itemsOf(items), separator),
    'regexp.MustCompile regexp.Compile': FUNCTIONS.makeRegex,
    'regexp.QuoteMeta': FUNCTIONS.quoteRegex,
  },
}

const packages = namespacedRuntime({
  languages: [go],
  namespaceOf: (_, path) => dottedFolder(posix.dirname(path)),
  library: GO_LIBRARY,
  namespaceOfImport,
  intrinsics: { __range: rangeOver },
})

export const goRuntime: Runtime = {
  ...packages,
  findMethod: findMethodValue,
  builtInMember(value, key, evaluator) {
    const isPackage = is(value, 'struct') && value.lookup !== undefined
    // What is not a field of a value is one of its methods.
    return isPackage ? packages.builtInMember(value, key, evaluator) : unknownNamed(key)
  },
}
