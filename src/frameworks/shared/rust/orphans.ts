/** Rust compiles a file only if a `mod` item names it. This finds the files that none names, and where one belongs. */

import { posix } from 'node:path'
import { rust } from '../../../languages/rust/index.js'
import { listModuleFiles } from '../../../languages/rust/modules.js'
import type { Edit } from '../../../model/edit.js'
import { childrenOf, field } from '../../../syntax/lowering.js'
import { CodeSearch } from '../../../syntax/search.js'
import type { Sources } from '../../../syntax/sources.js'
import { escapeRegex } from '../../../util/text.js'
import { isUnder, pathBetween } from '../detection.js'

/** Gives the folder that a module is declared for, and its name. */
function locateModule(file: string): { folder: string; name: string } {
  const path = file.replace(/(\/mod)?\.rs$/, '')
  return { folder: posix.dirname(path), name: posix.basename(path) }
}

/** Tells whether a file of a crate's `src` is certainly in none of the programs that start at `roots`. */
export function prepareOrphanTest(sources: Sources, roots: string[], allFiles: string[]): (file: string) => boolean {
  if (roots.length === 0) return () => false

  const reached = new Set(roots.flatMap((root) => listModuleFiles(sources, root)))
  const search = new CodeSearch(sources, [rust])
  return (file) => {
    if (reached.has(file)) return false

    // A function or a macro may declare the module, or give its path in a way that is not followed.
    const name = escapeRegex(locateModule(file).name)
    const mention = new RegExp(`\\bmod\\s+(r#)?${name}\\b|\\bmod\\s+\\$`)
    const mayName = (other: string): boolean =>
      search.has(other, mention) || sources.workspace.textOf(other).includes(`${posix.basename(file)}"`)
    return !allFiles.some(mayName)
  }
}

/** Gives the edit that makes a file a part of the program that starts at one of `roots`, and has the files `linked`. */
export function declareModule(sources: Sources, file: string, roots: string[], linked: string[]): Edit | undefined {
  const { folder, name } = locateModule(file)
  const usual = [`${folder}/mod.rs`, `${folder}.rs`].filter((other) => linked.includes(other) && !roots.includes(other))
  const parent = usual[0] ?? roots.find((root) => isUnder(posix.dirname(root), file))
  const source = parent === undefined ? undefined : sources.get(parent, [rust])
  if (!source || source instanceof Error || !/^[a-z_]\w*$/i.test(name)) return undefined

  const items = childrenOf(source.root, 'mod_item', 'use_declaration')
  if (items.some((item) => field(item, 'name')?.text === name)) return undefined

  const base = posix.dirname(source.path)
  const path = usual.length > 0 || base === folder ? '' : `#[path = "${pathBetween(base, file)}"]\n`
  const last = items.findLast((item) => !field(item, 'body'))
  return last
    ? { ...source.rangeAt(last.endIndex), text: `\n${path}mod ${name};` }
    : { ...source.rangeAt(source.text.length), text: `\n${path}mod ${name};\n` }
}
