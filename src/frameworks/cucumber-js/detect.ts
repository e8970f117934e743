import { posix } from 'node:path'
import { isFeatureFile } from '../../gherkin/file-names.js'
import type { Pickle } from '../../model/feature.js'
import { groupBy, unique } from '../../util/collections.js'
import type { DetectedSuite, Project } from '../framework.js'
import { tagExpression } from '../shared/cucumber-flags.js'
import { isUnder } from '../shared/detection.js'
import { isSpec } from '../shared/feature-links.js'
import { describeTags, runnerTagFilter } from '../shared/filters.js'
import { dependsOn, homeOf, packageRoots, runnerGlob } from '../shared/javascript/files.js'
import { STEP_FUNCTIONS } from '../shared/javascript/glue.js'
import { type Sign, shows } from '../shared/javascript/signs.js'
import { callIn } from '../shared/javascript/syntax-tree.js'
import { findGlue, findUnnamedGlue } from './glue-files.js'
import { findInvocations, type Invocation } from './invocations.js'
import { IMPORTS, PACKAGES } from './packages.js'

/** What one start of the runner would run. */
interface Selection {
  suite: DetectedSuite
  tags: string
}

/** See https://github.com/cucumber/cucumber-js/blob/4fa7c82510/src/paths/paths.ts#L79 */
const DEFAULT_PATHS = ['features/**/*.{feature,feature.md}']

/** A cucumber.yml alone says nothing, since Cucumber for Ruby has one too. */
const TELLING_CONFIG = /(^|\/)cucumber\.([cm]?[jt]s|json)$/

const DEFINITIONS: Sign = {
  hint: /^\s*(Given|When|Then|defineStep)\s*\(/m,
  isShownBy: (node) => STEP_FUNCTIONS.includes(callIn(node)?.callee ?? ''),
}

export function recognizes(file: string, project: Project): boolean {
  return shows(project, file, IMPORTS) || shows(project, file, DEFINITIONS)
}

function toSelection(project: Project, invocation: Invocation): Selection[] {
  const { workspace } = project
  const { directory: root, options, evidence, label } = invocation
  const paths = options.paths.length > 0 ? options.paths : DEFAULT_PATHS
  const featureFiles = workspace
    .glob(paths.map((path) => runnerGlob(workspace, root, path, 'feature')))
    .filter(isFeatureFile)
  if (featureFiles.length === 0) return []

  const glue = findGlue(project, invocation, featureFiles)
  const canRun = glue.testFiles.length > 0 || Boolean(glue.unread?.length) || dependsOn(workspace, root, PACKAGES)
  const suite = { root, evidence, label, featureFiles, language: options.language, ...glue }
  return canRun ? [{ suite, tags: tagExpression(options) }] : []
}

/** Commands that load the same glue are one suite, which runs whatever any of them runs. */
function combine(selections: [Selection, ...Selection[]]): DetectedSuite {
  const filters = selections.map(({ suite, tags }) => ({
    files: new Set(suite.featureFiles),
    accepts: runnerTagFilter(tags),
  }))
  const includes = (pickle: Pickle): boolean => {
    const covering = filters.filter(({ files }) => files.has(pickle.feature.range.file))
    return (covering.length > 0 ? covering : filters).some(({ accepts }) => accepts?.(pickle.tags) ?? true)
  }

  const description = unique(selections.map(({ tags }) => tags).filter(Boolean)).join('; ')
  return {
    ...selections[0].suite,
    featureFiles: unique(selections.flatMap(({ suite }) => suite.featureFiles)).sort(),
    filter: description ? { description: describeTags(description), includes } : undefined,
  }
}

/** Nothing says how the runner is started, but the package may depend on it or import it. */
function guessSuite(project: Project, root: string, ownFeatures: string[]): DetectedSuite[] {
  const { workspace } = project
  const usual = ownFeatures.filter((file) => isUnder(posix.join(root, 'features'), file))
  const featureFiles = usual.length > 0 ? usual : ownFeatures
  if (featureFiles.length === 0) return []

  const suite = { root, featureFiles, weak: true, ...findUnnamedGlue(project, root, featureFiles) }
  if (dependsOn(workspace, root, PACKAGES)) return [{ ...suite, evidence: posix.join(root, 'package.json') }]

  const importer = suite.testFiles.find((file) => homeOf(workspace, file) === root && shows(project, file, IMPORTS))
  return importer ? [{ ...suite, evidence: `the import in ${importer}` }] : []
}

export function detect(project: Project): DetectedSuite[] {
  const { workspace } = project
  const configs = workspace.ownFiles().filter((file) => TELLING_CONFIG.test(file))
  const roots = unique([...packageRoots(workspace), ...configs.map((file) => posix.dirname(file))])

  const invocations = roots.flatMap((root) => findInvocations(project, root))
  const selections = invocations.flatMap((invocation) => toSelection(project, invocation))
  const byGlue = groupBy(selections, ({ suite }) => `${suite.root}\0${suite.language}\0${suite.testFiles.toSorted()}`)
  const suites = [...byGlue.values()].map(combine)

  const featuresByHome = groupBy(project.featureFiles.filter(isSpec), (file) => homeOf(workspace, file))
  const otherRoots = roots.filter((root) => !suites.some((suite) => suite.root === root))
  return [...otherRoots.flatMap((root) => guessSuite(project, root, featuresByHome.get(root) ?? [])), ...suites]
}
