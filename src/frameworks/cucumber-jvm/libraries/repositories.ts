import { basename, dirname, join, posix } from 'node:path'
import { fillProperties, textAt } from '../../../manifests/maven.js'
import { readXml } from '../../../manifests/xml.js'
import { unique } from '../../../util/collections.js'
import { openLibraries, reachFolder } from '../../../workspace/installed.js'
import type { Workspace } from '../../../workspace/workspace.js'
import { splitWords } from '../../shared/javascript/npm-scripts.js'
import type { Coordinates } from '../dependencies.js'
import { listDefinedProperties } from '../settings.js'
import { compareVersions } from './version-order.js'

/** Finds Maven's local repository and Gradle's cache, and the files of an artifact in them. */

/** A name with any other character is computed, or is a range, or would lead out of the repository. */
const PLAIN_NAME = /^\w[\w.+~-]*$/
const DYNAMIC_VERSION = /\+$|^(LATEST|RELEASE|latest\.\w+)$/

export interface Repository {
  layout: 'maven' | 'gradle'
  folder: string
}

/** Tells whether a version names one release or snapshot. */
export function isPinned(version: string): boolean {
  return PLAIN_NAME.test(version) && !DYNAMIC_VERSION.test(version)
}

/** Gives the workspace's path of a file that a build names, if it is there and may be read. */
export function reachFile(workspace: Workspace, written: string, from: string): string | undefined {
  const path = written.replaceAll('\\', '/')
  const folder = reachFolder(workspace, dirname(path), from)
  const file = folder && posix.join(folder, basename(path))
  return file && workspace.isFile(file) ? file : undefined
}

/** Finds the top of a Maven build, which is the nearest folder that has `.mvn`. */
export function findMavenTop(workspace: Workspace, module: string): string {
  const hasConfig = (folder: string): boolean => workspace.kindOf(posix.join(folder, '.mvn')) === 'directory'
  return workspace.ancestors(module).find(hasConfig) ?? '.'
}

/** Gives the properties that every pom and every settings file can use. */
export function listMachineProperties({ machine }: Workspace): Record<string, string> {
  if (!machine) return {}
  const variables = Object.entries(machine.env).map(([name, value = '']) => [`env.${name}`, value])
  return { ...Object.fromEntries(variables), 'user.home': machine.home }
}

/** Gives the arguments that Maven gets without being given any. See https://maven.apache.org/configure.html */
export function listStandingArguments(workspace: Workspace, top: string): string[] {
  const { MAVEN_OPTS = '', MAVEN_ARGS = '' } = workspace.machine?.env ?? {}
  const [jvmConfig = '', mavenConfig = ''] = ['jvm.config', 'maven.config'].map((name) =>
    workspace.textOf(posix.join(top, '.mvn', name)),
  )
  const lines = [jvmConfig, MAVEN_OPTS, mavenConfig, MAVEN_ARGS].flatMap((text) => text.split('\n'))
  return lines.filter((line) => !line.startsWith('#')).flatMap(splitWords)
}

function findSettingsFile(workspace: Workspace, top: string, words: string[]): string | undefined {
  const parts = words.flatMap((word) => word.split(/(?<=^--settings)=/))
  const named = parts.findLast((_, index) => /^(-s|--settings)$/.test(parts[index - 1] ?? ''))
  const file = named ?? (workspace.machine && join(workspace.machine.home, '.m2', 'settings.xml'))
  return file && reachFile(workspace, file, top)
}

/** `given` holds what the project's calls of Maven set. They may name a repository that only CI has. */
export function findMavenRepositories(
  workspace: Workspace,
  module: string,
  given: Record<string, string>[] = [],
): Repository[] {
  const top = findMavenTop(workspace, module)
  const words = listStandingArguments(workspace, top)
  const properties = {
    ...listMachineProperties(workspace),
    'maven.multiModuleProjectDirectory': '.',
    'session.rootDirectory': '.',
  }

  const settings = findSettingsFile(workspace, top, words)
  const usual =
    new Map(listDefinedProperties(words)).get('maven.repo.local') ||
    (settings && textAt(readXml(workspace, settings).content, 'localRepository')) ||
    (workspace.machine && join(workspace.machine.home, '.m2', 'repository'))

  const written = [...given.map((call) => call['maven.repo.local']), usual].flatMap((path) => path || [])
  const folders = written.flatMap((path) => openLibraries(workspace, fillProperties(path, properties), top))
  return unique(folders).map((folder) => ({ layout: 'maven', folder }))
}

/** See https://docs.gradle.org/current/userguide/dependency_caching.html */
export function findGradleCaches(workspace: Workspace): Repository[] {
  const { machine } = workspace
  if (!machine) return []

  const { GRADLE_USER_HOME, GRADLE_RO_DEP_CACHE } = machine.env
  const caches = [join(GRADLE_USER_HOME || join(machine.home, '.gradle'), 'caches'), GRADLE_RO_DEP_CACHE]
  const folders = caches.flatMap((cache) =>
    cache ? openLibraries(workspace, join(cache, 'modules-2', 'files-2.1')) : [],
  )
  return folders.map((folder) => ({ layout: 'gradle', folder }))
}

function folderOf({ layout, folder }: Repository, { group, artifact }: Coordinates): string {
  return posix.join(folder, layout === 'maven' ? group.replaceAll('.', '/') : group, artifact)
}

/** The artifacts that some repositories hold. */
export class InstalledArtifacts {
  constructor(
    readonly workspace: Workspace,
    private readonly repositories: Repository[],
  ) {}

  private listHolders({ group, artifact, classifier }: Coordinates): Repository[] {
    const isPlain = [group, artifact, classifier || artifact].every((name) => PLAIN_NAME.test(name))
    return isPlain ? this.repositories : []
  }

  private listCopiesIn(repository: Repository, coordinates: Coordinates, name: string): string[] {
    const folder = posix.join(folderOf(repository, coordinates), coordinates.version)

    // Gradle keeps each file in a folder that is named for its checksum.
    const inner = repository.layout === 'gradle' ? this.workspace.entries(folder).map((entry) => entry.name) : ['.']
    return inner.map((part) => posix.join(folder, part, name)).filter((path) => this.workspace.isFile(path))
  }

  /** Lists the files that may be meant. There are several only where they may differ, as the builds of a snapshot do. */
  find(coordinates: Coordinates, extension: 'jar' | 'pom'): string[] {
    const { artifact, version, classifier } = coordinates
    if (!isPinned(version)) return []

    const name = `${artifact}-${version}${classifier && extension === 'jar' ? `-${classifier}` : ''}.${extension}`
    const copies = this.listHolders(coordinates).map((holder) => this.listCopiesIn(holder, coordinates, name))
    return version.endsWith('-SNAPSHOT') ? copies.flat() : (copies.find((files) => files.length > 0) ?? [])
  }

  /** Finds the jar of a library in the highest version that is installed. */
  findAnyJar(coordinates: Coordinates): string | undefined {
    const versions = this.listHolders(coordinates)
      .flatMap((holder) => this.workspace.entries(folderOf(holder, coordinates)))
      .map(({ name }) => name)
    return versions
      .sort(compareVersions)
      .flatMap((version) => this.find({ ...coordinates, version }, 'jar'))
      .at(-1)
  }
}
