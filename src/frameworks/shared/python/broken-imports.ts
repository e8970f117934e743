import { posix } from 'node:path'
import { python } from '../../../languages/python/index.js'
import { findModuleFile } from '../../../languages/python/resolver.js'
import { isWellKnown } from '../../../languages/python/well-known.js'
import type { Problem } from '../../../model/problem.js'
import { childrenOf, field } from '../../../syntax/lowering.js'
import { SourceFile } from '../../../syntax/source-file.js'
import type { Sources } from '../../../syntax/sources.js'
import { type Node, spanOf } from '../../../syntax/tree-sitter.js'
import { getOrAdd } from '../../../util/collections.js'
import { topPackageOf } from './imports.js'

/** Finds the imports of the project's own modules that certainly fail. Any other module may be installed. */

/** A module with one of these may have names, or modules, that its text does not show. */
const MAKES_NAMES =
  /import\s*\*|__getattr__|__path__|meta_path|\b(globals|locals|vars|exec|setattr)\s*\(|sys\.modules|lazy/

/** A build often writes modules with such names. */
const GENERATED = /version|_pb2|proto|gen|build|local|secret|settings|config|^_/i

interface FromImport {
  file: SourceFile
  node: Node
  module: string
  names: string[]
  /** The folder in which the first part of the module's name was found. */
  root: string
  parts: string[]
}

function findRoot(sources: Sources, path: string, module: string): string | undefined {
  const { workspace } = sources
  const folder = posix.dirname(path)
  const dots = /^\.*/.exec(module)?.[0].length ?? 0
  if (dots > 0) return posix.join(folder, '../'.repeat(dots - 1), '.').replace(/\/$/, '')

  // With two modules of one name, the module path decides, and that is not known.
  const top = topPackageOf(module)
  const own = workspace
    .ownFiles()
    .filter((file) => `/${file}`.endsWith(`/${top}.py`) || `/${file}`.endsWith(`/${top}/__init__.py`))
  const [only, other] = own
  if (isWellKnown(top) || other || only === path) return undefined
  return workspace
    .ancestors(folder)
    .find((root) => only !== undefined && findModuleFile(workspace, [root], [top]) === only)
}

/** Only an import at the top level is certain to run. */
function listImports(sources: Sources, file: SourceFile, roots: Map<string, string | undefined>): FromImport[] {
  return childrenOf(file.root, 'import_from_statement').flatMap((node) => {
    const module = field(node, 'module_name')?.text ?? ''
    const key = `${posix.dirname(file.path)} ${/^\.+|\w+/.exec(module)?.[0]}`
    const root = getOrAdd(roots, key, () => findRoot(sources, file.path, module))
    const names = node.childrenForFieldName('name').map((name) => (field(name, 'name') ?? name).text)
    const parts = module.split('.').filter(Boolean)
    return root === undefined || root.startsWith('..') ? [] : [{ file, node, module, names, root, parts }]
  })
}

/** A module may also be a folder without `__init__.py`, a compiled extension, or a file that a build writes. */
function mayExist({ workspace }: Sources, folder: string, name: string): boolean {
  const path = posix.join(folder, name)
  return (
    GENERATED.test(name) ||
    workspace.entries(folder).some((entry) => entry.name.split('.')[0] === name) ||
    [`${path}.py`, `${path}/`, `${path}.so`].some((each) => workspace.isIgnored(each))
  )
}

function describeAbsentModule(sources: Sources, { module, root, parts }: FromImport): string | undefined {
  const { workspace } = sources
  for (const [index, part] of parts.entries()) {
    const folder = posix.join(root, ...parts.slice(0, index))
    const packageFile = posix.join(folder, '__init__.py')
    if (index === 0 && !module.startsWith('.')) continue
    if (!workspace.isFile(packageFile) || MAKES_NAMES.test(workspace.textOf(packageFile))) return undefined
    if (!mayExist(sources, folder, part)) return `there is no module "${part}" in ${folder}`
  }
  return undefined
}

function listAbsentNames(sources: Sources, { root, parts, names }: FromImport): { path?: string; absent: string[] } {
  const { workspace } = sources
  const path = findModuleFile(workspace, [root], parts)
  if (!path || !(sources.get(path, [python]) instanceof SourceFile)) return { absent: [] }

  // Any mention counts, since a module has many ways to bind a name.
  const text = workspace.textOf(path)
  const words = new Set(text.split(/[^\p{L}\p{N}_]+/u))
  const mayBeModule = (name: string): boolean =>
    path.endsWith('__init__.py') && mayExist(sources, posix.dirname(path), name)
  const isAbsent = (name: string): boolean => !words.has(name) && !name.startsWith('__') && !mayBeModule(name)
  return { path, absent: MAKES_NAMES.test(text) || workspace.isIgnored(path) ? [] : names.filter(isAbsent) }
}

/** Lists the project's own modules that these files certainly import. */
export function listImportedModules(sources: Sources, files: readonly SourceFile[]): string[] {
  const roots = new Map<string, string | undefined>()
  return files
    .flatMap((file) => listImports(sources, file, roots))
    .flatMap(({ root, parts }) => findModuleFile(sources.workspace, [root], parts) ?? [])
}

export function findBrokenImports(sources: Sources, files: readonly SourceFile[]): Problem[] {
  const roots = new Map<string, string | undefined>()
  const imports = files
    .flatMap((file) => listImports(sources, file, roots))
    .map((each) => ({ ...each, ...listAbsentNames(sources, each) }))

  // An installed package may have the name of the project's module. An import that works shows which one is meant.
  const working = imports.filter(({ path, names, absent }) => path && absent.length < names.length)
  const meant = new Set(working.map(({ module }) => topPackageOf(module)))

  return imports.flatMap((each): Problem[] => {
    const { file, node, module, path, absent } = each
    if (!module.startsWith('.') && !meant.has(topPackageOf(module))) return []

    const cause = absent[0] ? `${path} has no "${absent[0]}"` : describeAbsentModule(sources, each)
    const message = `Python stops with an ImportError, because ${cause}. Correct the import.`
    return cause ? [{ kind: 'loadFailure', range: file.rangeOf(spanOf(node)), message }] : []
  })
}
