import { posix } from 'node:path'
import { recordOf } from '../../evaluate/data.js'
import { startOf } from '../../model/range.js'
import { groupBy } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DetectedSuite, Project } from '../framework.js'
import { nearestWith } from '../shared/detection.js'
import { declaresSteps, findContextFiles } from '../shared/php/definitions.js'
import type { BehatOptions } from './detect.js'

/** Finds the features of a project that has no config for them, as in a plugin that its host runs. */

/** See https://github.com/moodle/moodle/blob/00e93a9/lib/behat/classes/behat_config_util.php */
const MOODLE_FEATURE = /(^|\/)tests\/behat\/[^/]+\.feature$/
const MOODLE_CONTEXT = /(^|\/)tests\/behat\/behat_[^/]*\.php$/
const MOODLE_ITSELF = 'lib/behat/classes/behat_config_util.php'

/** These packages are only libraries that Behat uses. */
const NO_RUNNER = /^behat\/(gherkin|transliterator|mink($|-.*driver$))/

function describeHosted(
  root: string,
  evidence: string,
  featureFiles: string[],
  testFiles: string[],
): DetectedSuite<BehatOptions> {
  const cause = `it may come from the application that runs these features, since ${evidence} comes with no config of Behat`
  return {
    root,
    evidence,
    featureFiles,
    featuresReason: 'no config of Behat names them, so its host is taken to run them',
    testFiles,
    weak: true,
    loading: { reason: 'the host is taken to load the contexts of its plugin' },
    unread: [{ range: startOf(evidence), cause, cure: 'Add the contexts of that application to tests.pattern.' }],
  }
}

function findMoodleSuites({ workspace }: Project, featureFiles: string[]): DetectedSuite<BehatOptions>[] {
  const findRoot = (file: string): string | undefined =>
    workspace
      .ancestors(posix.dirname(file))
      .findLast((folder) => !folder.startsWith('..') && workspace.isFile(posix.join(folder, 'version.php')))

  const own = featureFiles.filter((file) => MOODLE_FEATURE.test(file))
  return [...groupBy(own, findRoot)].flatMap(([root, files]) => {
    if (root === undefined) return []

    const testFiles = findContextFiles(workspace, root).filter((file) => MOODLE_CONTEXT.test(file))
    const suite = describeHosted(root, posix.join(root, 'version.php'), files, testFiles)
    const loading = { reason: 'Moodle loads only tests/behat/behat_*.php' }
    return {
      ...suite,
      loading,
      weak: false,
      unread: workspace.isFile(posix.join(root, MOODLE_ITSELF)) ? [] : suite.unread,
    }
  })
}

function dependsOnBehat(workspace: Workspace, manifest: string): boolean {
  const { require: needed, 'require-dev': forTests } = workspace.json(manifest) ?? {}
  return Object.keys({ ...recordOf(needed), ...recordOf(forTests) }).some(
    (name) => name.includes('behat') && !NO_RUNNER.test(name),
  )
}

export function findHostedSuites(project: Project, featureFiles: string[]): DetectedSuite<BehatOptions>[] {
  const { workspace, sources } = project
  const ofMoodle = findMoodleSuites(project, featureFiles)
  const taken = new Set(ofMoodle.flatMap((suite) => suite.featureFiles))

  const byPackage = groupBy(
    featureFiles.filter((file) => !taken.has(file)),
    (file) => nearestWith(workspace, posix.dirname(file), /^composer\.json$/),
  )
  const others = [...byPackage].flatMap(([root, files]) => {
    const manifest = posix.join(root, 'composer.json')
    const testFiles = findContextFiles(workspace, root).filter((file) => declaresSteps(sources, file))
    const evidence = dependsOnBehat(workspace, manifest) ? manifest : testFiles[0]
    return evidence ? describeHosted(root, evidence, files, testFiles) : []
  })
  return [...ofMoodle, ...others]
}
