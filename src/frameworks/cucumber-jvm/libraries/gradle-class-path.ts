import { posix } from 'node:path'
import { type Directive, flattenDirectives, readGradleScript } from '../../../manifests/gradle.js'
import type { Workspace } from '../../../workspace/workspace.js'
import type { JvmBuild } from '../build.js'
import { readCatalog } from '../gradle-dependencies.js'
import { type Declaration, listCommonExclusions, listDeclarations, listOverrides } from './gradle-declarations.js'
import { GradleVersions } from './gradle-versions.js'
import { isExcluded, type Request, walkDependencies } from './graph.js'
import type { Library } from './library.js'
import { findFlatJar, findGradleTop, listFileJars, listFlatFolders } from './local-jars.js'
import { PLAIN_BUILD, type PomLoader } from './poms.js'

/** Each round can only raise versions, and a real build is settled after two or three. */
const MAX_ROUNDS = 10

/** Gives a module's script, and the settings script, which may name repositories for all modules. */
function readWithSettings(workspace: Workspace, build: JvmBuild, module: string): Directive[] {
  const top = findGradleTop(workspace, module)
  const settings = ['settings.gradle', 'settings.gradle.kts'].map((name) => posix.join(top, name))
  return [...settings.flatMap((file) => readGradleScript(workspace, file)), ...build.scriptOf(module)]
}

export function usesMavenLocal(workspace: Workspace, build: JvmBuild, module: string): boolean {
  return flattenDirectives(readWithSettings(workspace, build, module)).some(({ name }) => name === 'mavenLocal')
}

/**
 * Each line of a lock file is `group:artifact:version=configurations`.
 * See https://docs.gradle.org/current/userguide/dependency_locking.html
 */
function readLockedVersions(workspace: Workspace, module: string): Map<string, string> {
  const lines = workspace.textOf(posix.join(module, 'gradle.lockfile')).split('\n')
  const locked = new Map<string, string>()

  for (const line of lines.filter((line) => !line.startsWith('#'))) {
    const [coordinates = '', configurations = ''] = line.split('=')
    const [group, artifact, version] = coordinates.split(':')
    if (version && configurations.split(',').includes('testRuntimeClasspath'))
      locked.set(`${group}:${artifact}`, version)
  }
  return locked
}

function listLocalJars(workspace: Workspace, module: string, declarations: Declaration[]): Library[] {
  return declarations.flatMap(({ directive, isCertain }) =>
    listFileJars(workspace, module, directive).map(({ name, jar }) => ({
      group: '',
      artifact: jar ?? name,
      version: '',
      range: directive.range,
      isCertain,
      state: jar ? 'installed' : 'missing',
      jar,
    })),
  )
}

function listRequests(declarations: Declaration[], exclusions: string[]): Request[] {
  return declarations
    .filter(({ role }) => role === 'dependency')
    .flatMap(({ requirements, directive: { range }, isCertain }) =>
      requirements
        .filter((requirement) => !isExcluded(requirement, exclusions))
        .map((requirement) => ({
          requirement: { ...requirement, exclusions: [...requirement.exclusions, ...exclusions] },
          range,
          isCertain,
        })),
    )
}

/** Lists the class path of a module's tests, as far as its scripts spell it out. */
export function listGradleClassPath(build: JvmBuild, root: string, loader: PomLoader): Library[] {
  const { workspace } = loader.artifacts
  const script = build.scriptOf(root)

  // Any mention makes another module count, so what that one declares is not certain.
  const modules = build.listModulesSeenBy(root).map((module) => {
    const declarations = listDeclarations(build.scriptOf(module), readCatalog(workspace, module))
    return {
      module,
      declarations: declarations.map((own) => ({ ...own, isCertain: own.isCertain && module === root })),
    }
  })
  const declarations = modules.flatMap((module) => module.declarations)

  const versions = new GradleVersions(loader, declarations, readLockedVersions(workspace, root), listOverrides(script))
  const requests = listRequests(declarations, listCommonExclusions(script))
  let libraries: Library[] = []
  for (let round = 0; round < MAX_ROUNDS && !versions.isSettled(); round++) {
    const choose = versions.startRound()
    libraries = walkDependencies(requests, loader, { variant: PLAIN_BUILD, choose, weighsEveryWay: true })
  }

  const flatFolders = listFlatFolders(workspace, root, readWithSettings(workspace, build, root))
  const withFlatJar = (library: Library): Library => {
    const jar = library.state === 'missing' ? findFlatJar(workspace, root, flatFolders, library) : undefined
    return jar ? { ...library, state: 'installed', jar } : library
  }
  return [
    ...modules.flatMap(({ module, declarations }) => listLocalJars(workspace, module, declarations)),
    ...libraries.map(withFlatJar),
  ]
}
