import type { Workspace } from '../../../workspace/workspace.js'
import type { JvmBuild } from '../build.js'
import type { LibrarySearch } from '../versions.js'
import { listGradleClassPath, usesMavenLocal } from './gradle-class-path.js'
import { joinAlternatives, type Library } from './library.js'
import { listMavenClassPath } from './maven-class-path.js'
import { PomLoader } from './poms.js'
import { findGradleCaches, findMavenRepositories, InstalledArtifacts } from './repositories.js'

export interface ClassPath {
  libraries: Library[]
  artifacts: InstalledArtifacts
}

/** Lists the libraries of a module. One that both Maven and Gradle can build has those of both. */
export function resolveClassPath(workspace: Workspace, build: JvmBuild, search: LibrarySearch): ClassPath {
  const { root, packages, buildProperties } = search
  const isMaven = build.listPoms(root).length > 0
  const isGradle = build.scriptOf(root).length > 0

  const hasMavenLocal = isMaven || (isGradle && usesMavenLocal(workspace, build, root))
  const artifacts = new InstalledArtifacts(workspace, [
    ...(hasMavenLocal ? findMavenRepositories(workspace, root, buildProperties) : []),
    ...(isGradle ? findGradleCaches(workspace) : []),
  ])

  const loader = new PomLoader(artifacts, build, packages)
  const libraries = joinAlternatives([
    ...(isMaven ? [listMavenClassPath(build, search, loader)] : []),
    ...(isGradle ? [listGradleClassPath(build, root, loader)] : []),
  ])
  return { libraries, artifacts }
}
