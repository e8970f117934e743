import { posix } from 'node:path'
import type { Modules } from '../../evaluate/modules.js'
import { workspacePath } from '../../evaluate/paths.js'
import { likely, type Site, textOf, type Value } from '../../evaluate/values.js'
import type { UnreadSource } from '../../model/definition.js'
import type { Problem } from '../../model/problem.js'
import type { Range } from '../../model/range.js'
import { couldBe, type MaybeText, type PartialText } from '../../model/text.js'
import { groupBy } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DefinitionsResult, DetectedSuite, Project } from '../framework.js'

/** The features in these folders are not meant to run. */
const NOT_SPECS = /(^|\/)_*(fixtures?|drafts?|testdata|test-data|templates?|mocks?|docs?)_*\//i

/** It takes a path up to its first folder of examples. */
const EXAMPLES = /^(?:.*?\/)??(?:examples?|samples?|demos?)\//i

export function isSpec(file: string): boolean {
  return !NOT_SPECS.test(file)
}

/** Gives the end of a computed path, as far as it is known. */
function knownEndOf(path: MaybeText): string {
  const end = typeof path === 'string' ? `/${posix.basename(path)}` : (path.pieces.at(-1) ?? '')
  return end.replace(/^.*\.\//, '/')
}

/** Keeps track of the feature files that tests load by path. */
export class FeatureLinks {
  readonly loaded = new Set<string>()
  readonly problems: Problem[] = []
  private readonly computed: { path: PartialText; unreadSource: UnreadSource }[] = []

  constructor(readonly workspace: Workspace) {}

  /** Gives the file or folder that a path names, from the first of `bases` that has it. */
  resolve(value: Value, site: Site, bases: string[], isCertain = true): string | undefined {
    const path = textOf(likely(value))
    const candidates = typeof path === 'string' ? bases.map((base) => workspacePath(this.workspace, path, base)) : []
    const found = candidates.find((candidate) => this.workspace.kindOf(candidate))
    if (found !== undefined) return found

    const range = site.file.rangeOf(site.syntax)
    if (typeof value !== 'string') return this.resolveComputed(knownEndOf(path), range)

    if (isCertain) {
      this.problems.push({
        kind: 'absentFeatureFile',
        range,
        path: String(candidates[0]),
        fileName: posix.basename(value),
      })
    }
    return undefined
  }

  private resolveComputed(end: string, range: Range): string | undefined {
    // Where only the folder is computed, the rest of the path may still name one file.
    const hasFileName = /\/.+\.feature$/.test(end)
    const fitting = hasFileName ? this.workspace.ownFiles().filter((file) => `/${file}`.endsWith(end)) : []
    if (fitting.length === 1) return fitting[0]

    this.computed.push({
      path: { kind: 'partial', pieces: ['', end] },
      unreadSource: {
        range,
        cause: 'a path is computed when the code runs',
        cure: 'Build it from literals and constants.',
      },
    })
    return undefined
  }

  /** Says of a feature that no test loads whether one might. */
  unloaded(modules: Modules): NonNullable<DefinitionsResult['unloaded']> {
    return ({ range: { file } }) => {
      if (this.loaded.has(file)) return undefined

      // Of a file that could not be read there is only the text to go by.
      for (const [path, { range, reason }] of modules.loadFailures) {
        const namesFeature = this.workspace.textOf(path).includes(posix.basename(file))
        if (namesFeature) return { perhaps: { range, cause: `${path} ${reason}`, cure: 'Correct that file.' } }
      }
      return { perhaps: this.computed.find(({ path }) => couldBe(path, `/${file}`))?.unreadSource }
    }
  }
}

/** What loading the tests of one package tells of its suite. */
export type LoadedTests<Options = never> = Partial<DetectedSuite<Options>> & { links: FeatureLinks }

/** A folder of examples from which no test loads anything is there to be read. */
function isOnlyExample(file: string, loaded: readonly string[]): boolean {
  const [folder] = EXAMPLES.exec(file) ?? []
  return folder !== undefined && loaded.length > 0 && !loaded.some((other) => other.startsWith(folder))
}

/**
 * Gives one suite for each package with such tests. It has the features that they load, and gives way to other suites
 * for the rest of the package's features.
 */
export function detectLinked<Options = never>(
  project: Project,
  testFiles: string[],
  homeOf: (file: string) => string,
  load: (root: string, files: string[]) => LoadedTests<Options>,
): DetectedSuite<Options>[] {
  const featuresByHome = groupBy(project.featureFiles.filter(isSpec), homeOf)
  return [...groupBy(testFiles, homeOf)].flatMap(([root, files]) => {
    const { links, ...details } = load(root, files)
    const featureFiles = [...links.loaded].sort()
    const adopts = (featuresByHome.get(root) ?? []).filter(
      (file) => !links.loaded.has(file) && !isOnlyExample(file, featureFiles),
    )
    if (featureFiles.length + adopts.length === 0) return []

    return [{ root, evidence: `the import in ${files[0]}`, featureFiles, adopts, testFiles: files, ...details }]
  })
}
