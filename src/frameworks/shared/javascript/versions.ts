import { posix } from 'node:path'
import { manifestIn } from '../../../languages/javascript/packages.js'
import { isTable } from '../../../manifests/manifest.js'
import { findLocked } from '../../../manifests/npm-locks.js'
import { parseYaml } from '../../../manifests/yaml.js'
import { once, unique } from '../../../util/collections.js'
import { semver } from '../../../util/libraries.js'
import type { Workspace } from '../../../workspace/workspace.js'

/** What is known of the version of a package. Each question takes a range as npm writes it, such as `>=7`. */
export interface PackageVersion {
  /** Every version that the project may have is in the range. It is false where the version is unknown. */
  isWithin(range: string): boolean
  /** Some version that the project may have is in the range. It is true where the version is unknown. */
  mayBe(range: string): boolean
}

const DEPENDENCY_KEYS = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies']
const LINK = /^(workspace|file|link|portal):/
const CATALOG = 'catalog:'
const CATALOG_FILES = ['pnpm-workspace.yaml', '.yarnrc.yml']

function textAt(data: unknown, ...keys: string[]): string | undefined {
  const value = keys.reduce((table, key) => (isTable(table) ? table[key] : undefined), data)
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}

/** pnpm and Yarn keep their catalogs in a file of YAML, and Bun in package.json. */
function lookUpInCatalog(workspace: Workspace, directory: string, catalog: string, name: string): string | undefined {
  const holders = workspace.ancestors(directory).flatMap((folder) => {
    const files = CATALOG_FILES.map((file) => posix.join(folder, file)).filter((file) => workspace.isFile(file))
    const manifest = manifestIn(workspace, folder)
    return [...files.map((file) => parseYaml(workspace.textOf(file), file).content), manifest, manifest?.workspaces]
  })

  const lookUp = (holder: unknown): string | undefined =>
    textAt(holder, 'catalogs', catalog, name) ?? (catalog === 'default' ? textAt(holder, 'catalog', name) : undefined)
  return holders.map(lookUp).find(Boolean)
}

/** Gives what the nearest package.json asks for. */
function findRequest(workspace: Workspace, directory: string, name: string): string | undefined {
  const manifests = workspace.ancestors(directory).map((folder) => manifestIn(workspace, folder))
  return manifests.flatMap((manifest) => DEPENDENCY_KEYS.map((key) => textAt(manifest, key, name))).find(Boolean)
}

/** Gives the range that is asked for. A tag, a path or an address is none. */
function findDeclared(workspace: Workspace, directory: string, name: string): string | undefined {
  const written = findRequest(workspace, directory, name)
  const range = written?.startsWith(CATALOG)
    ? lookUpInCatalog(workspace, directory, written.slice(CATALOG.length) || 'default', name)
    : written?.replace(/^npm:(.+@)?/, '')
  return range && semver().validRange(range) ? range : undefined
}

function findInstalled(workspace: Workspace, directory: string, name: string): Record<string, unknown> | undefined {
  const folders = workspace.ancestors(directory).map((folder) => posix.join(folder, 'node_modules', name))
  return folders.map((folder) => manifestIn(workspace, folder)).find(Boolean)
}

/** The lock file comes before what is installed, so that an install does not change a verdict. */
function findExact(workspace: Workspace, directory: string, name: string, declared: string | undefined): string[] {
  const fits = (version: string | undefined): version is string =>
    version !== undefined && semver().satisfies(version, declared ?? '*', { includePrerelease: true })

  const locked = findLocked(workspace, directory, name).map(({ version }) => version)
  if (locked.some(fits)) return unique(locked.filter(fits))
  return [textAt(findInstalled(workspace, directory, name), 'version')].filter(fits)
}

/**
 * Tells which version of a package the code in a folder gets. Nothing is read before the first question, and a lock
 * file only where the declared range leaves the answer open.
 */
export function versionOf(workspace: Workspace, directory: string, name: string): PackageVersion {
  const declared = once(() => findDeclared(workspace, directory, name))
  const exact = once(() => findExact(workspace, directory, name, declared()))

  /** Lists the answers that the project's possible versions give. */
  function compare(range: string): boolean[] {
    const asked = declared()
    if (asked && semver().subset(asked, range)) return [true]
    if (asked && !semver().intersects(asked, range)) return [false]

    // A release candidate behaves like its release.
    const answers = exact().map((version) => semver().satisfies(version.replace(/-.*/, ''), range))
    return answers.length > 0 ? answers : [true, false]
  }

  return { isWithin: (range) => !compare(range).includes(false), mayBe: (range) => compare(range).includes(true) }
}

/** Lists what a package depends on, as the lock file tells. It is empty where none does. */
export function lockedDependenciesOf(workspace: Workspace, directory: string, name: string): string[] {
  return unique(findLocked(workspace, directory, name).flatMap(({ dependencies }) => dependencies))
}

/** Says whether a manifest or a lock file shows that a package is fetched, and is not a link to a folder. */
export function isFromRegistry(workspace: Workspace, directory: string, name: string): boolean {
  const request = findRequest(workspace, directory, name)
  return request === undefined ? findLocked(workspace, directory, name).length > 0 : !LINK.test(request)
}
