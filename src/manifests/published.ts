import { posix } from 'node:path'
import type { Workspace } from '../workspace/workspace.js'
import { readGoModule } from './go-mod.js'
import { flattenDirectives, readGradleScript } from './gradle.js'
import { isTable } from './manifest.js'
import { readPom } from './maven.js'
import { readMsBuildProject } from './msbuild.js'
import { findTable, readToml } from './toml.js'
import { descendantsOf } from './xml.js'

/** Tells the source that a repository publishes as a library from the source that only its own tests use. */

interface Ecosystem {
  source: RegExp
  manifest: RegExp
  /** A manifest further up may publish the packages below it. */
  isInherited?: boolean
  /** `path` leads from the folder of the manifest to the source file. */
  publishes(workspace: Workspace, manifest: string, path: string): boolean
}

const TEST_FOLDER = /(^|[/_.-])(tests?|specs?|e2e|features|cypress|acceptance|examples?|qa)\//i
const MAVEN_PUBLISHER = /^(nexus-staging|central-publishing)-maven-plugin$/
const GRADLE_PUBLISHER = /^(publishing|mavenPublishing|nexusPublishing)$/

function publishesToMaven(workspace: Workspace, manifest: string): boolean {
  if (!manifest.endsWith('pom.xml'))
    return flattenDirectives(readGradleScript(workspace, manifest, new Map(), new Set())).some(({ name }) =>
      GRADLE_PUBLISHER.test(name),
    )

  return descendantsOf(readPom(workspace, manifest).content.project).some(
    ({ name, text }) => name === 'distributionManagement' || MAVEN_PUBLISHER.test(text),
  )
}

function publishesToNpm(workspace: Workspace, manifest: string): boolean {
  // `npm init` gives every package a `main`, so that says nothing.
  const { private: isPrivate, files, exports, publishConfig } = workspace.json(manifest) ?? {}
  return !isPrivate && Boolean(files ?? exports ?? publishConfig)
}

function publishesToComposer(workspace: Workspace, manifest: string, path: string): boolean {
  const { name, type, autoload } = workspace.json(manifest) ?? {}
  const maps = isTable(autoload) ? Object.values(autoload) : []
  const folders = maps.flatMap((map) => Object.values(map ?? {}).flat())
  const isLoaded = folders.some((folder) => !posix.relative(String(folder), path).startsWith('..'))
  return name !== undefined && type !== 'project' && isLoaded
}

function publishesToPyPi(workspace: Workspace, manifest: string, path: string): boolean {
  const isBuilt = !manifest.endsWith('.toml') || 'build-system' in readToml(workspace, manifest).content
  return isBuilt && workspace.isFile(posix.join(manifest, '..', path, '../__init__.py'))
}

function publishesToNuGet(workspace: Workspace, manifest: string): boolean {
  const { properties } = readMsBuildProject(workspace, manifest)
  return ['ispackable', 'generatepackageonbuild'].some((name) => properties.get(name)?.toLowerCase() === 'true')
}

function publishesCrate(workspace: Workspace, manifest: string, path: string): boolean {
  // The registry takes no crate without a description.
  const { description, publish } = findTable(readToml(workspace, manifest).content, 'package') ?? {}
  return description !== undefined && publish !== false && path.startsWith('src/')
}

/** Every Go module can be imported, so only its name shows that it is meant to be. */
function isGoStepModule(workspace: Workspace, manifest: string, path: string): boolean {
  const name = posix.basename(readGoModule(workspace, manifest).path ?? '')
  return /dog|cucumber|steps|bdd/i.test(name) && !path.endsWith('_test.go')
}

const ECOSYSTEMS: Ecosystem[] = [
  { source: /\.[cm]?[jt]sx?$/, manifest: /^package\.json$/, publishes: publishesToNpm },
  { source: /\.rb$/, manifest: /\.gemspec$/, publishes: (_, __, path) => path.startsWith('lib/') },
  { source: /\.php$/, manifest: /^composer\.json$/, publishes: publishesToComposer },
  { source: /\.py$/, manifest: /^(pyproject\.toml|setup\.py)$/, publishes: publishesToPyPi },
  { source: /\.go$/, manifest: /^go\.mod$/, publishes: isGoStepModule },
  { source: /\.cs$/, manifest: /\.csproj$/, publishes: publishesToNuGet },
  { source: /\.rs$/, manifest: /^Cargo\.toml$/, publishes: publishesCrate },
  {
    source: /(^|\/)src\/main\/.*\.(java|kt)$/,
    manifest: /^(pom\.xml|build\.gradle(\.kts)?)$/,
    isInherited: true,
    publishes: publishesToMaven,
  },
]

/** Gives the manifest that publishes a source file, if any does. */
export function findPublisher(workspace: Workspace, file: string): string | undefined {
  const ecosystem = ECOSYSTEMS.find(({ source }) => source.test(file))
  // The folders of a JVM package are a name, and may hold any word.
  if (!ecosystem || TEST_FOLDER.test(file.replace(/src\/main\/.*/, ''))) return undefined

  for (const folder of workspace.ancestors(posix.dirname(file)).filter((each) => !each.startsWith('..'))) {
    const names = workspace.entries(folder).filter(({ name }) => ecosystem.manifest.test(name))
    const manifests = names.map(({ name }) => posix.join(folder, name))
    const found = manifests.find((manifest) => ecosystem.publishes(workspace, manifest, posix.relative(folder, file)))
    if (found || (manifests.length > 0 && !ecosystem.isInherited)) return found
  }
  return undefined
}
