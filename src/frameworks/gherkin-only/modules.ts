import { posix } from 'node:path'
import { getOrAdd, groupBy } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import { withoutComments } from './comments.js'
import { type Ecosystem, findManifests } from './manifests.js'
import { RUNNERS, type Runner } from './runners.js'

/** A runner, and what shows that a module uses it. */
export interface Claim {
  runner: Runner
  root: string
  evidence: string
  /** A source file shows it, and not only a manifest. */
  isUsed?: boolean
}

interface Listing {
  file: string
  ecosystem: Ecosystem
  packages: string[]
}

const CUCUMBER_ARTIFACT = /^(cucumber-(java8?|junit.*|testng|spring)|serenity-cucumber\d*)$/

const JAVA_STEPS: Runner['source'] = [/\.(java|kt)$/, /^import\s+(io\.cucumber|cucumber\.api)\.java(8|\.[a-z]+)\./m]

/** A large project has too many source files to read them all. Steps are in those with such a path. */
const MAY_HOLD_STEPS =
  /step|feature|test|spec|bdd|cuc?ke|cucumber|gherkin|karate|glue|terrain|accept|e2e|(^|\/)(t|it)\//i

/** In these builds, a folder with a manifest may get its dependencies from the one above. */
const INHERITING: Ecosystem[] = ['jvm', 'cmake']

/** The modules of a project. A module is a folder with a manifest, or else the root. */
export class Modules {
  private readonly roots = new Map<string, string>()
  private readonly claims = new Map<string, Claim[]>()
  private readonly listings = new Map<string, Listing[]>()
  private readonly javaSteps = new Map<string, boolean>()
  private readonly files: Map<string, string[]>

  constructor(private readonly workspace: Workspace) {
    const signs = RUNNERS.flatMap(({ source, marker }) => [source?.[0].source, marker?.source]).filter(Boolean)
    const mayShowRunner = new RegExp([...new Set(signs)].join('|'))
    const telling = workspace.ownFiles().filter((file) => mayShowRunner.test(file))
    this.files = groupBy(telling, (file) => this.rootOf(posix.dirname(file)))
  }

  rootOf(folder: string): string {
    return getOrAdd(this.roots, folder, () => {
      if (folder === '.' || folder.startsWith('..')) return '.'

      // CMake has a file in every folder, so only that of a whole project starts a module.
      const isRoot = findManifests(this.workspace, folder).some(
        ({ ecosystem, file }) => ecosystem !== 'cmake' || /^\s*project\s*\(/im.test(this.workspace.textOf(file)),
      )
      return isRoot ? folder : this.rootOf(posix.dirname(folder))
    })
  }

  /** Lists the runners that a module shows, or else those that it inherits. */
  claimsOn(root: string): Claim[] {
    return getOrAdd(this.claims, root, () => {
      const own = [...this.findInFiles(root), ...this.findInManifests(root)]
      own.sort((a, b) => RUNNERS.indexOf(a.runner) - RUNNERS.indexOf(b.runner))
      return own.length > 0 ? own : this.findInherited(root)
    })
  }

  /** Says whether a module depends on Cucumber for the JVM. */
  hasCucumber(root: string): boolean {
    return this.listPackages(root).some(({ packages }) => packages.some((name) => CUCUMBER_ARTIFACT.test(name)))
  }

  /** Says whether a module defines steps for Cucumber in a language that is read. */
  hasJavaSteps(root: string): boolean {
    const definesSteps = (file: string): boolean => usesRunner({ source: JAVA_STEPS }, file, this.workspace)
    return getOrAdd(this.javaSteps, root, () => this.files.get(root)?.some(definesSteps) ?? false)
  }

  private listPackages(root: string): Listing[] {
    return getOrAdd(this.listings, root, () =>
      findManifests(this.workspace, root).map(({ file, ecosystem, listPackages }) => ({
        file,
        ecosystem,
        packages: listPackages(this.workspace, file),
      })),
    )
  }

  private findInherited(root: string): Claim[] {
    const ecosystems = findManifests(this.workspace, root).map(({ ecosystem }) => ecosystem)
    const inherited = INHERITING.filter((ecosystem) => ecosystems.includes(ecosystem))
    if (root === '.' || inherited.length === 0) return []

    const parent = this.rootOf(posix.dirname(root))
    return [...this.findInManifests(parent), ...this.findInherited(parent)]
      .filter(({ runner }) => inherited.some((ecosystem) => runner.packages?.[ecosystem]))
      .map((claim) => ({ ...claim, root }))
  }

  private findInManifests(root: string): Claim[] {
    return this.listPackages(root).flatMap(({ file, ecosystem, packages }) => {
      const isListed = (runner: Runner): boolean => packages.some((name) => runner.packages?.[ecosystem]?.test(name))
      return RUNNERS.filter(isListed).map((runner) => ({ runner, root, evidence: file }))
    })
  }

  private findInFiles(root: string): Claim[] {
    const files = this.files.get(root) ?? []
    const sources = files.filter((file) => MAY_HOLD_STEPS.test(file))

    return RUNNERS.flatMap((runner) => {
      const marked = files.find((file) => runner.marker?.test(file))
      const user = sources.find((file) => usesRunner(runner, file, this.workspace))
      const evidence = marked ?? (user && `the import in ${user}`)
      return evidence ? [{ runner, root, evidence, isUsed: user !== undefined }] : []
    })
  }
}

export function usesRunner({ source }: Pick<Runner, 'source'>, file: string, workspace: Workspace): boolean {
  if (!source?.[0].test(file)) return false

  const text = workspace.textOf(file)
  return source[1].test(text) && source[1].test(withoutComments(text, file))
}
