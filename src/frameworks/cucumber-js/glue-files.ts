import { posix } from 'node:path'
import { SCRIPT_GLOB } from '../../languages/javascript/index.js'
import type { Range } from '../../model/range.js'
import { unique } from '../../util/collections.js'
import { listSome } from '../../util/text.js'
import { escapeGlob } from '../../workspace/glob.js'
import type { Project } from '../framework.js'
import { isUnder } from '../shared/detection.js'
import { findLoadedScripts } from '../shared/javascript/build-output.js'
import { configProblem } from '../shared/javascript/config-file.js'
import { homeOf, sourceScripts } from '../shared/javascript/files.js'
import type { GlueEntry, GlueFiles } from '../shared/javascript/glue-list.js'
import {
  COMPUTED_ENTRY,
  describeEmptyEntry,
  describeGlue,
  describeMissingEntries,
  locateSetting,
  matchesNothing,
  PLAIN_SCRIPT_GLOB,
  resolveGlueModule,
  resolveGluePath,
} from '../shared/javascript/glue-list.js'
import { PACKAGES, recognizes } from './packages.js'
import { type Invocation, rangeOfStart } from './profiles.js'

// Which source files one start of the runner loads.
// See https://github.com/cucumber/cucumber-js/blob/4fa7c82510/src/paths/paths.ts

/** Up to version 3, `--compiler ts:ts-node/register` makes a folder yield that extension too. */
const COMPILER = /^\w+:(?!\/)/

/** Lists the files that a flag could make the runner load. Those of a package inside it are that package's own. */
function findStepFiles(project: Project, directory: string): string[] {
  const { workspace } = project
  const home = homeOf(workspace, posix.join(directory, 'package.json'))
  const isOfOtherSuite = (file: string): boolean => {
    const folder = homeOf(workspace, file)
    return folder !== home && project.featureFiles.some((feature) => isUnder(folder, feature))
  }
  const stepFiles = workspace.ownFiles().filter((file) => isUnder(home, file) && recognizes(file, project))
  return sourceScripts(stepFiles.filter((file) => !isOfOtherSuite(file)))
}

/** Gives the nearest folder called `features` above that of each feature, or else the feature's own. */
function listDefaultFolders(featureFiles: string[]): string[] {
  const folders = featureFiles.map((file) => posix.dirname(file))
  return unique(folders.map((folder) => /^(.*\/)?features(?=\/)/.exec(folder)?.[0] ?? folder))
}

function findDefaultGlue({ workspace }: Project, root: string, featureFiles: string[], extensions: string): string[] {
  const patterns = listDefaultFolders(featureFiles).map((folder) =>
    posix.join(escapeGlob(folder), `**/*.${extensions}`),
  )
  return unique(patterns.flatMap((pattern) => findLoadedScripts(workspace, root, pattern)))
}

function describeDefault(featureFiles: string[], kind: string): string {
  return `the runner loads only ${kind} under ${listSome(listDefaultFolders(featureFiles).map((folder) => `${folder}/`))}`
}

/** Nothing shows all the flags. TypeScript beside the features is taken as loaded, since that is what it is there for. */
export function findUnnamedGlue(project: Project, root: string, featureFiles: string[]): GlueFiles {
  const testFiles = findDefaultGlue(project, root, featureFiles, SCRIPT_GLOB)
  const loaded = new Set(testFiles)
  const perhaps = findStepFiles(project, root).filter((file) => !loaded.has(file))
  return { testFiles, loading: { reason: `without a flag, ${describeDefault(featureFiles, 'the scripts')}`, perhaps } }
}

/** Gives the place that names a path: the command if it is among its flags, and else the config. */
export function locatePath({ workspace }: Project, invocation: Invocation, path: string | undefined): Range {
  const { command, config } = invocation
  const isFlag = command && path !== undefined && [...command.flags.paths, ...command.flags.glue].includes(path)
  return config && !isFlag ? locateSetting(workspace, config, path) : rangeOfStart(invocation)
}

