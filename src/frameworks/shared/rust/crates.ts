/** Finds the programs of the repository's crates, and the files whose steps each of them links. */

import { posix } from 'node:path'
import { rust } from '../../../languages/rust/index.js'
import { listModuleFiles } from '../../../languages/rust/modules.js'
import type { Crate } from '../../../manifests/cargo.js'
import { readCrate } from '../../../manifests/cargo.js'
import type { UnreadSource } from '../../../model/definition.js'
import type { Problem } from '../../../model/problem.js'
import { startOf } from '../../../model/range.js'
import { CodeSearch } from '../../../syntax/search.js'
import type { Sources } from '../../../syntax/sources.js'
import { getOrAdd, groupBy, once, unique } from '../../../util/collections.js'
import type { Workspace } from '../../../workspace/workspace.js'
import type { Loading } from '../../framework.js'
import { absentGlue, isUnder, nearestWith, pathBetween } from '../detection.js'
import { declareModule, prepareOrphanTest } from './orphans.js'

export const GLUE_ATTRIBUTE = /#\[\s*(\w+::)*(given|when|then|param)\s*[(\]]/

/** The attributes of rstest-bdd come from this crate. */
const RSTEST_MACROS = 'rstest-bdd-macros'

/** Cargo makes a program of each such file by itself. */
const IMPLIED_TARGET = /^(?:tests|examples|benches)\/([^/]+?)(?:\/main)?\.rs$/
const SOURCE_ROOT = /^src\/(lib|main|bin\/[^/]+(\/main)?)\.rs$/
const TEST_MODULE = /^tests\/[^/]+\/mod\.rs$/

/** What Cargo builds into one executable. All of a crate's `src` counts as one. */
export interface Program {
  crate: Crate
  /** It is absent for `src`. */
  name?: string
  root: string
  files: string[]
  /** It is a folder of modules that looks like a test program, but that Cargo does not build. */
  isStray?: true
}

export function findCrateRoot(workspace: Workspace, file: string): string {
  return nearestWith(workspace, posix.dirname(file), /^Cargo\.toml$/)
}

