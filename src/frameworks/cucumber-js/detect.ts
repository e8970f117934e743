import { posix } from 'node:path'
import { dependenciesOf, manifestIn } from '../../languages/javascript/packages.js'
import type { UnreadSource } from '../../model/definition.js'
import { groupBy } from '../../util/collections.js'
import { listSome } from '../../util/text.js'
import type { DetectedSuite, Project } from '../framework.js'
import { commonFolder, isUnder, undeclaredRunner } from '../shared/detection.js'
import { isSpec } from '../shared/feature-links.js'
import { describeEmptyPath } from '../shared/javascript/feature-list.js'
import { dependsOn, homeOf, inheritsDependency } from '../shared/javascript/files.js'
import { combineRuns, type Run } from '../shared/javascript/runs.js'
import { shows } from '../shared/javascript/signs.js'
import { findGlue, findUnnamedGlue, locatePath } from './glue-files.js'
import { findInvocations, findRoots } from './invocations.js'
import { IMPORTS, PACKAGES, recognizes } from './packages.js'
import { type Invocation, namesFiles, rangeOfStart } from './profiles.js'
import {
  type CucumberJsOptions,
  findDryRun,
  findTagProblems,
  joinRunSettings,
  readRunSettings,
} from './run-settings.js'
import { type Selection, selectScenarios } from './selection.js'

type Start = Run<CucumberJsOptions>

/** Gives the features that a package has. The runner's globs pass over a name that starts with a dot. */
function listOwnFeatures({ workspace, featureFiles }: Project, root: string): string[] {
  const home = homeOf(workspace, posix.join(root, 'package.json'))
  const own = featureFiles.filter(
    (file) =>
      isUnder(root, file) && isSpec(file) && !posix.basename(file).startsWith('.') && homeOf(workspace, file) === home,
  )
  const usual = own.filter((file) => isUnder(posix.join(root, 'features'), file))
  return usual.length > 0 ? usual : own
}

/** Where the caller names the features, those nearest to the glue are taken to be meant. */
function findFeaturesNearGlue(project: Project, invocation: Invocation): string[] {
  const own = listOwnFeatures(project, invocation.directory)
  const folders = project.workspace.ancestors(commonFolder(findGlue(project, invocation, []).testFiles))
  const nearby = folders.map((folder) => own.filter((file) => isUnder(folder, file)))
  return nearby.find((files) => files.length > 0) ?? []
}

function listPossibleGlue({ testFiles, loading }: Pick<DetectedSuite, 'testFiles' | 'loading'>): string[] {
  return [...testFiles, ...(loading?.perhaps ?? [])]
}

function describeFeatures({ options, evidence }: Invocation, { isDefault, featureFiles }: Selection): string {
  if (featureFiles.length === 0) return 'no path leads to a feature, so those of the package are taken'
  return isDefault
    ? 'the runner takes the folder features by default'
    : `${listSome(options.paths)} is named in ${evidence}`
}

function listSuspects({ workspace }: Project, root: string): UnreadSource[] {
  const home = homeOf(workspace, posix.join(root, 'package.json'))
  const isIndirect =
    dependenciesOf(manifestIn(workspace, home)).length > 0 && !inheritsDependency(workspace, root, PACKAGES)
  return isIndirect ? [undeclaredRunner(posix.join(home, 'package.json'), '@cucumber/cucumber')] : []
}

function toRun(project: Project, invocation: Invocation, selection: Selection, featureFiles: string[]): Start[] {
  if (featureFiles.length === 0) return []

  const { workspace } = project
  const { directory: root, options, evidence, label, skipsUndefinedSteps } = invocation
  const { filter, picks, isOpen, emptyPaths } = selection
  const isGuess = selection.featureFiles.length === 0
  const glue = findGlue(project, { ...invocation, runsNothing: isGuess }, featureFiles)
  const hasGlue = listPossibleGlue(glue).length > 0 || Boolean(glue.unread?.length)
  if (!hasGlue && !dependsOn(workspace, root, PACKAGES)) return []

  const warnings = emptyPaths.map((path) => describeEmptyPath(locatePath(project, invocation, path), path, isGuess))
  const suite = {
    ...glue,
    root,
    evidence,
    label,
    featureFiles,
    featuresReason: describeFeatures(invocation, selection),
    language: options.language,
    filter,
    weak: invocation.weak || isGuess,
    skipsUndefinedSteps,
    problems: [
      ...(glue.problems ?? []),
      ...warnings,
      ...findTagProblems(project, invocation),
      ...findDryRun(project, invocation),
    ],
    options: readRunSettings(project, invocation),
  }
  return [{ suite, range: rangeOfStart(invocation), picks, isOpen }]
}

/** A start that loads no steps is out of use, or gets its flags from elsewhere, if others load some for its features. */
function dropIdleRuns(project: Project, runs: Start[]): Start[] {
  const loadsSteps = ({ suite }: Start): boolean =>
    suite.loading !== undefined && suite.testFiles.some((file) => recognizes(file, project))
  const working = runs.filter(loadsSteps)
  const covered = new Set(working.flatMap(({ suite }) => suite.featureFiles))
  return runs.filter((run) => working.includes(run) || run.suite.featureFiles.some((file) => !covered.has(file)))
}

/** Gives the runs that start in one folder. */
function findRuns(project: Project, invocations: Invocation[]): Start[] {
  const selected = invocations.map((invocation) => ({ invocation, selection: selectScenarios(project, invocation) }))
  const runs = selected.flatMap(({ invocation, selection }) =>
    toRun(project, invocation, selection, selection.featureFiles),
  )
  if (runs.length > 0) return dropIdleRuns(project, runs)

  const fallbacks = selected
    .filter(({ invocation }) => namesFiles(invocation.options))
    .flatMap(({ invocation, selection }) =>
      toRun(project, invocation, selection, findFeaturesNearGlue(project, invocation)),
    )
  return dropIdleRuns(project, fallbacks)
}

/** Nothing says how the runner is started, but the package may depend on it or import it. */
function guessSuite(project: Project, root: string): DetectedSuite<CucumberJsOptions>[] {
  const { workspace } = project
  const isPackage = root === '.' || workspace.isFile(posix.join(root, 'package.json'))
  const featureFiles = isPackage ? listOwnFeatures(project, root) : []
  if (featureFiles.length === 0) return []

  const featuresReason = 'nothing shows how the runner is started, so the features of the package are taken'
  const suite = { root, featureFiles, featuresReason, weak: true, ...findUnnamedGlue(project, root, featureFiles) }
  if (dependsOn(workspace, root, PACKAGES)) return [{ ...suite, evidence: posix.join(root, 'package.json') }]

  const importer = listPossibleGlue(suite).find(
    (file) => homeOf(workspace, file) === root && shows(project, file, IMPORTS),
  )
  return importer ? [{ ...suite, evidence: `the import in ${importer}` }] : []
}

export function detect(project: Project): DetectedSuite<CucumberJsOptions>[] {
  const byDirectory = groupBy(findInvocations(project), ({ directory }) => directory)
  const suites = combineRuns(
    project,
    [...byDirectory.values()].flatMap((invocations) => findRuns(project, invocations)),
    joinRunSettings,
  )

  const otherRoots = findRoots(project).filter((root) => !suites.some((suite) => suite.root === root))
  const all = [...otherRoots.flatMap((root) => guessSuite(project, root)), ...suites]
  return all.map((suite) => ({ ...suite, suspects: listSuspects(project, suite.root) }))
}
