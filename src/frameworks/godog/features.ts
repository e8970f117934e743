/** Finds the features that a run of godog takes. */

import { posix } from 'node:path'
import { workspacePath } from '../../evaluate/paths.js'
import type { Value } from '../../evaluate/values.js'
import { isText } from '../../evaluate/values.js'
import { isFeatureFile } from '../../gherkin/file-names.js'
import { findGoMod } from '../../languages/go/packages.js'
import type { Problem } from '../../model/problem.js'
import type { Range } from '../../model/range.js'
import { piecesOf } from '../../model/text.js'
import { unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DetectedSuite, PickleFilter, Project } from '../framework.js'
import { isUnder } from '../shared/detection.js'
import { COMPUTED_PART } from '../shared/filters.js'
import type { Flags } from './commands.js'
import { isTestFile } from './files.js'
import type { Run } from './runs.js'

type Found = Pick<DetectedSuite, 'featureFiles' | 'featuresReason' | 'filter' | 'problems' | 'weak'>

const LINE = /:(\d+)$/

/** A wildcard stands for each part that is computed. */
function toGlob(path: Value): string | undefined {
  if (!isText(path)) return undefined
  const glob = piecesOf(path).join('*')
  return /[^*/]/.test(glob) ? glob : undefined
}

/** A program or a compiled test may be started further up, and a computed start of a path is mostly such a folder. */
function findAt(workspace: Workspace, glob: string, directory: string): string[] {
  const path = glob.replace(LINE, '').replace(/^\*\//, '')
  for (const base of workspace.ancestors(directory).filter((folder) => !folder.startsWith('..'))) {
    const local = workspacePath(workspace, path, base)
    const files = local.startsWith('..') ? [] : workspace.find([local], '*.feature').filter(isFeatureFile)
    if (files.length > 0) return files
  }
  return []
}

/** See https://github.com/cucumber/godog/blob/35147ec/internal/parser/parser.go */
function filterByLines(filesByPath: Map<string, string[]>): PickleFilter | undefined {
  const paths = [...filesByPath.keys()]
  if (!paths.some((path) => LINE.test(path))) return undefined

  const selects = (path: string, { file, line }: Range): boolean =>
    (filesByPath.get(path)?.includes(file) ?? false) && Number(LINE.exec(path)?.[1] ?? line) === line
  return {
    description: `the lines in ${paths.join(', ')}`,
    includes: ({ scenario }) => paths.some((path) => selects(path, scenario.range)),
  }
}

/** godog stops at a path that does not exist. One that is outside the repository or ignored by git may well be there. */
function findAbsent(workspace: Workspace, run: Run, directory: string): Problem[] {
  const { file, syntax } = run.site
  if (run.directory === undefined || !isTestFile(file.path)) return []

  return run.paths
    .filter((path) => typeof path === 'string')
    .filter((path) => !COMPUTED_PART.test(path) && findAt(workspace, path, directory).length === 0)
    .map((path) => workspacePath(workspace, path.replace(LINE, ''), directory))
    .filter((path) => !path.startsWith('..') && !workspace.kindOf(path))
    .filter((path) => !workspace.isIgnored(path) && !workspace.isIgnored(`${path}/`))
    .map((path) => ({ kind: 'absentFeatureFile', range: file.rangeOf(syntax), path, fileName: posix.basename(path) }))
}

/** Gives the features of the nearest folder that has any. A suite that names them goes first. */
function guessFeatures({ workspace, featureFiles }: Project, root: string, top: string): Found {
  const folders = workspace.ancestors(root).filter((folder) => folder === top || isUnder(top, folder))
  const nearest = folders.find(
    (folder) => !folder.startsWith('..') && featureFiles.some((file) => isUnder(folder, file)),
  )
  return {
    featureFiles: nearest === undefined ? [] : featureFiles.filter((file) => isUnder(nearest, file)),
    featuresReason: `its paths cannot be worked out, and the nearest features are in ${nearest}`,
    weak: true,
  }
}

/**
 * The default is the folder `features`. A command's paths add to it, since a plain run has none.
 * See https://github.com/cucumber/godog/blob/35147ec/run.go#L229-L238
 */
export function findFeatures(project: Project, root: string, flags: Flags[], run?: Run): Found {
  const { workspace } = project
  const directory = run?.directory === undefined ? root : workspacePath(workspace, run.directory)
  const { paths = [], contents = [] } = run ?? {}
  if (paths.length === 0 && contents.length > 0 && contents.every(isText)) return { featureFiles: [] }

  const written = paths.flatMap((path) => toGlob(path) ?? [])
  const given = flags.flatMap((each) => each.paths).filter((path) => !/^\$|^\.\/?$/.test(path))
  const named = unique([...(written.length > 0 ? written : ['features']), ...given])
  const findFiles = (path: string): string[] =>
    path === 'features' && written.length === 0
      ? workspace.find([posix.join(directory, path)], '*.feature')
      : findAt(workspace, path, directory)
  const filesByPath = new Map(
    named.map((path) => [path, findFiles(path)] as const).filter(([, files]) => files.length > 0),
  )

  const problems = run ? findAbsent(workspace, run, directory) : []
  if (filesByPath.size === 0) {
    const top = run ? posix.dirname(findGoMod(workspace, posix.join(root, 'go.mod'))) : root
    return { ...guessFeatures(project, root, top), problems }
  }
  return {
    featureFiles: unique([...filesByPath.values()].flat()),
    featuresReason:
      written.length + given.length > 0
        ? `its paths are ${[...filesByPath.keys()].map((path) => workspace.localize(path)).join(', ')}`
        : 'godog takes the folder features by default',
    filter: filterByLines(filesByPath),
    problems,
  }
}
