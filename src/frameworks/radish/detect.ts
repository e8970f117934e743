import { posix } from 'node:path'
import { workspacePath } from '../../evaluate/paths.js'
import { python } from '../../languages/python/index.js'
import type { UnreadSource } from '../../model/definition.js'
import { CodeSearch, hasCode } from '../../syntax/search.js'
import { groupBy, unique } from '../../util/collections.js'
import { listSome } from '../../util/text.js'
import { escapeGlob } from '../../workspace/glob.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DetectedSuite, PickleFilter, Project } from '../framework.js'
import { type Command, findCommands } from '../shared/commands/index.js'
import { absentGlue, computedGlue, isUnder, nearestWith } from '../shared/detection.js'
import { isSpec } from '../shared/feature-links.js'
import { anyOf, describeTags } from '../shared/filters.js'
import { isComputed, parseFlags } from '../shared/python/flags.js'
import { importsPackage } from '../shared/python/imports.js'
import { chooseRuns, compileWords, listPickles, type Run } from '../shared/python/runs.js'
import { radishGherkin } from './gherkin.js'

/**
 * radish has no settings file. It loads every Python file under each `--basedir`, which is `radish` by default.
 * See https://github.com/radish-bdd/radish/blob/4b7c27c/radish/main.py
 */

const DEFAULT_BASE = 'radish'
const VALUED_FLAGS = 'b|basedir m|marker s|scenarios f|formatter u|user-data tags junit-xml bdd-xml cucumber-json'
const DECORATOR = /@(\w+\.)?((given|when|then|step)\s*\(|steps\b)/
const PROJECT_FILE = /^(pyproject\.toml|setup\.(py|cfg))$/

interface RadishRun extends Run {
  command: Command
  bases: string[]
  unread: UnreadSource[]
  paths: string[]
}

export function definesSteps({ sources }: Project, path: string): boolean {
  return new CodeSearch(sources, [python]).confirms(
    path,
    /\bradish\b/,
    (file) => importsPackage(file, /^radish$/) && hasCode(file, DECORATOR),
  )
}

function listModules(workspace: Workspace, bases: string[]): string[] {
  return workspace.glob(bases.map((base) => posix.join(escapeGlob(base), '**/*.py')))
}

function filterByTags(expression = ''): PickleFilter | undefined {
  const holds = compileWords(expression)
  return (
    holds && { description: describeTags(expression), includes: ({ tags }) => holds((word) => tags.includes(word)) }
  )
}

function describeRun(workspace: Workspace, command: Command): RadishRun {
  const flags = parseFlags(command.args, VALUED_FLAGS)
  const resolve = (word: string): string => workspacePath(workspace, word.replace(/^\$PWD/, '.'), command.directory)
  const exists = (word: string): boolean => workspace.kindOf(resolve(word)) !== undefined

  const given = flags.valuesOf('basedir').flatMap((list) => list.split(':'))
  const bases = given.length > 0 ? given : [DEFAULT_BASE]
  const paths = flags.operands.filter(exists).map(resolve)
  return {
    command,
    bases: bases.filter(exists).map(resolve),
    unread: bases
      .filter((word) => !exists(word))
      .map((word) => (isComputed(word) ? computedGlue : absentGlue)(command.range, word)),
    paths,
    filter: filterByTags(flags.valuesOf('tags').at(-1)),
    isPartial: flags.has('scenarios') || paths.every((path) => workspace.isFile(path)),
  }
}

function describeStarted(project: Project, runs: [RadishRun, ...RadishRun[]]): DetectedSuite {
  const { workspace } = project
  const [{ command, bases, unread }] = runs

  // A command for one feature stands for the others beside it.
  const folders = runs.flatMap(({ paths }) =>
    paths.map((path) => (workspace.isFile(path) ? posix.dirname(path) : path)),
  )
  const featureFiles = project.featureFiles.filter((file) => folders.some((folder) => isUnder(folder, file)))
  const chosen = chooseRuns<Run>(runs, {}, listPickles(project, featureFiles, radishGherkin))
  return {
    root: command.directory,
    evidence: command.origin,
    label: command.label,
    featureFiles,
    featuresReason: `${command.origin} runs the features under ${unique(folders).join(', ')}`,
    testFiles: listModules(workspace, bases),
    loading: {
      reason: `${command.origin} has radish load only the modules under ${bases.join(', ')}`,
      setting: command.range,
    },
    filter: anyOf(chosen.map(({ filter }) => filter)),
    unread,
  }
}

/** Without a command, steps outside a folder of the default name can only be meant for a `--basedir`. */
function describeUnstarted(project: Project, stepFiles: string[], featureFiles: string[]): DetectedSuite[] {
  const { workspace } = project
  const findDefault = (file: string): string | undefined =>
    workspace
      .ancestors(posix.dirname(file))
      .find((folder) => stepFiles.some((step) => isUnder(posix.join(folder, DEFAULT_BASE), step)))
  const findRoot = (file: string): string =>
    findDefault(file) ?? nearestWith(workspace, posix.dirname(file), PROJECT_FILE)

  return [...groupBy(featureFiles, findRoot)].flatMap(([root, ownFeatures]) => {
    const isDefault = findDefault(ownFeatures[0]) !== undefined
    const ownSteps = stepFiles.filter((file) => isUnder(root, file))
    const bases = isDefault ? [posix.join(root, DEFAULT_BASE)] : unique(ownSteps.map(posix.dirname))
    if (bases.length === 0) return []

    const reason = isDefault
      ? `radish loads only the modules under ${bases[0]}, unless it is given another --basedir`
      : `only the folders with steps for radish are taken for its --basedir: ${listSome(bases, 3)}`
    return {
      root,
      evidence: `the import in ${ownSteps[0]}`,
      featureFiles: ownFeatures,
      featuresReason: `nothing shows how radish is started, so it gets the features under ${root}`,
      testFiles: listModules(workspace, bases),
      loading: { reason },
      guessed: bases.length > 1,
      weak: true,
    }
  })
}

export function detect(project: Project): DetectedSuite[] {
  const { workspace, featureFiles } = project
  const stepFiles = workspace.ownFiles().filter((file) => file.endsWith('.py') && definesSteps(project, file))
  if (stepFiles.length === 0) return []

  const runs = findCommands(workspace, /^radish$/)
    .filter(({ args }) => args[0] !== 'show')
    .map((command) => describeRun(workspace, command))
    .filter(({ paths, bases }) => paths.length > 0 && bases.length > 0)
  const started = [...groupBy(runs, ({ bases }) => bases.join('\0')).values()].map((alike) =>
    describeStarted(project, alike),
  )

  // Steps that no command loads may be those of another suite.
  const otherSteps = stepFiles.filter((file) => !started.some(({ testFiles }) => testFiles.includes(file)))
  const rest = featureFiles.filter(
    (file) => isSpec(file) && !started.some((suite) => suite.featureFiles.includes(file)),
  )
  return [...started, ...describeUnstarted(project, otherSteps, rest)]
}
