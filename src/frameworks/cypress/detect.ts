import { posix } from 'node:path'
import { stringsIn } from '../../evaluate/data.js'
import { manifestIn } from '../../languages/javascript/packages.js'
import { unique } from '../../util/collections.js'
import { globUnder } from '../../workspace/glob.js'
import type { DetectedSuite, PickleFilter, Project } from '../framework.js'
import { isUnder } from '../shared/detection.js'
import { describeTags, runnerTagFilter } from '../shared/filters.js'
import { dependsOn, homeOf, inheritsDependency, packageRoots } from '../shared/javascript/files.js'
import { findScripts, shows } from '../shared/javascript/signs.js'
import { type Config, readCypressConfig, readTags } from './config.js'
import { IMPORTS, PACKAGES } from './packages.js'
import { findStepFiles } from './step-files.js'

export interface CypressOptions {
  /** The step files that the preprocessor loads for each feature file. */
  stepFiles: Map<string, string[]>
}

const CONFIG_FILE = /(^|\/)cypress(\.config\.[cm]?[jt]s|\.json)$/

/** Where `specPattern` names no feature, those in the cypress folder are taken. */
function findSpecs({ workspace, featureFiles }: Project, root: string, config: Config): string[] {
  const toGlobs = (patterns: unknown, start = ''): string[] =>
    stringsIn(patterns).map((pattern) => globUnder(root, `${start}${workspace.localize(pattern)}`))
  const globs = [...toGlobs(config.specPattern), ...toGlobs(config.excludeSpecPattern, '!')]

  const named = workspace.glob(globs).filter((file) => !workspace.isIgnored(file))
  if (named.some((file) => file.endsWith('.feature'))) return named
  return featureFiles.filter((file) => isUnder(posix.join(root, 'cypress'), file))
}

/** See https://github.com/badeball/cypress-cucumber-preprocessor/blob/a04f3ac99e/lib/browser-runtime.ts#L1017 */
function makeFilter(tags: string): PickleFilter {
  const accepts = runnerTagFilter(tags)
  return {
    description: describeTags([tags, 'not @skip'].filter(Boolean).join(' and ')),
    includes: (pickle) => !pickle.tags.includes('skip') && (accepts?.(pickle.tags) ?? true),
  }
}

function toSuite(project: Project, root: string, configFile: string | undefined): DetectedSuite<CypressOptions>[] {
  const config = readCypressConfig(project, configFile)
  const specs = findSpecs(project, root, config)
  const featureFiles = specs.filter((file) => file.endsWith('.feature'))
  if (featureFiles.length === 0) return []

  const evidence = configFile ?? posix.join(root, 'package.json')
  const suite = { root, evidence, featureFiles, filter: makeFilter(readTags(project, root, config)) }

  const stepFiles = findStepFiles(project, root, config, specs)
  const testFiles = unique([...stepFiles.values()].flat()).sort()
  if (testFiles.length > 0) return [{ ...suite, testFiles, options: { stepFiles } }]
  return [{ ...suite, testFiles: findScripts(project, root, IMPORTS), guessed: true }]
}

/** A config inside the cypress folder is named on the command line, from the folder above. */
function rootOf({ workspace }: Project, configFile: string): string {
  const folder = posix.dirname(configFile)
  const isInside = posix.basename(folder) === 'cypress' && !manifestIn(workspace, folder)
  return isInside ? posix.dirname(folder) : folder
}

export function detect(project: Project): DetectedSuite<CypressOptions>[] {
  const { workspace } = project
  const usesPreprocessor = (file: string): boolean =>
    inheritsDependency(workspace, homeOf(workspace, file), PACKAGES) || shows(project, file, IMPORTS)

  const configsByRoot = new Map<string, string | undefined>()
  for (const root of packageRoots(workspace)) {
    if (dependsOn(workspace, root, PACKAGES)) configsByRoot.set(root, undefined)
  }
  for (const file of workspace.ownFiles()) {
    if (CONFIG_FILE.test(file) && usesPreprocessor(file)) configsByRoot.set(rootOf(project, file), file)
  }

  return [...configsByRoot].flatMap(([root, file]) => toSuite(project, root, file))
}
