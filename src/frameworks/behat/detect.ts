import { posix } from 'node:path'
import { workspacePath } from '../../evaluate/paths.js'
import type { Problem } from '../../model/problem.js'
import { startOf } from '../../model/range.js'
import { getOrAdd, groupBy, unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DetectedSuite, Project } from '../framework.js'
import { isUnder } from '../shared/detection.js'
import { keepUnlessEmpty } from '../shared/empty-filter.js'
import { anyOf } from '../shared/filters.js'
import { findContextFiles } from '../shared/php/definitions.js'
import type { BehatConfig } from './config.js'
import { readBehatConfig } from './config.js'
import { findHostedSuites } from './hosts.js'
import type { BehatStart, SuiteRun } from './runs.js'
import { findBehatStarts, planSuiteRuns } from './runs.js'

/** These are in the order of https://github.com/Behat/Behat/blob/baab91c/src/Behat/Behat/ApplicationFactory.php#L111-L126 */
const CONFIG_ENDINGS = ['yaml', 'yml', 'yaml.dist', 'yml.dist', 'dist.yaml', 'dist.yml', 'php', 'dist.php', 'php.dist']
const CONFIG_NAME = /(^|\/)behat(\.dist)?\.(ya?ml|php)(\.dist)?$/
const DEFAULT_CONTEXT = /^(?:(.*)\/)?features\/bootstrap\/FeatureContext\.php$/

/** It finds a path whose features are not the project's own, or that is known only when Behat starts. */
const FOREIGN_PATH = /(^|\/)vendor\/|%/

/** A run with the features that its paths lead to. */
export type LocatedRun = SuiteRun & { featureFiles: ReadonlySet<string> }

export interface BehatOptions {
  config: BehatConfig
  runs: LocatedRun[]
}

interface SetUp {
  root: string
  file?: string
  starts: BehatStart[]
}

function findConfig(workspace: Workspace, root: string): string | undefined {
  const paths = ['.', 'config'].flatMap((folder) =>
    CONFIG_ENDINGS.map((ending) => posix.join(root, folder, `behat.${ending}`)),
  )
  return paths.find(
    (path) => workspace.isFile(path) && (!path.endsWith('.php') || workspace.textOf(path).includes('Behat\\')),
  )
}

/** Finds the configs that commands name, and those that Behat would find by itself. */
function findSetUps(workspace: Workspace): SetUp[] {
  const byConfig = groupBy(findBehatStarts(workspace), ({ root, config }) => config ?? findConfig(workspace, root))
  const setUps = [...byConfig].flatMap(([file, starts]): SetUp[] =>
    file && workspace.isFile(file) ? [{ root: starts[0].root, file, starts }] : [],
  )

  const configs = workspace.ownFiles().filter((path) => CONFIG_NAME.test(path))
  for (const root of unique(configs.map((file) => posix.dirname(file).replace(/(^|\/)config$/, '') || '.'))) {
    const file = findConfig(workspace, root)
    if (file && !setUps.some((setUp) => setUp.file === file)) setUps.push({ root, file, starts: [] })
  }

  for (const match of workspace
    .ownFiles()
    .flatMap((file) => [DEFAULT_CONTEXT.exec(file)].filter((found) => found !== null))) {
    const root = match[1] ?? '.'
    const starts = byConfig.get(undefined)?.filter((start) => start.root === root) ?? []
    if (!setUps.some((setUp) => isUnder(setUp.root, match.input))) setUps.push({ root, starts })
  }
  return setUps
}

function describeSuite(project: Project, { root, file, starts }: SetUp): DetectedSuite<BehatOptions> {
  const { workspace } = project
  const config = readBehatConfig(project, file, root)
  const bases = unique([file ? posix.dirname(file) : root, root])
  const emptyPaths = new Set<string>()
  const found = new Map<string, string[]>()

  // A relative path is tried from the folder of the config, and from the working directory.
  const findFeatures = (written: string): string[] =>
    getOrAdd(found, written, () => {
      const path = written.replaceAll('\\', '/').replace(/^%paths\.base%\/?/, '')
      const tries = FOREIGN_PATH.test(path)
        ? []
        : bases.map((base) => workspace.find([workspacePath(workspace, path, base)], '*.feature'))
      return tries.find((files) => files.length > 0) ?? []
    })

  const runs = planSuiteRuns(config, starts).map((run) => {
    const { paths } = run.suite
    for (const path of paths) if (!FOREIGN_PATH.test(path) && findFeatures(path).length === 0) emptyPaths.add(path)
    return { ...run, featureFiles: new Set((paths.length > 0 ? paths : ['features']).flatMap(findFeatures)) }
  })

  const isLost = emptyPaths.size > 0 && runs.every(({ featureFiles }) => featureFiles.size === 0)
  if (isLost)
    for (const run of runs) run.featureFiles = new Set(project.featureFiles.filter((each) => isUnder(root, each)))

  const featureFiles = unique(runs.flatMap((run) => [...run.featureFiles])).sort()
  const range = startOf(file ?? root)
  const together = anyOf(runs.map((run) => run.filter))
  const { problems } = keepUnlessEmpty(
    project,
    { featureFiles, filter: featureFiles.length > 0 ? together : undefined },
    range,
  )
  if (problems.length > 0) for (const run of runs) run.filter = undefined

  const outcome = isLost
    ? "Behat runs nothing, so the project's features are checked instead."
    : 'Behat runs nothing from it.'
  return {
    root,
    evidence: file ?? posix.join(root, 'features/bootstrap'),
    featureFiles,
    featuresReason: file ? `the suites of ${file} have their paths` : 'Behat runs the folder features by default',
    testFiles: findContextFiles(workspace, root),
    loading: file
      ? { reason: `the suites of ${file} do not list its class among their contexts`, setting: range }
      : { reason: 'Behat loads only FeatureContext where it has no config' },
    weak: isLost,
    problems: [
      ...problems,
      ...[...emptyPaths].map(
        (path): Problem => ({
          kind: 'emptySelection',
          range,
          setting: `The path "${path}"`,
          outcome,
        }),
      ),
    ],
    options: { config, runs },
  }
}

export function detect(project: Project): DetectedSuite<BehatOptions>[] {
  const setUps = findSetUps(project.workspace)
  const isStarted = (root: string): boolean => setUps.some((setUp) => setUp.root === root && setUp.starts.length > 0)
  const all = setUps.map((setUp) => ({
    ...describeSuite(project, setUp),
    isSpare: setUp.starts.length === 0 && isStarted(setUp.root),
  }))

  // A config that the commands pass over gives way to those that they name.
  const suites = all
    .map(({ isSpare, ...suite }) => ({ ...suite, weak: suite.weak || isSpare }))
    .filter(({ featureFiles }) => featureFiles.length > 0)
  return suites.length > 0 ? suites : findHostedSuites(project, project.featureFiles)
}