function resolveEntries(project: Project, invocation: Invocation, extensions: string): GlueEntry[] {
  const { directory, options, loadsModules } = invocation
  const paths = unique(options.glue).filter((path) => !path.startsWith('!'))

  return paths.map((path) => {
    const list = { directory, setting: locatePath(project, invocation, path), packages: PACKAGES }
    const entry = resolveGluePath(project, list, path, extensions)
    const mayBeModule = loadsModules && matchesNothing(entry)
    const asModule = mayBeModule ? resolveGlueModule(project, list, path, false) : entry
    return asModule.files.length > 0 || asModule.unread ? asModule : entry
  })
}

function findNamedGlue(
  project: Project,
  invocation: Invocation,
  featureFiles: string[],
  extensions: string,
): GlueFiles {
  const { directory, options, command, config } = invocation
  const entries = resolveEntries(project, invocation, extensions)
  const setting = locatePath(project, invocation, options.glue[0])
  const empty = entries.filter(matchesNothing)

  // The one error is the cause of all that would follow, so the steps are checked as if it were cured.
  if (empty.length === entries.length && !options.hasComputedWords) {
    const { testFiles, loading } = findUnnamedGlue(project, directory, featureFiles)
    const problems = invocation.runsNothing
      ? empty.map((entry) => describeEmptyEntry(setting, entry))
      : [describeMissingEntries(setting, empty)]
    return { testFiles: [...testFiles, ...(loading?.perhaps ?? [])], guessed: true, problems }
  }

  const source = setting.file === config ? config : command?.origin
  const paths = options.glue.map((path) => (path.startsWith('/') ? project.workspace.localize(path) : path))
  const hasFolder = paths.some((path) => project.workspace.kindOf(posix.join(directory, path, '.')) === 'directory')
  const limit = hasFolder && extensions === PLAIN_SCRIPT_GLOB ? ', and of a folder only its JavaScript' : ''
  const loading = { reason: `${source} loads only ${listSome(unique(paths))}${limit}`, setting }
  const computed = options.hasComputedWords ? [{ written: COMPUTED_ENTRY, files: [], isOpen: true }] : []
  return {
    ...describeGlue(loading, [...entries, ...computed], () => findStepFiles(project, directory)),
    problems: empty.map((entry) => describeEmptyEntry(locatePath(project, invocation, entry.written), entry)),
  }
}

function findMainGlue(project: Project, invocation: Invocation, featureFiles: string[]): GlueFiles {
  const { directory, options, command, loadsModules } = invocation
  const takesAnyScript = loadsModules || options.modules?.some((module) => COMPILER.test(module))
  const extensions = takesAnyScript ? SCRIPT_GLOB : PLAIN_SCRIPT_GLOB
  if (options.glue.length > 0) return findNamedGlue(project, invocation, featureFiles, extensions)
  if (!command || options.hasComputedWords || loadsModules) return findUnnamedGlue(project, directory, featureFiles)

  const reason = `${command.origin} names no step files, so ${describeDefault(featureFiles, 'JavaScript')}`
  const testFiles = findDefaultGlue(project, directory, featureFiles, extensions)
  return { testFiles, loading: { reason, setting: command.range } }
}

/** Finds the files that one start of the runner loads. A module that is loaded before them may define steps too. */
export function findGlue(project: Project, invocation: Invocation, featureFiles: string[]): GlueFiles {
  const { directory, options, config } = invocation
  const list = { directory, setting: locatePath(project, invocation, undefined), packages: PACKAGES }
  const modules = (options.modules ?? [])
    .filter((module) => !COMPILER.test(module))
    .map((module) => resolveGlueModule(project, list, module, false))

  const glue = findMainGlue(project, invocation, featureFiles)
  const broken = config ? configProblem(project, config) : undefined
  return {
    ...glue,
    testFiles: unique([...modules.flatMap(({ files }) => files), ...glue.testFiles]),
    unread: [...(glue.unread ?? []), ...modules.flatMap(({ unread }) => unread ?? [])],
    problems: broken ? [broken] : glue.problems,
  }
}
