import { posix } from 'node:path'
import { lexiconOf, platformsOf } from '../../discovery/second-look/platforms.js'
import type { Suite } from '../../discovery/suite.js'
import { readIni } from '../../manifests/ini.js'
import type { RecordedRun, SourceReference } from '../../model/recording.js'
import { findDeclaredNamespace } from '../../syntax/search.js'
import { bestBy, getOrAdd, groupBy, once, unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'

/** Finds out what the places that a runner has recorded are in the project as it is now. */

export interface Origin {
  /**
   * `own`: a file of the project.
   * `deleted`: a file of the project that is gone.
   * `generated`: a folder that a build fills.
   * `library`: a file or a class of a library.
   * `undecided`: a class that the project lacks, in one of its packages. It was deleted, or a library shares the package.
   * `unknown`: the runner has not said.
   */
  kind: 'own' | 'deleted' | 'generated' | 'library' | 'undecided' | 'unknown'
  /** The path of the file or folder, or the name of the class. */
  name: string
}

export type Locator = (reference: SourceReference) => Origin

const INSTALLED = /(^|\/)(node_modules|vendor|site-packages|gems|\.yarn)\//
const BUILD_OUTPUT = /^(dist|build|out|target)\//

/** Cucumber for Ruby starts the path of a gem's file at the gem's folder, whose name ends in a version or a commit. */
const GEM_FOLDER = /^[\w.-]+-(\d+\.\d[\w.-]*|[0-9a-f]{12})\//

const TYPE_DECLARATION = /\b(?:class|object|trait|interface|record|module|type)\s+(\w+)/gi

/** Finds the places that a runner names by a path. */
class Paths {
  private readonly startFolder: string
  private readonly checkout: string | undefined
  private readonly submodules = once(() =>
    Array.from(readIni(this.workspace, '.gitmodules').values(), ({ path }) => `${String(path)}/`),
  )

  constructor(
    paths: readonly string[],
    { root }: Suite,
    private readonly workspace: Workspace,
    private readonly own: ReadonlySet<string>,
  ) {
    const relative = paths.filter((path) => !posix.isAbsolute(path))
    const countFrom = (folder: string): number => relative.filter((path) => own.has(posix.join(folder, path))).length
    const folders = workspace.ancestors(root).filter((folder) => !folder.startsWith('..'))
    this.startFolder = bestBy(folders, countFrom) ?? root
    this.checkout = this.findCheckout(paths.filter(posix.isAbsolute))
  }

  /** The run may have been on another machine. Its checkout is the folder under which most paths are the project's. */
  private findCheckout(absolute: readonly string[]): string | undefined {
    const prefixes = absolute
      .filter((path) => !INSTALLED.test(path))
      .flatMap((path) => Array.from(path.matchAll(/\//g), ({ index }) => [path.slice(0, index + 1), path] as const))
      .filter(([prefix, path]) => this.own.has(path.slice(prefix.length)))
    return bestBy(
      groupBy(prefixes, ([prefix]) => prefix),
      ([, group]) => group.length,
    )?.[0]
  }

  private toProjectPath(path: string): string {
    if (!posix.isAbsolute(path)) return posix.join(this.startFolder, path)
    return this.checkout && path.startsWith(this.checkout)
      ? path.slice(this.checkout.length)
      : this.workspace.localize(path)
  }

  locate(path: string): Origin {
    const { workspace } = this
    const name = this.toProjectPath(path)
    if (this.own.has(name)) return { kind: 'own', name }
    if (GEM_FOLDER.test(path)) return { kind: 'library', name: path }
    if (INSTALLED.test(name)) return { kind: 'library', name }

    const isAtHand = workspace.isFile(name)
    if (name.startsWith('../')) {
      const isDeleted = !isAtHand && workspace.kindOf(posix.dirname(name)) !== undefined
      return { kind: isDeleted ? 'deleted' : 'library', name }
    }

    const way = posix.relative(`/${this.startFolder}`, `/${name}`)
    if (isAtHand || workspace.isIgnored(name) || BUILD_OUTPUT.test(way))
      return { kind: 'generated', name: /^(\.\.\/)*[^/]*/.exec(way)?.[0] ?? way }
    return { kind: this.submodules().some((folder) => name.startsWith(folder)) ? 'library' : 'deleted', name }
  }
}

/** Finds the places that a runner names by a class. */
class Classes {
  private readonly namespaces = new Map<string, string>()
  private readonly filesByType: Map<string, { file: string }[]>

  constructor({ framework }: Suite, workspace: Workspace, own: ReadonlySet<string>) {
    const platforms = platformsOf(framework.languages ?? [])
    const files = [...own].filter(
      (file) => posix.extname(file) && platforms.has(lexiconOf(file, workspace)?.platform ?? ''),
    )

    const mentions = files.flatMap((file) => {
      const text = workspace.textOf(file)
      this.namespaces.set(file, findDeclaredNamespace(text, 'package') || findDeclaredNamespace(text, 'namespace'))

      // Kotlin puts the functions at the top of a file into a class that is named after the file.
      const types = [`${posix.parse(file).name}Kt`, ...Array.from(text.matchAll(TYPE_DECLARATION), ([, type]) => type)]
      return unique(types).map((type = '') => ({ type, file }))
    })
    this.filesByType = groupBy(mentions, ({ type }) => type)
  }

  /** `preferred` are the suite's files, since two modules may each have a class of one name. */
  locate(className: string, preferred: ReadonlySet<string>): Origin {
    const [outer = ''] = className.split(/[$+`]/)
    const dot = outer.lastIndexOf('.')
    const qualifier = outer.slice(0, Math.max(dot, 0))
    const isInNamespace = (namespace = ''): boolean =>
      qualifier === namespace || (namespace !== '' && qualifier.endsWith(`.${namespace}`))

    // On .NET, the name of the assembly comes before the namespace, which may be empty.
    const files = (this.filesByType.get(outer.slice(dot + 1)) ?? []).map(({ file }) => file)
    const fitting = files.filter(
      (file) => isInNamespace(this.namespaces.get(file)) || (!this.namespaces.get(file) && preferred.has(file)),
    )
    const file = bestBy(fitting, (candidate) => Number(preferred.has(candidate)))
    if (file) return { kind: 'own', name: file }

    return { kind: [...this.namespaces.values()].some(isInNamespace) ? 'undecided' : 'library', name: outer }
  }
}

/** Makes a locator that gives the same object for the same place. */
export function makeLocator(run: RecordedRun, suite: Suite, workspace: Workspace): Locator {
  const testFiles = new Set(suite.testFiles)
  const own = new Set([...workspace.ownFiles(), ...testFiles])
  const recordedPaths = unique(run.definitions.flatMap(({ reference }) => reference.path ?? []))
  const paths = once(() => new Paths(recordedPaths, suite, workspace, own))
  const classes = once(() => new Classes(suite, workspace, own))

  function locate({ path, className }: SourceReference): Origin {
    if (className !== undefined) return classes().locate(className, testFiles)
    return path === undefined ? { kind: 'unknown', name: '' } : paths().locate(path)
  }

  const byReference = new Map<string | undefined, Origin>()
  const byName = new Map<string, Origin>()
  return (reference) =>
    getOrAdd(byReference, reference.className ?? reference.path, () => {
      const origin = locate(reference)
      return getOrAdd(byName, `${origin.kind} ${origin.name}`, () => origin)
    })
}
