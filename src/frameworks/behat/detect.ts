import { posix } from 'node:path'
import { unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DetectedSuite, Project } from '../framework.js'
import { isUnder } from '../shared/detection.js'
import { type BehatConfig, readBehatConfig } from './config.js'
import { MAY_DEFINE_STEPS } from './definitions.js'

/** See https://github.com/Behat/Behat/blob/baab91c/src/Behat/Behat/ApplicationFactory.php#L111-L126 */
const CONFIG_NAME = /(^|\/)behat(\.dist)?\.(ya?ml|php)(\.dist)?$/
const DEFAULT_CONTEXT = /^(?:(.*)\/)?features\/bootstrap\/FeatureContext\.php$/

/** Finds the folders that Behat starts in, each with its config, if it has one. */
function findRoots(workspace: Workspace): Map<string, string | undefined> {
  const roots = new Map<string, string | undefined>()

  // Of several configs in a folder, the first by name wins.
  for (const file of workspace
    .ownFiles()
    .filter((path) => CONFIG_NAME.test(path))
    .reverse())
    roots.set(posix.dirname(file).replace(/(^|\/)config$/, '') || '.', file)

  for (const file of workspace.ownFiles()) {
    const match = DEFAULT_CONTEXT.exec(file)
    if (match && ![...roots.keys()].some((root) => isUnder(root, file))) roots.set(match[1] ?? '.', undefined)
  }
  return roots
}

export function detect(project: Project): DetectedSuite<BehatConfig>[] {
  const { workspace } = project
  return [...findRoots(workspace)].flatMap(([root, configFile]) => {
    const config = readBehatConfig(project, configFile, root)
    const featureFiles = workspace.find(unique(config.suites.flatMap(({ paths }) => paths)), '*.feature')
    if (featureFiles.length === 0) return []

    // The text may decide here, since a file is only read if a suite names its class.
    const testFiles = workspace
      .ownFiles()
      .filter((file) => file.endsWith('.php') && isUnder(root, file) && MAY_DEFINE_STEPS.test(workspace.textOf(file)))
    const evidence = configFile ?? posix.join(root, 'features/bootstrap')
    return { root, evidence, featureFiles, testFiles, options: config }
  })
}
