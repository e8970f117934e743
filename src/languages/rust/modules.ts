/** Finds the files that make up a program, by its `mod` items. */

import { posix } from 'node:path'
import { childOf, field } from '../../syntax/lowering.js'
import type { Sources } from '../../syntax/sources.js'
import type { Node } from '../../syntax/tree-sitter.js'
import { isComment, partsOf } from '../../syntax/tree-sitter.js'
import { getOrAdd } from '../../util/collections.js'
import { escapeGlob } from '../../workspace/glob.js'
import type { Workspace } from '../../workspace/workspace.js'
import { rust } from './index.js'

const NAMES_FILES = /\bmod\s|include!|automod/

/** The attributes of an item are the nodes before it. */
export function attributesOf(item: Node): Node[] {
  const attributes: Node[] = []
  for (let node = item.previousNamedSibling; node; node = node.previousNamedSibling) {
    if (node.type === 'attribute_item') attributes.push(node)
    else if (!isComment(node)) break
  }
  return attributes
}

function findString(node: Node | undefined): string | undefined {
  return node?.descendantsOfType('string_content')[0]?.text
}

/** A file, and the folder in which the modules that it declares lie. */
interface ModuleFile {
  file: string
  folder: string
}

function listDeclared(workspace: Workspace, parent: Node | undefined, { file, folder }: ModuleFile): ModuleFile[] {
  // A path is taken from the file's own folder, unless it stands in a module of that file.
  const base = parent?.type === 'source_file' ? posix.dirname(file) : folder

  return partsOf(parent).flatMap((item): ModuleFile[] => {
    const macro = item.type === 'expression_statement' ? childOf(item, 'macro_invocation') : item
    if (macro?.type === 'macro_invocation') return listFromMacro(workspace, macro, { file, folder })
    if (item.type !== 'mod_item') return []

    const name = field(item, 'name')?.text.replace(/^r#/, '') ?? ''
    const path = findString(attributesOf(item).find((each) => partsOf(childOf(each, 'attribute'))[0]?.text === 'path'))
    const inner = path === undefined ? posix.join(folder, name) : posix.join(base, path)

    if (field(item, 'body')) return listDeclared(workspace, field(item, 'body'), { file, folder: inner })
    if (path !== undefined) return [{ file: inner, folder: posix.dirname(inner) }]
    return [`${inner}.rs`, `${inner}/mod.rs`].map((candidate) => ({ file: candidate, folder: inner }))
  })
}

/** Macros are not expanded, so one that declares modules may declare any in the folders below. */
function listFromMacro(workspace: Workspace, macro: Node, { file, folder }: ModuleFile): ModuleFile[] {
  const name = field(macro, 'macro')?.text ?? ''
  if (name === 'include') return [{ file: posix.join(file, '..', findString(macro) ?? ''), folder }]
  if (!name.startsWith('automod') && macro.descendantsOfType('mod').length === 0) return []

  const words = macro.descendantsOfType('identifier').map(({ text }) => text)
  const mayBeMeant = (other: string): boolean =>
    posix.dirname(other) !== folder || words.includes(posix.basename(other, '.rs'))
  return workspace
    .glob([posix.join(escapeGlob(folder), '**/*.rs')])
    .filter(mayBeMeant)
    .map((other) => ({ file: other, folder: other.replace(/(\/mod)?\.rs$/, '') }))
}

export function listModuleFiles(sources: Sources, root: string): string[] {
  const { workspace } = sources
  const folders = new Map([[root, posix.dirname(root)]])

  for (const [file, folder] of folders) {
    const source = NAMES_FILES.test(workspace.textOf(file)) ? sources.get(file, [rust]) : undefined
    if (!source || source instanceof Error) continue

    for (const next of listDeclared(workspace, source.root, { file, folder }))
      if (next.file.endsWith('.rs') && workspace.isFile(next.file)) getOrAdd(folders, next.file, () => next.folder)
  }
  return [...folders.keys()]
}
