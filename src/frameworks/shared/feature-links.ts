import { posix } from 'node:path'
import type { Modules } from '../../evaluate/modules.js'
import { workspacePath } from '../../evaluate/paths.js'
import { likely, type Site, textOf, type Value } from '../../evaluate/values.js'
import type { UnreadSource } from '../../model/definition.js'
import type { Problem } from '../../model/problem.js'
import { couldBe, type PartialText } from '../../model/text.js'
import { groupBy } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DefinitionsResult, DetectedSuite, Project } from '../framework.js'

/** Folders whose features are not meant to run. */
const NOT_SPECS = /(^|\/)_*(fixtures?|drafts?|testdata|test-data|templates?|mocks?|docs?)_*\//i

export function isSpec(file: string): boolean {
  return !NOT_SPECS.test(file)
}

/** Keeps track of the feature files that tests load by path. */
export class FeatureLinks {
  readonly loaded = new Set<string>()
  readonly problems: Problem[] = []
  private readonly computed: { path: PartialText; unreadSource: UnreadSource }[] = []

  constructor(readonly workspace: Workspace) {}

  /** The file or folder that a path names, from the first of `bases` that has it. */
  resolve(value: Value, site: Site, bases: string[], isCertain = true): string | undefined {
    const path = textOf(likely(value))
    const range = site.file.rangeOf(site.syntax)
    const candidates = typeof path === 'string' ? bases.map((base) => workspacePath(this.workspace, path, base)) : []
    const found = candidates.find((candidate) => this.workspace.kindOf(candidate))
    if (found === undefined && typeof value !== 'string') {
      const tail =
        (typeof path === 'string' ? `/${posix.basename(path)}` : path.pieces.at(-1))?.replace(/^.*\.\//, '/') ?? ''
      // Where only the folder is computed, the rest of the path may still name one file.
      const fitting = /\/.+\.feature$/.test(tail)
        ? this.workspace.ownFiles().filter((file) => `/${file}`.endsWith(tail))
        : []
      if (fitting.length === 1) return fitting[0]
      const unreadSource = {
        range,
        cause: 'a path is computed when the code runs',
        cure: 'Build it from literals and constants.',
      }
      this.computed.push({ path: { kind: 'partial', pieces: ['', tail] }, unreadSource })
      return undefined
    }
    if (found === undefined && isCertain) {
      this.problems.push({
        kind: 'absentFeatureFile',
        range,
        path: String(candidates[0]),
        fileName: posix.basename(String(path)),
      })
    }
    return found
  }

  /** Says of a feature that no test loads whether one might. */
  unloaded(modules: Modules): NonNullable<DefinitionsResult['unloaded']> {
    return ({ range: { file } }) => {
      if (this.loaded.has(file)) return undefined
      const unread = [...modules.loadFailures].find(([path]) =>
        this.workspace.textOf(path).includes(posix.basename(file)),
      )
      const broken = unread && {
        range: unread[1].range,
        cause: `${unread[0]} ${unread[1].reason}`,
        cure: 'Correct that file.',
      }
      return { perhaps: broken ?? this.computed.find(({ path }) => couldBe(path, `/${file}`))?.unreadSource }
    }
  }
}

/**
 * One suite for each package with such tests. It has the features that they load, and gives way to other suites for
 * the rest of the package's features.
 */
export function detectLinked(
  project: Project,
  testFiles: string[],
  homeOf: (file: string) => string,
  load: (root: string, files: string[]) => Partial<DetectedSuite> & { links: FeatureLinks },
): DetectedSuite[] {
  const features = groupBy(project.featureFiles.filter(isSpec), homeOf)
  return [...groupBy(testFiles, homeOf)].flatMap(([root, files]) => {
    const { links, ...more } = load(root, files)
    const featureFiles = [...links.loaded].sort()
    const adopts = (features.get(root) ?? []).filter((file) => !links.loaded.has(file))
    return featureFiles.length + adopts.length > 0
      ? [{ root, evidence: `the import in ${files[0]}`, featureFiles, adopts, testFiles: files, ...more }]
      : []
  })
}
