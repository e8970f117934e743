import { posix } from 'node:path'
import { isFeatureFile } from '../../gherkin/file-names.js'
import { SCRIPT_GLOB } from '../../languages/javascript/index.js'
import type { Pickle } from '../../model/feature.js'
import type { Problem } from '../../model/problem.js'
import { parseError } from '../../model/problem.js'
import { startOf } from '../../model/range.js'
import { groupBy, unique } from '../../util/collections.js'
import { escapeGlob } from '../../workspace/glob.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DetectedSuite, Project } from '../framework.js'
import { tagExpression } from '../shared/cucumber-flags.js'
import { isUnder, runnerTagFilter } from '../shared/detection.js'
import { isSpec } from '../shared/feature-links.js'
import { configProblem } from '../shared/javascript/config-file.js'
import {
  dependsOn,
  expandScripts,
  homeOf,
  importsAny,
  packageRoots,
  runnerGlob,
  scriptsUnder,
  sourceScripts,
} from '../shared/javascript/files.js'
import { CONFIG_NAME, type Invocation, invocationsIn } from './invocations.js'

export const PACKAGES = ['@cucumber/cucumber', 'cucumber', 'cucumber-tsflow', '@wdio/cucumber-framework']
export const IMPORTS_RUNNER = importsAny(PACKAGES)

/** Without `require` or `import`: all that is under the features' nearest folder called `features`, else beside them. */
function defaultGlue(workspace: Workspace, featureFiles: string[]): string[] {
  const folders = unique(featureFiles.map((file) => /^(.*\/)?features(?=\/)/.exec(file)?.[0] ?? posix.dirname(file)))
  return sourceScripts(workspace.glob(folders.map((folder) => posix.join(escapeGlob(folder), `**/*.${SCRIPT_GLOB}`))))
}

/** Where no config names the glue: the default files if they hold steps, or else every file that imports the runner. */
function findGlue(
  workspace: Workspace,
  root: string,
  featureFiles: string[],
): Pick<DetectedSuite, 'testFiles' | 'guessed'> {
  const usual = defaultGlue(workspace, featureFiles)
  if (usual.some((file) => /\b(Given|When|Then|defineStep)\b/.test(workspace.textOf(file)))) return { testFiles: usual }
  const importers = scriptsUnder(workspace, root, IMPORTS_RUNNER).filter((file) => !usual.includes(file))
  return { testFiles: sourceScripts([...usual, ...importers]), guessed: importers.length > 0 }
}

/** Paths that only a build or an install would fill. */
const GENERATED = /(^|\/)(\.\w+|dist|build|lib|out|tmp|generated|node_modules)\//

function configProblems(project: Project, { file, directory, options }: Invocation, glue: string[]): Problem[] {
  const broken = configProblem(project, file)
  if (broken) return [broken]
  const isGenerated = (path: string): boolean =>
    GENERATED.test(path) || project.workspace.isIgnored(posix.join(directory, path))
  if (glue.length > 0 || options.glue.length === 0 || options.partly || options.glue.some(isGenerated)) return []
  return [parseError(startOf(file), `The runner is told to load ${options.glue.join(', ')}, which matches no file.`)]
}

