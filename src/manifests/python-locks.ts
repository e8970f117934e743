import { posix } from 'node:path'
import { unique } from '../util/collections.js'
import { listFolders, openLibraries } from '../workspace/installed.js'
import type { Workspace } from '../workspace/workspace.js'
import { isTable, type Table } from './manifest.js'
import { normalizeName, parseRequirement } from './python-requirements.js'
import { readToml } from './toml.js'

/** What is locked or installed for a Python project. */

export interface LockedPackage {
  /** It is normalized, and so are the names of its dependencies. */
  name: string
  version?: string
  dependencies: string[]
  /** It is the project itself, or another folder of its source. */
  isLocal: boolean
}

/** A package as an installer has recorded it. See https://packaging.python.org/specifications/recording-installed-packages/ */
export interface Distribution {
  /** It is normalized. */
  name: string
  version: string
  /** The folder of its record. */
  folder: string
}

/** These are the lock files of uv, Poetry and PDM, and the standard one. */
const TOML_LOCK = /^((uv|poetry|pdm)\.lock|pylock(\.[^.]+)?\.toml)$/
const PIPENV_LOCK = 'Pipfile.lock'

const VIRTUAL_ENVIRONMENTS = ['.venv', 'venv', 'env']

/** uv lists tables, PDM lists requirements, and Poetry has the names as keys. */
function listDependencies(dependencies: unknown): string[] {
  const written = Array.isArray(dependencies) ? dependencies : Object.keys(isTable(dependencies) ? dependencies : {})
  return written.flatMap((entry) => parseRequirement(String(isTable(entry) ? entry.name : entry))?.name ?? [])
}

function describePackage({ name, version, dependencies, source, path, directory }: Table): LockedPackage {
  const origin = isTable(source) ? source : {}
  return {
    name: normalizeName(String(name)),
    version: typeof version === 'string' ? version.replace(/^=+/, '') : undefined,
    dependencies: listDependencies(dependencies),
    isLocal:
      Boolean(path ?? directory ?? origin.editable ?? origin.virtual ?? origin.directory) ||
      origin.type === 'directory',
  }
}

function readLock(workspace: Workspace, file: string): LockedPackage[] {
  if (posix.basename(file) === PIPENV_LOCK) {
    const groups = Object.values(workspace.json(file) ?? {}).filter(isTable)
    return groups
      .flatMap((group) => Object.entries(group))
      .flatMap(([name, entry]) => (isTable(entry) ? describePackage({ ...entry, name }) : []))
  }

  const { content } = readToml(workspace, file)
  return [content.package ?? content.packages].flat().filter(isTable).map(describePackage)
}

/** Lists the packages in those lock files of a folder that mention a name. */
export function listLockedPackages(workspace: Workspace, folder: string, name: string): LockedPackage[] {
  return workspace
    .entries(folder)
    .filter((entry) => TOML_LOCK.test(entry.name) || entry.name === PIPENV_LOCK)
    .map((entry) => posix.join(folder, entry.name))
    .filter((file) => normalizeName(workspace.textOf(file)).includes(normalizeName(name)))
    .flatMap((file) => readLock(workspace, file))
}

/** Lists the virtual environments in a folder. One of another name than the usual ones is known by its settings. */
export function listVirtualEnvironments(workspace: Workspace, folder: string): string[] {
  const others = folder.startsWith('..') ? [] : listFolders(workspace, folder)
  return unique([
    ...VIRTUAL_ENVIRONMENTS.map((name) => posix.join(folder, name)),
    ...others.filter((path) => workspace.isFile(`${path}/pyvenv.cfg`)),
  ])
}

/** Lists the folders of installed packages in an environment, as Unix and Windows lay it out. */
export function listSitePackages(workspace: Workspace, environment: string): string[] {
  const found = openLibraries(workspace, `${environment}/lib/*/site-packages`)
  return found.length > 0 ? found : openLibraries(workspace, `${environment}/Lib/site-packages`)
}

/** An installed package has a folder such as `pytest_bdd-8.1.0.dist-info`. */
export function listDistributions(workspace: Workspace, sitePackages: string): Distribution[] {
  return workspace.entries(sitePackages).flatMap((entry) => {
    const [, name, version] = /^([^-]+)-([^-]+).*\.(?:dist|egg)-info$/.exec(entry.name) ?? []
    return name && version ? { name: normalizeName(name), version, folder: `${sitePackages}/${entry.name}` } : []
  })
}

export function listInstalledVersions(workspace: Workspace, folder: string, name: string): string[] {
  return listVirtualEnvironments(workspace, folder)
    .flatMap((environment) => listSitePackages(workspace, environment))
    .flatMap((path) => listDistributions(workspace, path))
    .flatMap((distribution) => (distribution.name === normalizeName(name) ? distribution.version : []))
}
