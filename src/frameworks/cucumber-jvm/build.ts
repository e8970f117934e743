import { posix } from 'node:path'
import { type Directive, flattenDirectives, readGradleScript, type Variables } from '../../manifests/gradle.js'
import type { Manifest } from '../../manifests/manifest.js'
import { type Pom, parentPathOf, readPom, textAt } from '../../manifests/maven.js'
import { readProperties } from '../../manifests/properties.js'
import type { Unparsable } from '../../model/problem.js'
import { getOrAdd, once, unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import { type Dependency, listMavenDependencies } from './dependencies.js'
import { listGradleDependencies } from './gradle-dependencies.js'

const GRADLE_SCRIPTS = ['build.gradle', 'build.gradle.kts', 'dependencies.gradle']
const BUILD_FILES = ['pom.xml', ...GRADLE_SCRIPTS]

/** In these blocks, a script configures the projects below it. */
const SHARED_BLOCK = /^(allprojects|subprojects)$/

/** Lists the names that could be those of other projects of a Gradle build. */
function listMentionedProjects(script: Directive[]): string[] {
  return flattenDirectives(script).flatMap(({ words, strings, values }) => [
    ...[...strings, ...values].flatMap((value) => value.split(':').slice(1)),
    // An accessor such as `projects.testSteps` stands for the folder `test-steps`.
    ...(words.includes('projects') ? words.flatMap((word) => [word, word.replace(/[A-Z]/g, '-$&').toLowerCase()]) : []),
  ])
}

/** Reads the Maven and Gradle files of a repository, each when it is first needed. */
export class JvmBuild {
  private readonly poms = new Map<string, Manifest<Pom>>()
  private readonly scripts = new Map<string, { directives: Directive[]; variables: Variables }>()
  private readonly mentions = new Map<string, string[]>()

  private readonly listModules = once((): string[] => {
    const files = this.workspace.ownFiles().filter((file) => BUILD_FILES.includes(posix.basename(file)))
    return unique(files.map((file) => posix.dirname(file)))
  })

  constructor(private readonly workspace: Workspace) {}

  private readPomAt(file: string): Manifest<Pom> {
    return getOrAdd(this.poms, file, () => readPom(this.workspace, file))
  }

  private pomOf(module: string): Manifest<Pom> {
    return this.readPomAt(posix.join(module, 'pom.xml'))
  }

  private findParent(pom: Pom): Pom | undefined {
    const name = textAt(pom.project, 'parent', 'artifactId')
    if (name === undefined) return undefined

    const paths = [parentPathOf(pom), ...this.listModules().map((module) => posix.join(module, 'pom.xml'))]
    const path = paths.find((file) => !file.startsWith('..') && this.readPomAt(file).content.artifactId === name)
    return path === undefined ? undefined : this.readPomAt(path).content
  }

  /** Lists the poms from the outermost parent in the repository to the module. It is empty without a pom. */
  listPoms(module: string): Pom[] {
    const chain = new Set(this.workspace.isFile(posix.join(module, 'pom.xml')) ? [this.pomOf(module).content] : [])
    for (const pom of chain) chain.add(this.findParent(pom) ?? pom)
    return [...chain].reverse()
  }

  /** A script sees the variables of the scripts and the `gradle.properties` above it. */
  private readScripts(folder: string): { directives: Directive[]; variables: Variables } {
    return getOrAdd(this.scripts, folder, () => {
      const variables: Variables = new Map(folder === '.' ? [] : this.readScripts(posix.dirname(folder)).variables)
      const properties = readProperties(this.workspace, posix.join(folder, 'gradle.properties')).content
      for (const [name, value] of properties) variables.set(name, [value])

      const seen = new Set<string>()
      const directives = GRADLE_SCRIPTS.flatMap((name) =>
        readGradleScript(this.workspace, posix.join(folder, name), variables, seen),
      )
      return { directives, variables }
    })
  }

  /** Gives a module's Gradle scripts, after the blocks that the scripts above it have for it. */
  scriptOf(module: string): Directive[] {
    const isForModule = ({ name, values }: Directive): boolean =>
      SHARED_BLOCK.test(name) || (name === 'project' && values[0]?.split(':').at(-1) === posix.basename(module))

    const above = this.workspace.ancestors(module).filter((folder) => folder !== module && !folder.startsWith('..'))
    const inherited = above.reverse().flatMap((folder) => this.readScripts(folder).directives.filter(isForModule))
    return [...inherited.flatMap(({ body }) => body), ...this.readScripts(module).directives]
  }

  /** Build files may compute their dependencies, so any mention counts. A pom that does not parse may name any module. */
  private listMentionedModules(module: string): string[] {
    if (this.pomOf(module).problem) return this.listModules()

    const mentioned = new Set([
      ...this.pomOf(module).content.mentionedArtifacts,
      ...listMavenDependencies(this.listPoms(module)).map(({ artifact }) => artifact),
      ...listMentionedProjects(this.scriptOf(module)),
    ])
    return this.listModules().filter((other) => this.listNamesOf(other).some((name) => mentioned.has(name)))
  }

  private listNamesOf(module: string): string[] {
    const folder = posix.basename(module)
    return unique([folder, this.pomOf(module).content.artifactId ?? folder])
  }

  /** Finds the module whose pom has an artifact id. */
  findMavenModule(artifact: string): string | undefined {
    return this.listModules().find((module) => this.pomOf(module).content.artifactId === artifact)
  }

  /** Lists a module and, transitively, those that its build names. */
  listModulesSeenBy(start: string): string[] {
    const seen = new Set([start])
    for (const module of seen) {
      for (const other of getOrAdd(this.mentions, module, () => this.listMentionedModules(module))) seen.add(other)
    }
    return [...seen]
  }

  /** Lists what some modules take from outside the repository. */
  listLibraries(modules: string[]): Dependency[] {
    const ownNames = new Set(this.listModules().flatMap((module) => this.listNamesOf(module)))
    return modules
      .flatMap((module) => [
        ...listMavenDependencies(this.listPoms(module)),
        ...listGradleDependencies(this.workspace, module, this.scriptOf(module)),
      ])
      .filter(({ artifact }) => !ownNames.has(artifact))
  }

  listProblems(modules: string[]): Unparsable[] {
    return modules.flatMap((module) => this.pomOf(module).problem ?? [])
  }
}
