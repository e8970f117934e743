import { posix } from 'node:path'
import { parseArgsStringToArgv } from 'string-argv'
import type { Workspace } from '../workspace/workspace.js'
import { isTable, type Table } from './manifest.js'
import { parseYaml } from './yaml.js'

/** One version of a package, as a lock file has it. */
export interface LockedPackage {
  version: string
  /** The names of what it depends on, peers included. */
  dependencies: string[]
}

type LockReader = (workspace: Workspace, file: string, name: string) => LockedPackage[]

const DEPENDENCY_KEYS = ['dependencies', 'peerDependencies', 'optionalDependencies', 'requires']

function entriesOf(table: unknown): [string, unknown][] {
  return isTable(table) ? Object.entries(table) : []
}

function describe(version: unknown, entry: unknown): LockedPackage[] {
  if (typeof version !== 'string') return []

  const tables = DEPENDENCY_KEYS.map((key) => (isTable(entry) ? entry[key] : undefined))
  return [{ version, dependencies: tables.flatMap(entriesOf).map(([name]) => name) }]
}

/** The first format of this file has `dependencies`, by name. The later ones have `packages`, by path. */
function readNpmLock(workspace: Workspace, file: string, name: string): LockedPackage[] {
  const { packages, dependencies } = workspace.json(file) ?? {}
  return entriesOf(packages ?? dependencies)
    .filter(([key]) => (packages ? key.endsWith(`node_modules/${name}`) : key === name))
    .flatMap(([, entry]) => (isTable(entry) ? describe(entry.version, entry) : []))
}

/** An entry is a list: the name with its version, the registry, and the dependencies. */
function readBunLock(workspace: Workspace, file: string, name: string): LockedPackage[] {
  return entriesOf(workspace.json(file)?.packages).flatMap(([, entry]) => {
    const [id, ...rest] = Array.isArray(entry) ? entry : []
    const isWanted = typeof id === 'string' && id.startsWith(`${name}@`)
    return isWanted ? describe(id.slice(name.length + 1), rest.find(isTable)) : []
  })
}

/** Parsing a whole lock file of YAML takes seconds. Its entries stand apart, so only those of one name are parsed. */
function pickEntries(text: string, name: string): string[] {
  return text.split('\n\n').filter((entry) => entry.trimStart().split('\n', 1)[0]?.includes(name))
}

/** Yarn 1 writes `key value` where YAML has `key: value`, and nests one level. */
function parseClassicEntry(lines: string[]): Table {
  const entry: Table = {}
  let section: Table = {}
  for (const line of lines) {
    const [key = '', value] = parseArgsStringToArgv(line)
    if (line.startsWith('    ')) {
      section[key] = value
    } else {
      section = {}
      entry[key.replace(/:$/, '')] = value ?? section
    }
  }
  return entry
}

function readYarnLock(workspace: Workspace, file: string, name: string): LockedPackage[] {
  const text = workspace.textOf(file)
  const isYaml = text.includes('\n__metadata:') || text.startsWith('__metadata:')

  return pickEntries(text, name).flatMap((written) => {
    const [head = '', ...lines] = written.trim().split('\n')
    if (!head.replace(/^"/, '').startsWith(`${name}@`)) return []

    const entry = isYaml ? parseYaml(lines.join('\n'), file).content : parseClassicEntry(lines)
    return isTable(entry) ? describe(entry.version, entry) : []
  })
}

/** Depending on the format, a key is `/name/1.0.0_peer`, `/name@1.0.0(peer)` or `name@1.0.0(peer)`. */
function readPnpmLock(workspace: Workspace, file: string, name: string): LockedPackage[] {
  const entries = pickEntries(workspace.textOf(file), name).flatMap((text) => entriesOf(parseYaml(text, file).content))
  return entries.flatMap(([key, entry]) => {
    const id = key.replace(/^\//, '')
    return id.startsWith(name) ? describe(/^[@/](\d[^(_]*)/.exec(id.slice(name.length))?.[1], entry) : []
  })
}

const READERS: Record<string, LockReader> = {
  'npm-shrinkwrap.json': readNpmLock,
  'package-lock.json': readNpmLock,
  'pnpm-lock.yaml': readPnpmLock,
  'yarn.lock': readYarnLock,
  'bun.lock': readBunLock,
}

/** Lists the versions of a package in the nearest lock file that has it, from a folder upwards. */
export function findLocked(workspace: Workspace, directory: string, name: string): LockedPackage[] {
  for (const folder of workspace.ancestors(directory)) {
    for (const [lock, read] of Object.entries(READERS)) {
      const file = posix.join(folder, lock)
      const locked = workspace.textOf(file).includes(name) ? read(workspace, file, name) : []
      if (locked.length > 0) return locked
    }
  }
  return []
}
