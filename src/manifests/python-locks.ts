import { posix } from 'node:path'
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

function describePackage({ name, version, dependencies }: Table): LockedPackage {
  return {
    name: normalizeName(String(name)),
    version: typeof version === 'string' ? version.replace(/^=+/, '') : undefined,
    dependencies: listDependencies(dependencies),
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

/** Lists the folders of installed packages in the virtual environments of a folder. */
export function listSitePackages(workspace: Workspace, folder: string): string[] {
  return VIRTUAL_ENVIRONMENTS.map((name) => posix.join(folder, name))
    .flatMap((environment) => [
      ...workspace.entries(`${environment}/lib`).map(({ name }) => `${environment}/lib/${name}`),
      `${environment}/Lib`,
    ])
    .map((library) => `${library}/site-packages`)
    .filter((path) => workspace.kindOf(path) === 'directory')
}

/** An installed package has a folder such as `pytest_bdd-8.1.0.dist-info`. */
export function listInstalledVersions(workspace: Workspace, folder: string, name: string): string[] {
  return listSitePackages(workspace, folder)
    .flatMap((path) => workspace.entries(path))
    .flatMap((entry) => {
      const [, written = '', version = ''] = /^([^-]+)-([^-]+).*\.(?:dist|egg)-info$/.exec(entry.name) ?? []
      return normalizeName(written) === normalizeName(name) ? version : []
    })
}