function resolve(project: Project, invocation: Invocation): DetectedSuite & { invocation: Invocation } {
  const { workspace } = project
  const { directory, options, evidence, label, file } = invocation
  const paths = options.paths.length > 0 ? options.paths : ['features/**/*.{feature,feature.md}']
  const featureFiles = workspace
    .glob(paths.map((path) => runnerGlob(workspace, directory, path, 'feature')))
    .filter(isFeatureFile)
  const glue = options.glue.map((path) => ({
    path,
    files: expandScripts(workspace, runnerGlob(workspace, directory, path, SCRIPT_GLOB)),
  }))
  const named = unique(glue.flatMap(({ files }) => files))
  const missing = glue.flatMap(({ path, files }) =>
    files.length === 0 && /node_modules\/.*(step|cucumber|bdd|\*)/i.test(path) ? [{ file, path }] : [],
  )
  const isWhole = (named.length > 0 || missing.length > 0) && !options.partly
  const found = options.glue.length === 0 && !options.partly ? findGlue(workspace, directory, featureFiles) : undefined
  const pooled = (): Pick<DetectedSuite, 'testFiles' | 'guessed'> => ({
    testFiles: sourceScripts([
      ...named,
      ...defaultGlue(workspace, featureFiles),
      ...scriptsUnder(workspace, directory, IMPORTS_RUNNER),
    ]),
    guessed: true,
  })
  // A folder that the environment picks has become a wildcard, but only one of them is loaded.
  const config = workspace.textOf(file)
  const isPicked =
    config.includes('process.env') &&
    options.glue.some((path) => /(?<!\*)\*(?!\*)[^/]*\//.test(path) && !config.includes(path))
  const tests = isWhole ? { testFiles: named, guessed: isPicked } : (found ?? pooled())
  return {
    root: directory,
    evidence,
    label,
    featureFiles,
    ...tests,
    language: options.language,
    missing,
    problems: configProblems(project, invocation, named),
    invocation,
  }
}

/** Commands that load the same glue are one suite, which runs whatever any of them runs. */
function combine(parts: [ReturnType<typeof resolve>, ...ReturnType<typeof resolve>[]]): DetectedSuite {
  const selections = parts.map(({ featureFiles, invocation }) => {
    const expression = tagExpression(invocation.options)
    return { files: new Set(featureFiles), expression, accepts: runnerTagFilter(expression) }
  })
  const includes = (run: Pickle): boolean => {
    const covering = selections.filter(({ files }) => files.has(run.feature.range.file))
    return (covering.length > 0 ? covering : selections).some(({ accepts }) => accepts?.(run.tags) ?? true)
  }
  const description = unique(selections.map(({ expression }) => expression).filter(Boolean)).join('; ')
  const { invocation: _, ...first } = parts[0]
  return {
    ...first,
    featureFiles: unique(parts.flatMap((part) => part.featureFiles)).sort(),
    filter: description ? { description, includes } : undefined,
  }
}

/** Nothing says how the runner is started, but the package depends on it or imports it. */
function guess(project: Project, root: string): DetectedSuite[] {
  const { workspace } = project
  const own = project.featureFiles.filter((file) => homeOf(workspace, file) === root && isSpec(file))
  const usual = own.filter((file) => isUnder(posix.join(root, 'features'), file))
  const featureFiles = usual.length > 0 ? usual : own
  if (featureFiles.length === 0) return []
  const glue = findGlue(workspace, root, featureFiles)
  const importer = glue.testFiles.find(
    (file) => homeOf(workspace, file) === root && IMPORTS_RUNNER.test(workspace.textOf(file)),
  )
  const declared = dependsOn(workspace, root, PACKAGES)
  if (!importer && !declared) return []
  return [
    {
      root,
      evidence: declared ? posix.join(root, 'package.json') : `the import in ${importer}`,
      featureFiles,
      ...glue,
      weak: true,
    },
  ]
}

export function detect(project: Project): DetectedSuite[] {
  const { workspace } = project
  // cucumber-ruby has a cucumber.yml too.
  const configs = workspace
    .ownFiles()
    .filter((file) => CONFIG_NAME.test(posix.basename(file)) && !/\.ya?ml$/.test(file))
  const roots = unique([...packageRoots(workspace), ...configs.map((file) => posix.dirname(file))])
  const parts = roots.flatMap((root) => invocationsIn(project, root).map((invocation) => resolve(project, invocation)))
  const runnable = parts.filter(
    (part) =>
      part.featureFiles.length > 0 &&
      (part.testFiles.length > 0 || part.missing?.length || dependsOn(workspace, part.root, PACKAGES)),
  )
  const suites = [
    ...groupBy(runnable, (part) => `${part.root}\0${part.language}\0${part.testFiles.toSorted()}`).values(),
  ].map(combine)
  return roots
    .flatMap((root) => (suites.some((suite) => suite.root === root) ? [] : guess(project, root)))
    .concat(suites)
}
