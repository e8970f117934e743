import { posix } from 'node:path'
import { type GradleScript, readGradleScript } from '../../manifests/gradle.js'
import type { Manifest } from '../../manifests/manifest.js'
import { type Pom, readPom } from '../../manifests/maven.js'
import { readProperties } from '../../manifests/properties.js'
import type { Unparsable } from '../../model/problem.js'
import { getOrAdd, once, unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'

const GRADLE_SCRIPTS = ['build.gradle', 'build.gradle.kts', 'dependencies.gradle']
const BUILD_FILES = ['pom.xml', ...GRADLE_SCRIPTS]

/** The JUnit Platform only logs a fault in this file, and goes on with the entries above it. */
const PLATFORM_PROPERTIES = 'junit-platform.properties'
const PROPERTIES_FILES = ['cucumber.properties', PLATFORM_PROPERTIES]

/** What one start of Cucumber runs. */
export interface RunSettings {
  /** The file that says so. It is the module's folder where there is none. */
  file: string
  /** Paths of features. Without any, it runs all of the module's. */
  features: string[]
  /** Packages of glue. Without any, it loads all. */
  glue: string[]
  tags: string
}

interface ModuleBuild {
  pom: Manifest<Pom>
  scripts: GradleScript[]
}

export function splitList(list: string): string[] {
  return list
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean)
}

/** Reads the Maven and Gradle files of a repository, each when it is first needed. */
export class JvmBuild {
  private readonly builds = new Map<string, ModuleBuild>()

  private readonly listModules = once((): string[] => {
    const files = this.workspace.ownFiles().filter((file) => BUILD_FILES.includes(posix.basename(file)))
    return unique(files.map((file) => posix.dirname(file)))
  })

  constructor(private readonly workspace: Workspace) {}

  private readModule(module: string): ModuleBuild {
    return getOrAdd(this.builds, module, () => ({
      pom: readPom(this.workspace, posix.join(module, 'pom.xml')),
      scripts: GRADLE_SCRIPTS.map((name) => readGradleScript(this.workspace, posix.join(module, name))),
    }))
  }

  /** Build files may compute their dependencies, so any mention counts. A pom that does not parse may name any module. */
  private listMentionedModules(module: string): string[] {
    const { pom, scripts } = this.readModule(module)
    if (pom.problem) return this.listModules()

    const mentioned = new Set([
      ...pom.content.mentionedArtifacts,
      ...scripts.flatMap((script) => script.mentionedProjects),
    ])
    return this.listModules().filter((other) => {
      const { artifactId } = this.readModule(other).pom.content
      return mentioned.has(posix.basename(other)) || (artifactId !== undefined && mentioned.has(artifactId))
    })
  }

  /** Lists a module and, transitively, those that its build names. */
  listModulesSeenBy(start: string): string[] {
    const seen = new Set([start])
    for (const module of seen) {
      for (const other of this.listMentionedModules(module)) seen.add(other)
    }
    return [...seen]
  }

  listProblems(modules: string[]): Unparsable[] {
    return modules.flatMap((module) => this.readModule(module).pom.problem ?? [])
  }

  /** Reads `cucumber.glue` and its kin from a module's properties files, or else from its build. */
  readDefaults(module: string): Manifest<RunSettings> {
    const files = PROPERTIES_FILES.flatMap((name) => this.workspace.glob([posix.join(module, 'src/*/resources', name)]))
    const properties = files.map((file) => readProperties(this.workspace, file))
    const { pom, scripts } = this.readModule(module)

    const findValue = (key: string): string => {
      const values = [
        ...properties.map(({ content }) => content.get(key)),
        ...[pom.content, ...scripts].map((build) => build.findProperty(key)),
      ]
      // What follows a `$` is filled in by the build.
      return values.map((value) => value?.replace(/\$.*/s, '').trim()).find(Boolean) ?? ''
    }

    const content = {
      file: files[0] ?? module,
      features: splitList(findValue('cucumber.features')),
      glue: splitList(findValue('cucumber.glue')),
      tags: findValue('cucumber.filter.tags'),
    }
    const problems = properties.flatMap(({ problem }) => problem ?? [])
    return { content, problem: problems.find(({ range }) => posix.basename(range.file) !== PLATFORM_PROPERTIES) }
  }
}
