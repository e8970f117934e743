import { python } from '../../../languages/python/index.js'
import type { Edit } from '../../../model/edit.js'
import type { Problem } from '../../../model/problem.js'
import { childrenOf, field } from '../../../syntax/lowering.js'
import { SourceFile } from '../../../syntax/source-file.js'
import type { Sources } from '../../../syntax/sources.js'
import { ancestorsOf, type Node, partsOf, spanOf } from '../../../syntax/tree-sitter.js'
import { toList, unique } from '../../../util/collections.js'
import { isInstalled } from '../../../workspace/installed.js'
import { findBrokenImports, listImportedModules } from './broken-imports.js'
import { listPythonImports } from './imports.js'
import { findIndentationError } from './indentation.js'

/** Finds what stops Python while it loads the files of a runner. */

/** The names of a runner's package that a file must import before it uses them. */
export interface RunnerNames {
  module: string
  names: string[]
}

/** With one of these, a file may have a name that it never binds. */
const HIDES_NAMES = /builtins|\b(globals|exec)\s*\(/

/** A name is used at load where only these nodes stand between it and the module. */
const RUNS_AT_LOAD =
  /^(identifier|attribute|call|argument_list|expression_statement|decorator|decorated_definition|module)$/

/** Tells whether a name is called, or stands before a dot. Neither binds it. */
function isOnlyRead({ id, parent }: Node): boolean {
  return [field(parent, 'function'), field(parent, 'object'), field(parent, 'attribute')].some(
    (part) => part?.id === id,
  )
}

function planImport(file: SourceFile, module: string, name: string, use: Node): Edit | undefined {
  const statement = childrenOf(file.root, 'import_from_statement').find(
    (each) => field(each, 'module_name')?.text === module && each.endIndex < use.startIndex,
  )
  const last = partsOf(statement).at(-1)
  return last && { ...file.rangeAt(last.endIndex), text: `, ${name}` }
}

function findUnimported(file: SourceFile, { module, names }: RunnerNames): Problem[] {
  const used = names.filter((name) => file.text.includes(name))
  if (used.length === 0 || HIDES_NAMES.test(file.text) || listPythonImports(file).some(({ isStar }) => isStar))
    return []

  const identifiers = file.root.descendantsOfType('identifier')
  return used.flatMap((name): Problem[] => {
    const mentions = identifiers.filter(({ startIndex, endIndex }) => file.text.slice(startIndex, endIndex) === name)
    if (!mentions.every(isOnlyRead)) return []

    const use = mentions.find(
      (node) =>
        field(node.parent, 'attribute')?.id !== node.id &&
        ancestorsOf(node).every(({ type }) => RUNS_AT_LOAD.test(type)),
    )
    if (!use) return []

    const edit = planImport(file, module, name, use)
    const message = `Python stops with a NameError, because this file does not import "${name}". Import it from ${module}.`
    return [
      {
        kind: 'loadFailure',
        range: file.rangeOf(spanOf(use)),
        message,
        repairs: edit && [{ kind: 'edit', edits: [edit] }],
      },
    ]
  })
}

function readOwnFiles(sources: Sources, paths: readonly string[]): SourceFile[] {
  return paths
    .filter((path) => !isInstalled(sources.workspace, path))
    .map((path) => sources.get(path, [python]))
    .filter((file) => file instanceof SourceFile)
    .filter(({ root }) => !root.hasError)
}

/** The runner certainly loads each of `paths`. */
export function findLoadFailures(sources: Sources, paths: readonly string[], runner: RunnerNames): Problem[] {
  const files = readOwnFiles(sources, paths)
  const compiled = readOwnFiles(sources, unique([...paths, ...listImportedModules(sources, files)]))

  const misindented = new Map(compiled.map((file) => [file, findIndentationError(file)]))
  const sound = files.filter((file) => !misindented.get(file))
  return [
    ...[...misindented.values()].flatMap((problem) => toList(problem)),
    ...sound.flatMap((file) => findUnimported(file, runner)),
    ...findBrokenImports(sources, sound),
  ]
}
