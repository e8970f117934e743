import { posix } from 'node:path'
import type { Workspace } from '../workspace/workspace.js'
import type { Table } from './manifest.js'
import { isTable } from './manifest.js'
import { findTable, readToml } from './toml.js'

export interface Crate {
  root: string
  name?: string
  /** The names of the packages that it depends on, also for its tests alone. */
  dependencies: string[]
  /** The programs that the manifest declares with a path. */
  targets: { name: string; file: string }[]
}

const DEPENDENCY_TABLES = ['dependencies', 'dev-dependencies']
const TARGET_TABLES = ['test', 'bin', 'example', 'bench']

/** A dependency may be renamed, and may be limited to a platform. */
function listDependencies(manifest: Table): string[] {
  const platforms = Object.values(findTable(manifest, 'target') ?? {}).filter(isTable)
  return [manifest, ...platforms]
    .flatMap((table) => DEPENDENCY_TABLES.flatMap((key) => Object.entries(findTable(table, key) ?? {})))
    .map(([name, details]) => (isTable(details) && typeof details.package === 'string' ? details.package : name))
}

export function readCrate(workspace: Workspace, root: string): Crate {
  const { content } = readToml(workspace, posix.join(root, 'Cargo.toml'))
  const name = findTable(content, 'package')?.name
  const targets = TARGET_TABLES.flatMap((key) => content[key])
    .filter(isTable)
    .flatMap(({ name, path }) => (typeof path === 'string' ? { name: String(name), file: posix.join(root, path) } : []))
  return { root, name: typeof name === 'string' ? name : undefined, dependencies: listDependencies(content), targets }
}
