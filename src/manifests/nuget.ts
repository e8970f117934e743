import { posix } from 'node:path'
import { groupBy, unique } from '../util/collections.js'
import type { Workspace } from '../workspace/workspace.js'
import { isTable, type Table } from './manifest.js'
import type { Item, MsBuildProject } from './msbuild.js'
import { findElements, readXml } from './xml.js'

/** Says which NuGet packages a .NET project has, in which versions, and where they are unpacked. */

/** It takes the lowest version of a range that includes it, which is the one that NuGet picks. */
const LOWEST_VERSION = /^\[?\s*(\d[\w.+-]*)\s*(?:$|[,\]])/

/** A package, as its folder is named: both parts are in lower case. */
export interface NuGetPackage {
  id: string
  version: string
}

function entriesOf(value: unknown): [string, Table][] {
  return Object.entries(isTable(value) ? value : {}).filter((entry): entry is [string, Table] => isTable(entry[1]))
}

/** See https://learn.microsoft.com/nuget/concepts/package-versioning#normalized-version-numbers */
function normalizeVersion(range: unknown): string | undefined {
  const written = LOWEST_VERSION.exec(String(range).trim())?.[1]
  if (written === undefined) return undefined

  const [, numbers = '', label = ''] = /^([^+-]*)([^+]*)/.exec(written) ?? []
  const [major = 0, minor = 0, patch = 0, revision = 0] = numbers.split('.').map(Number)
  return `${[major, minor, patch, ...(revision > 0 ? [revision] : [])].join('.')}${label}`.toLowerCase()
}

/** Gives the version that a project asks for of each package. It is undefined where it floats, or depends on a condition. */
function listRequested({ items }: MsBuildProject): Map<string, string | undefined> {
  const mentionsOf = (type: string): Map<string, { item: Item }[]> => {
    const typed = items.filter((item) => item.type === type)
    const mentions = typed.flatMap((item) => [...item.include, ...item.update].map((id) => ({ id, item })))
    return groupBy(mentions, ({ id }) => id.toLowerCase())
  }
  const versionsIn = (mentions: { item: Item }[] = []): string[] =>
    mentions.flatMap(({ item }) => item.metadata('VersionOverride') ?? item.metadata('Version') ?? [])

  const central = mentionsOf('PackageVersion')
  const references = [...mentionsOf('PackageReference')].filter(([, all]) =>
    all.some(({ item }) => item.include.length > 0),
  )
  return new Map(
    references.map(([id, mentions]) => {
      const own = versionsIn(mentions)
      const versions = unique((own.length > 0 ? own : versionsIn(central.get(id))).map(normalizeVersion))
      return [id, versions.length === 1 ? versions[0] : undefined]
    }),
  )
}

/** What a restore has written down. */
interface Restored {
  /** The ranges that the project had asked for at the time. */
  requested: [id: string, range: unknown][]
  packages: NuGetPackage[]
}

function readAssetsFile(workspace: Workspace, { root }: MsBuildProject): Table | undefined {
  return workspace.json(posix.join(root, 'obj/project.assets.json'))
}

function readAssets(assets: Table = {}): Restored {
  const frameworks = entriesOf(isTable(assets.project) ? assets.project.frameworks : undefined)
  const packages = entriesOf(assets.libraries).filter(([, { type }]) => type === 'package')
  return {
    requested: frameworks.flatMap(([, { dependencies }]) =>
      entriesOf(dependencies).map(([id, { version }]): [string, unknown] => [id, version]),
    ),
    packages: packages.map(([name]) => ({ id: posix.dirname(name), version: posix.basename(name) })),
  }
}

function readLock(workspace: Workspace, { root }: MsBuildProject): Restored {
  const frameworks = entriesOf(workspace.json(posix.join(root, 'packages.lock.json'))?.dependencies)
  const entries = frameworks.flatMap(([, packages]) => entriesOf(packages))
  return {
    requested: entries.filter(([, { type }]) => type === 'Direct').map(([id, { requested }]) => [id, requested]),
    packages: entries.flatMap(([id, { resolved }]) => (typeof resolved === 'string' ? { id, version: resolved } : [])),
  }
}

/** A restore from before a version was changed describes other packages than the next build will have. */
function isCurrent({ requested, packages }: Restored, now: ReadonlyMap<string, string | undefined>): boolean {
  const agrees = ([id, version]: [string, string | undefined]): boolean => {
    const ranges = requested.filter(([name]) => name.toLowerCase() === id)
    return (
      version === undefined || ranges.length === 0 || ranges.some(([, range]) => normalizeVersion(range) === version)
    )
  }
  return packages.length > 0 && [...now].every(agrees)
}

/** A version that the project itself asks for wins. Of the others, only one on which all projects agree is certain. */
function listPinned([project, ...referenced]: [MsBuildProject, ...MsBuildProject[]]): NuGetPackage[] {
  const own = listRequested(project)
  const inherited = referenced.flatMap((other) => [...listRequested(other)]).filter(([id]) => !own.has(id))

  return [...groupBy([...own, ...inherited], ([id]) => id)].flatMap(([id, requests]) => {
    const [version, ...others] = unique(requests.map(([, requested]) => requested))
    return version !== undefined && others.length === 0 ? [{ id, version }] : []
  })
}

/**
 * Lists the packages whose version is certain. `projects` are a project and those that it refers to. What one package
 * brings along is known only from a restore or a lock file, since NuGet weighs the wishes of all packages.
 */
export function listPackages(workspace: Workspace, projects: [MsBuildProject, ...MsBuildProject[]]): NuGetPackage[] {
  const [project] = projects
  const requested = listRequested(project)
  const pinned = listPinned(projects)

  // NuGet never takes a lower version than a referenced project asks for.
  const keepsUp = ({ packages }: Restored): boolean =>
    pinned.every(({ id, version }) => {
      const found = packages.filter((other) => other.id.toLowerCase() === id)
      return (
        found.length === 0 ||
        found.some((other) => other.version.localeCompare(version, 'en', { numeric: true, sensitivity: 'base' }) >= 0)
      )
    })

  const records = [readLock(workspace, project), readAssets(readAssetsFile(workspace, project))]
  const restored = records.find((record) => isCurrent(record, requested) && keepsUp(record))
  return (restored?.packages ?? pinned).map(({ id, version }) => ({
    id: id.toLowerCase(),
    version: version.toLowerCase(),
  }))
}

/**
 * Lists the folders that may be the global packages folder, each with the folder that its path starts at. A package is
 * the same in all of them. See
 * https://learn.microsoft.com/nuget/consume-packages/managing-the-global-packages-and-cache-folders
 */
export function listPackageFolders(workspace: Workspace, project: MsBuildProject): { path: string; from: string }[] {
  const { root, properties } = project
  const configured = workspace.ancestors(root).flatMap((from) =>
    ['nuget.config', 'NuGet.config', 'NuGet.Config']
      .flatMap((name) => findElements(readXml(workspace, posix.join(from, name)).content, 'add'))
      .filter(({ attributes }) => attributes.key?.toLowerCase() === 'globalpackagesfolder')
      .map(({ attributes }) => ({ path: attributes.value?.replaceAll('\\', '/') ?? '', from })),
  )

  const named = [
    ...entriesOf(readAssetsFile(workspace, project)?.packageFolders).map(([folder]) => folder),
    properties.get('restorepackagespath') ?? '',
    workspace.machine?.env.NUGET_PACKAGES ?? '',
    '~/.nuget/packages',
  ]
  return [...named.map((path) => ({ path, from: root })), ...configured].filter(({ path }) => path !== '')
}
