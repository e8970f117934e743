import { posix } from 'node:path'
import { SCRIPT_GLOB } from '../../languages/javascript/index.js'
import { type Problem, parseError } from '../../model/problem.js'
import { startOf } from '../../model/range.js'
import { unique } from '../../util/collections.js'
import { escapeGlob } from '../../workspace/glob.js'
import type { DetectedSuite, Project } from '../framework.js'
import { absentGlue } from '../shared/detection.js'
import { configProblem } from '../shared/javascript/config-file.js'
import { expandScripts, runnerGlob, sourceScripts } from '../shared/javascript/files.js'
import { STEP_FUNCTIONS } from '../shared/javascript/glue.js'
import { findScripts, type Sign, shows, stringWith, useOf } from '../shared/javascript/signs.js'
import { dottedNameOf } from '../shared/javascript/syntax-tree.js'
import type { Invocation } from './invocations.js'
import { IMPORTS } from './packages.js'

type GlueFiles = Pick<DetectedSuite, 'testFiles' | 'guessed' | 'unread' | 'problems'>

/** Only a build or an install would fill these paths. */
const GENERATED = /(^|\/)(\.\w+|dist|build|lib|out|tmp|generated|node_modules)\//
const INSTALLED_STEPS = /node_modules\/.*(step|cucumber|bdd|\*)/i
const WILDCARD_FOLDER = /(?<!\*)\*(?!\*)[^/]*\//

const STEPS = useOf(STEP_FUNCTIONS)
const ENVIRONMENT: Sign = { hint: /process\.env/, isShownBy: (node) => dottedNameOf(node) === 'process.env' }

/**
 * Without `require` or `import`, the runner loads the scripts under the features' nearest folder called `features`, or
 * else those beside them. See https://github.com/cucumber/cucumber-js/blob/4fa7c82510/src/paths/paths.ts
 */
function findDefaultGlue({ workspace }: Project, featureFiles: string[]): string[] {
  const folders = unique(featureFiles.map((file) => /^(.*\/)?features(?=\/)/.exec(file)?.[0] ?? posix.dirname(file)))
  return sourceScripts(workspace.glob(folders.map((folder) => posix.join(escapeGlob(folder), `**/*.${SCRIPT_GLOB}`))))
}

/** Gives the default files if they hold steps, and else adds every file that imports the runner. */
export function findUnnamedGlue(project: Project, root: string, featureFiles: string[]): GlueFiles {
  const usual = findDefaultGlue(project, featureFiles)
  if (usual.some((file) => shows(project, file, STEPS))) return { testFiles: usual }

  const importers = findScripts(project, root, IMPORTS).filter((file) => !usual.includes(file))
  return { testFiles: sourceScripts([...usual, ...importers]), guessed: importers.length > 0 }
}

/** A folder that the environment picks has become a wildcard, but only one of its matches is loaded. */
function isPickedByEnvironment(project: Project, { file, options }: Invocation): boolean {
  const wildcards = options.glue.filter((path) => WILDCARD_FOLDER.test(path))
  return wildcards.some((path) => shows(project, file, ENVIRONMENT) && !shows(project, file, stringWith(path)))
}

function findConfigProblems(project: Project, { file, directory, options }: Invocation, named: string[]): Problem[] {
  const broken = configProblem(project, file)
  if (broken) return [broken]

  const isGenerated = (path: string): boolean =>
    GENERATED.test(path) || project.workspace.isIgnored(posix.join(directory, path))
  if (named.length > 0 || options.glue.length === 0 || options.partly || options.glue.some(isGenerated)) return []

  return [parseError(startOf(file), `The runner is told to load ${options.glue.join(', ')}, which matches no file.`)]
}

/** Finds the files that one start of the runner loads. */
export function findGlue(project: Project, invocation: Invocation, featureFiles: string[]): GlueFiles {
  const { workspace } = project
  const { directory, options, file } = invocation
  const entries = options.glue.map((path) => ({
    path,
    files: expandScripts(workspace, runnerGlob(workspace, directory, path, SCRIPT_GLOB)),
  }))
  const named = unique(entries.flatMap(({ files }) => files))
  const unread = entries
    .filter(({ path, files }) => files.length === 0 && INSTALLED_STEPS.test(path))
    .map(({ path }) => absentGlue(startOf(file), path))
  const known = { unread, problems: findConfigProblems(project, invocation, named) }

  if (!options.partly && (named.length > 0 || unread.length > 0)) {
    return { ...known, testFiles: named, guessed: isPickedByEnvironment(project, invocation) }
  }
  if (!options.partly && options.glue.length === 0)
    return { ...known, ...findUnnamedGlue(project, directory, featureFiles) }

  // The config names its glue, but it cannot be told which files those are.
  const likely = [...named, ...findDefaultGlue(project, featureFiles), ...findScripts(project, directory, IMPORTS)]
  return { ...known, testFiles: sourceScripts(likely), guessed: true }
}
