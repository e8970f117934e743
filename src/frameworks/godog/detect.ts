import { posix } from 'node:path'
import { stringsIn, toData } from '../../evaluate/data.js'
import { go } from '../../languages/go/index.js'
import { findGoMod } from '../../languages/go/runtime.js'
import { readGoModule } from '../../manifests/go-mod.js'
import { CodeSearch } from '../../syntax/search.js'
import { groupBy } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DetectedSuite, Project } from '../framework.js'
import { filterFor } from '../shared/filters.js'
import { GODOG_PATH, importsGodog, listStarters } from './files.js'
import { GodogReader } from './reader.js'

export interface GodogOptions {
  /** The files of the package that start its suites. */
  starters: string[]
  /** Which of the package's suites this is, in the order in which they are made. */
  suiteIndex: number
  /**
   * With `Strict`, several matches are an error. Otherwise, the first one wins.
   * See https://github.com/cucumber/godog/blob/35147ec/suite.go#L511-L556
   */
  isStrict: boolean
}

/**
 * `Strict` has refused several matches since this version.
 * See https://github.com/cucumber/godog/blob/35147ec/CHANGELOG.md#L32-L36
 */
const FIRST_STRICT_MINOR = 15

function canRefuseAmbiguity(workspace: Workspace, goModFile: string): boolean {
  const version = readGoModule(workspace, goModFile).versions.get('github.com/cucumber/godog') ?? ''
  const [, major, minor] = /^v(\d+)\.(\d+)/.exec(version) ?? []
  return Number(major) > 0 || Number(minor) >= FIRST_STRICT_MINOR
}

/**
 * The default is `features`. Where that has none either, the paths are computed, and any of the package may be meant.
 * See https://github.com/cucumber/godog/blob/35147ec/run.go#L229-L238
 */
function findFeatureFiles(workspace: Workspace, root: string, written: string[]): string[] {
  for (const paths of [written, ['features'], ['.']]) {
    const patterns = paths.map((path) => posix.join(root, path))
    const files = workspace.find(patterns, '*.feature')
    if (files.length > 0) return files
  }
  return []
}

export function detect(project: Project): DetectedSuite<GodogOptions>[] {
  const { workspace, sources } = project
  const search = new CodeSearch(sources, [go])
  const glueFiles = workspace
    .ownFiles()
    .filter((file) => file.endsWith('.go') && search.confirms(file, GODOG_PATH, importsGodog))
  const startersByPackage = groupBy(listStarters(sources, glueFiles), (file) => posix.dirname(file))

  return [...startersByPackage].flatMap(([root, starters]) => {
    const goModFile = findGoMod(workspace, starters[0])
    const testFiles = glueFiles.filter((file) => findGoMod(workspace, file) === goModFile)
    const { glue, suites } = new GodogReader({ ...project, testFiles }, starters)
    const { evaluator } = glue

    // The `godog` command runs a package that makes no suite.
    return (suites.length > 0 ? suites : [undefined]).flatMap((suite, suiteIndex) => {
      const readOption = (key: string): unknown =>
        toData(evaluator.member(evaluator.member(suite, 'Options'), key), evaluator)
      const featureFiles = findFeatureFiles(workspace, root, stringsIn(readOption('Paths')))
      if (featureFiles.length === 0) return []

      const isStrict = readOption('Strict') === true && canRefuseAmbiguity(workspace, goModFile)
      return {
        root,
        evidence: starters[0],
        featureFiles,
        testFiles,
        filter: filterFor(stringsIn(readOption('Tags'))[0] ?? ''),
        options: { starters, suiteIndex, isStrict },
      }
    })
  })
}