/** The two runners have attributes of the same names, so a crate with both is told apart file by file. */
export function isForRstestBdd(workspace: Workspace, file: string): boolean {
  const text = workspace.textOf(file)
  if (/^\s*(pub )?use rstest_bdd|#\[rstest_bdd/m.test(text)) return true

  const manifest = findCrateRoot(workspace, file)
  if (!workspace.textOf(posix.join(manifest, 'Cargo.toml')).includes(RSTEST_MACROS)) return false
  const { dependencies } = readCrate(workspace, manifest)
  return dependencies.includes(RSTEST_MACROS) && !dependencies.includes('cucumber')
}

export class Crates {
  private readonly filesByRoot: Map<string, string[]>
  private readonly programs = new Map<string, Program[]>()
  private readonly libraryFiles = new Map<string, string[]>()
  private readonly listAll = once(() => [...this.filesByRoot.keys()].map((root) => readCrate(this.workspace, root)))
  private readonly workspace: Workspace

  constructor(private readonly sources: Sources) {
    this.workspace = sources.workspace
    const files = this.workspace.ownFiles().filter((file) => file.endsWith('.rs'))
    this.filesByRoot = groupBy(files, (file) => findCrateRoot(this.workspace, file))
  }

  /** Lists the folders of the crates in which a file's text has a match. */
  listRootsMentioning(pattern: RegExp): string[] {
    const mentions = (file: string): boolean => pattern.test(this.workspace.textOf(file))
    return [...this.filesByRoot].filter(([, files]) => files.some(mentions)).map(([root]) => root)
  }

  filesOf(root: string): string[] {
    return this.filesByRoot.get(root) ?? []
  }

  programsOf(root: string): Program[] {
    return getOrAdd(this.programs, root, () => {
      const crate = readCrate(this.workspace, root)
      const implied = this.filesOf(root).flatMap((file) => {
        const name = IMPLIED_TARGET.exec(pathBetween(root, file))?.[1]
        return name && !crate.targets.some((target) => target.file === file) ? { name, file } : []
      })

      const source = posix.join(root, 'src')
      const others = [...crate.targets, ...implied]
        .filter(({ file }) => !isUnder(source, file))
        .map(({ name, file }) => ({ crate, name, root: file, files: listModuleFiles(this.sources, file) }))
      const strays = this.filesOf(root)
        .filter(
          (file) => TEST_MODULE.test(pathBetween(root, file)) && !others.some(({ files }) => files.includes(file)),
        )
        .map((file): Program => ({ crate, root: file, files: listModuleFiles(this.sources, file), isStray: true }))
      return [...others, ...strays, { crate, root: source, files: this.listLibraryFiles(root) }]
    })
  }

  /** A program has its own steps, and those of the libraries that it is linked with. */
  listGlueFiles({ crate, files }: Program): string[] {
    const search = new CodeSearch(this.sources, [rust])
    const libraries = this.withDependencies(crate).flatMap(({ root }) => this.listLibraryFiles(root))
    return unique([...files, ...libraries]).filter((file) => search.has(file, GLUE_ATTRIBUTE))
  }

  /** A crate from elsewhere may have steps if its name says so. */
  listUnread({ crate }: Program): UnreadSource[] {
    return crate.dependencies
      .filter((name) => /(^|[-_])steps?($|[-_])/.test(name) && !this.listAll().some((own) => own.name === name))
      .map((name) => absentGlue(startOf(posix.join(crate.root, 'Cargo.toml')), `the crate ${name}`))
  }

  /** Says why a program lacks the other files, and how one that no program has would become a part of it. */
  describeLoading(program: Program): Loading {
    const { root, crate, files } = program
    const compiled = new Set(this.programsOf(crate.root).flatMap((each) => each.files))
    const roots = [...this.listSourceRoots(crate.root), ...(root.endsWith('.rs') ? [root] : [])]
    const linked = [...files, ...this.listLibraryFiles(crate.root)]
    const orphans = this.filesOf(crate.root).filter((file) => !compiled.has(file) && this.mayHaveSteps(file))

    return {
      reason: `no mod item makes it a part of ${root}, and it is in no library that ${root} is linked with`,
      setting: startOf(root.endsWith('.rs') ? root : posix.join(crate.root, 'Cargo.toml')),
      cures: Object.fromEntries(orphans.map((file) => [file, declareModule(this.sources, file, roots, linked)])),
    }
  }

  private mayHaveSteps(file: string): boolean {
    return GLUE_ATTRIBUTE.test(this.workspace.textOf(file))
  }

  private listSourceRoots(root: string): string[] {
    return this.filesOf(root).filter((file) => SOURCE_ROOT.test(pathBetween(root, file)))
  }

  /** All of `src` counts, but for the files with steps that neither a module nor the manifest names. */
  private listLibraryFiles(root: string): string[] {
    return getOrAdd(this.libraryFiles, root, () => {
      const all = this.filesOf(root)
      const manifest = this.workspace.textOf(posix.join(root, 'Cargo.toml'))
      const test = once(() => prepareOrphanTest(this.sources, this.listSourceRoots(root), all))
      const isOrphan = (file: string): boolean =>
        this.mayHaveSteps(file) && !manifest.includes(posix.basename(file)) && test()(file)
      return all.filter((file) => isUnder(posix.join(root, 'src'), file) && !isOrphan(file))
    })
  }

  private withDependencies(start: Crate): Crate[] {
    const reached = new Set([start])
    for (const { dependencies } of reached)
      for (const other of this.listAll()) if (dependencies.includes(other.name ?? '')) reached.add(other)
    return [...reached]
  }
}

/** `cargo test` passes without such a program, so its scenarios never run. */
export function findStrayProblems({ root, isStray }: Program): Problem[] {
  if (!isStray) return []

  const outcome = 'No program has its mod.rs, so its scenarios never run. They are checked all the same.'
  return [
    {
      kind: 'emptySelection',
      range: startOf(root),
      setting: `Cargo's search for tests in ${posix.dirname(root)}`,
      outcome,
    },
  ]
}
