import { posix } from 'node:path'
import { groupBy, unique } from '../../util/collections.js'
import type { DetectedSuite, Project } from '../framework.js'
import { Gems } from '../shared/ruby/gems.js'
import { folderAboveFeatures, listRubyFiles } from '../shared/ruby/glue.js'
import { PROFILES_FILE, readProfiles } from './profiles.js'
import { planRuns } from './runs.js'
import type { Start } from './starts.js'
import { findStarts } from './starts.js'
import { definesSteps, findStepFiles } from './step-files.js'
import type { RubyOptions } from './suite.js'
import { SuiteBuilder } from './suite.js'

type RubySuite = DetectedSuite<RubyOptions>

/** Ruby files among features may be those of another runner, so only definitions of Cucumber make a strong claim. */
function weigh({ sources }: Project, suite: RubySuite): RubySuite[] {
  if (suite.testFiles.some((file) => definesSteps(sources, file))) return [suite]

  const hasSteps = (suite.loading?.perhaps ?? findStepFiles(sources, suite.root)).length > 0
  return suite.testFiles.length > 0 || hasSteps ? [{ ...suite, weak: true }] : []
}

function describeSuites(project: Project, root: string, starts: Start[]): RubySuite[] {
  const profiles = readProfiles(project.sources, root)
  const plan = planRuns(root, starts, profiles)
  return plan.groups
    .flatMap((runs) => new SuiteBuilder(project, root, profiles, plan).describe(runs) ?? [])
    .flatMap((suite) => weigh(project, suite))
}

/** Features outside a `features` folder are named on a command line that the project does not show. */
function describeUnusualSuites({ sources }: Project, featureFiles: string[]): RubySuite[] {
  const byBundle = groupBy(featureFiles, (file) => new Gems(sources, posix.dirname(file)).directory)
  return [...byBundle].flatMap(([root, own]) => {
    const perhaps = new Gems(sources, root).has('cucumber') ? findStepFiles(sources, root) : []
    const [evidence] = perhaps
    if (!evidence) return []

    const loading = { reason: 'Cucumber loads only the folder features, unless it is given --require', perhaps }
    const featuresReason = 'they lie in a project that depends on Cucumber'
    return { root, evidence, featureFiles: own, featuresReason, testFiles: [], loading, weak: true }
  })
}

export function detect(project: Project): RubySuite[] {
  const { workspace, featureFiles } = project
  if (listRubyFiles(workspace, '.').length === 0) return []

  const starts = groupBy(findStarts(project), ({ root }) => root)
  const configured = workspace.ownFiles().flatMap((file) => {
    const match = PROFILES_FILE.exec(file)
    return match ? (match[1] ?? '.') : []
  })
  const stated = unique([...starts.keys(), ...configured])
  const suites = stated.flatMap((root) => describeSuites(project, root, starts.get(root) ?? []))

  // What the runs of a folder leave out is not taken up again, unless no run is about that folder at all.
  const taken = new Set(suites.flatMap((suite) => suite.featureFiles))
  const byRoot = groupBy(featureFiles, folderAboveFeatures)
  const usual = [...byRoot].flatMap(([root, files]) => {
    const isSettled = root === undefined || stated.includes(root) || files.some((file) => taken.has(file))
    return isSettled ? [] : describeSuites(project, root, [])
  })

  const found = [...suites, ...usual]
  return found.length > 0 ? found : describeUnusualSuites(project, featureFiles)
}
