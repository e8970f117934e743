import type * as Toml from 'smol-toml'
import { loadLibrary } from '../util/libraries.js'
import type { Workspace } from '../workspace/workspace.js'
import { describeFailure, isTable, type Manifest, type Table } from './manifest.js'

export function readToml(workspace: Workspace, file: string): Manifest<Table> {
  const text = workspace.textOf(file)
  if (!text) return { content: {} }

  const { parse, TomlError } = loadLibrary<typeof Toml>('smol-toml')
  try {
    // Without the option, a valid integer of more than 53 bits is refused.
    return { content: parse(text, { integersAsBigInt: 'asNeeded' }) }
  } catch (error) {
    if (!(error instanceof TomlError)) throw error
    return { content: {}, problem: describeFailure(file, error.line, error.message) }
  }
}

/** Finds a table by a dotted name such as `tool.poetry`. */
export function findTable(root: Table, name: string): Table | undefined {
  const found = name.split('.').reduce<unknown>((table, key) => (isTable(table) ? table[key] : undefined), root)
  return isTable(found) ? found : undefined
}
