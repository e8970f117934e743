import { posix } from 'node:path'
import { toList } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'

export type Manifest = Record<string, unknown>

const DEPENDENCY_KEYS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies']

export function manifestIn(workspace: Workspace, directory: string): Manifest | undefined {
  return workspace.json(posix.join(directory, 'package.json'))
}

export function dependenciesOf(manifest: Manifest | undefined): string[] {
  return DEPENDENCY_KEYS.flatMap((key) => Object.keys(manifest?.[key] ?? {}))
}

/** Finds the nearest folder, from `directory` upwards, that holds a package.json. */
export function packageDirectory(workspace: Workspace, directory: string): string | undefined {
  return workspace.ancestors(directory).find((folder) => workspace.isFile(posix.join(folder, 'package.json')))
}

/** Lists the folders of the project's own package.json files. */
export function ownPackages(workspace: Workspace): string[] {
  return workspace.ownFiles().flatMap((file) => (posix.basename(file) === 'package.json' ? [posix.dirname(file)] : []))
}

export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const parts = specifier.split('/')
  const length = specifier.startsWith('@') ? 2 : 1
  return { name: parts.slice(0, length).join('/'), subpath: parts.slice(length).join('/') }
}

/** Lists every target of an entry in `exports`, `imports` or tsconfig's `paths`, whatever its conditions. */
function targetsOf(entry: unknown): string[] {
  if (typeof entry === 'string') return [entry]
  if (!entry || typeof entry !== 'object') return []
  return Object.entries(entry).flatMap(([condition, value]) => (condition === 'types' ? [] : targetsOf(value)))
}

/** Looks a specifier up in a map whose keys may hold one `*`. A key with more text before its `*` comes first. */
export function mapSpecifier(map: unknown, specifier: string): string[] {
  const entries = Object.entries(map ?? {}).sort(([a], [b]) => b.indexOf('*') - a.indexOf('*'))
  const exact = entries.find(([key]) => key === specifier)
  if (exact) return targetsOf(exact[1])

  return entries.flatMap(([key, entry]) => {
    const [before = '', after] = key.split('*')
    if (after === undefined || !specifier.startsWith(before) || !specifier.endsWith(after)) return []

    const matched = specifier.slice(before.length, specifier.length - after.length)
    return targetsOf(entry).map((target) => target.split('*').join(matched))
  })
}

/** Lists where a path inside a package may lead, relative to the package. */
export function entryPoints(manifest: Manifest | undefined, subpath: string): string[] {
  const { exports, module, main } = manifest ?? {}
  const hasPaths = typeof exports === 'object' && Object.keys(exports ?? {}).some((key) => key.startsWith('.'))
  const mapped = mapSpecifier(hasPaths ? exports : { '.': exports }, subpath ? `./${subpath}` : '.')

  const plain = subpath ? [subpath, `src/${subpath}`] : [...toList(main), ...toList(module), 'index', 'src/index']
  return [...mapped, ...plain.filter((path) => typeof path === 'string')]
}
