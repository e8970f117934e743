import { posix } from 'node:path'
import { workspacePath } from '../../evaluate/paths.js'
import { PYTHON_REGEXES } from '../../languages/python/regex-dialect.js'
import { findSettings, type Settings, type SettingsLocation } from '../../manifests/python-settings.js'
import type { Pickle } from '../../model/feature.js'
import { type Range, startOf } from '../../model/range.js'
import { compileRegex } from '../../patterns/regex.js'
import { listSome } from '../../util/text.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { PickleFilter } from '../framework.js'
import { isUnder, pathBetween } from '../shared/detection.js'
import { allOf } from '../shared/filters.js'
import { type Flags, isComputed, parseFlags } from '../shared/python/flags.js'
import type { Run } from '../shared/python/runs.js'
import type { Start } from './starts.js'
import { filterByTags } from './tags.js'

/**
 * Works out what one start of behave runs, from its arguments and the settings that they override.
 * See https://github.com/behave/behave/blob/v1.3.3/behave/configuration.py
 */

const SETTINGS: SettingsLocation = {
  tool: 'behave',
  files: ['behave.ini', '.behaverc', 'setup.cfg', 'tox.ini', 'pyproject.toml'],
  sections: ['behave', 'tool.behave'],
  merges: true,
}

const VALUED_FLAGS = `t|tags n|name i|include e|exclude D|define f|format o|outfile r|runner j|jobs parallel stage lang
  junit-directory logging-level logging-format logging-datefmt logging-filter settings parallel-processes parallel-scheme`

/** With one of these, behave only prints something. */
const INFORMING_FLAGS = ['version', 'help', 'h', 'steps-catalog', 'tags-help', 'lang-list', 'lang-help']

/** With one of these, someone picks a few scenarios to work on. */
const PICKING_FLAGS = ['name', 'include', 'wip', 'w']

type FileChoice = Pick<BehaveRun, 'takesFile' | 'filter'>

/** A folder, a feature file or one line of it. */
interface Target {
  path: string
  line?: number
}

export interface BehaveRun extends Run {
  start?: Start
  settings: Settings
  stage: string
  language?: string
  /** All of these tag expressions must hold. */
  tags: string[]
  hasTagsFlag: boolean
  /** The command or the settings that have the tags. */
  tagsRange?: Range
  /** It is empty where no path is given, or none can be worked out. */
  targets: Target[]
  /** The settings name these paths, which do not exist. */
  absentPaths: string[]
  /** behave does not even parse the other files. */
  takesFile(file: string): boolean
}

export function readSettings(workspace: Workspace, directory: string): Settings {
  return findSettings(workspace, directory, SETTINGS)
}

function linesOf(text = ''): string[] {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('#'))
}

/** A path that starts with `@` is that of a file which lists more. */
function toTargets(workspace: Workspace, written: string, directory: string): Target[] {
  const [, isList, name = '', line] = /^(@)?(.*?)(?::(\d+))?$/s.exec(written.replaceAll('\\', '/')) ?? []
  const path = workspacePath(workspace, name, directory).replace(/\/$/, '')
  if (isList) {
    const entries = linesOf(workspace.textOf(path)).filter((entry) => !entry.startsWith('@'))
    return entries.flatMap((entry) => toTargets(workspace, entry, posix.dirname(path)))
  }

  const matches = name.includes('*') ? workspace.glob([path]) : []
  return matches.length > 0
    ? matches.map((match) => ({ path: match }))
    : [{ path, line: line ? Number(line) : undefined }]
}

/** A line stands for the last scenario or row that starts at it or above it. */
function isAtLine({ feature, scenario, example }: Pickle, line: number): boolean {
  const chosen = feature.scenarios.findLast(({ range }) => range.line <= line)
  const row = chosen?.examples.flatMap(({ rows }) => rows).findLast(({ range }) => range.line <= line)
  return !chosen || (chosen === scenario && (!row || row === example?.row))
}

function holdsFile({ path }: Target, file: string): boolean {
  return path === file || isUnder(path, file)
}

function filterByTargets(targets: Target[]): PickleFilter | undefined {
  if (targets.length === 0) return undefined
  return {
    description: `the paths ${listSome(targets.map(({ path, line }) => (line ? `${path}:${line}` : path)))}`,
    includes: (pickle) =>
      targets.some(
        (target) => holdsFile(target, pickle.feature.range.file) && (!target.line || isAtLine(pickle, target.line)),
      ),
  }
}

/** Gives nothing for a regex that cannot be read, since checking too much is the safer mistake. */
function toRegex(source: string | undefined): RegExp | undefined {
  if (!source || isComputed(source)) return undefined
  const { regex, doubt, invalid } = compileRegex({ syntax: 'regex', source, dialect: PYTHON_REGEXES })
  return doubt || invalid ? undefined : regex
}

function filterByNames(names: string[]): PickleFilter | undefined {
  const regex = toRegex(names.join('|'))
  return regex && { description: `the names "${names.join('|')}"`, includes: ({ title }) => regex.test(title) }
}

function listTags(flags: Flags, settings: Settings): string[] {
  const configured = linesOf(settings.get('tags') ?? settings.get('default_tags'))
  const given = flags.valuesOf('tags').filter((expression) => !isComputed(expression))
  const expressions = given.flatMap((expression) => (expression.includes('{config.tags}') ? configured : expression))
  const isWorkInProgress = flags.has('wip') || flags.has('w')
  return [...(given.length > 0 ? expressions : configured), ...(isWorkInProgress ? ['@wip'] : [])]
}

function findGivenTargets(workspace: Workspace, { operands }: Flags, directory: string): Target[] | undefined {
  const words = operands.filter((word) => !isComputed(word))
  const findFrom = (folder: string): Target[] =>
    words.flatMap((word) => toTargets(workspace, word, folder)).filter(({ path }) => workspace.kindOf(path))

  // A program of the project may be started from its own folder or from the root.
  return [directory, '.'].map(findFrom).find((found) => found.length > 0)
}

/** `show` gives a file's path as behave sees it. */
function selectFiles(
  include: string | undefined,
  exclude: string | undefined,
  show: (file: string) => string,
): FileChoice {
  const [included, excluded] = [toRegex(include), toRegex(exclude)]
  const takesFile = (file: string): boolean => (included?.test(show(file)) ?? true) && !excluded?.test(show(file))
  if (!included && !excluded) return { takesFile }

  const description = included ? `the files that match "${include}"` : `the files that do not match "${exclude}"`
  return { takesFile, filter: { description, includes: ({ feature }) => takesFile(feature.range.file) } }
}

function buildRun(flags: Flags, settings: Settings, targets: Target[], directory: string): BehaveRun {
  const choose = (flag: string, key = flag): string | undefined => flags.valuesOf(flag).at(-1) ?? settings.get(key)
  const names = flags.has('name') ? flags.valuesOf('name') : linesOf(settings.get('name'))

  // behave sees a path as it was given, and its default is absolute.
  const show = (file: string): string => `${targets.length > 0 ? '' : '/'}${pathBetween(directory, file)}`
  const byRegexes = selectFiles(choose('include', 'include_re'), choose('exclude', 'exclude_re'), show)
  const isInTargets = (file: string): boolean =>
    targets.length === 0 || targets.some((target) => holdsFile(target, file))

  const tags = listTags(flags, settings)
  return {
    settings,
    tags,
    hasTagsFlag: flags.has('tags'),
    tagsRange: settings.file ? startOf(settings.file) : undefined,
    stage: choose('stage') ?? '',
    language: choose('lang'),
    targets,
    absentPaths: [],
    takesFile: (file) => isInTargets(file) && byRegexes.takesFile(file),
    filter: allOf([filterByTargets(targets), byRegexes.filter, filterByNames(names), filterByTags(tags)]),
  }
}

function listConfiguredTargets(workspace: Workspace, { file = '', get }: Settings): Target[] {
  return linesOf(get('paths')).flatMap((word) => toTargets(workspace, word, posix.dirname(file)))
}

/** Gives the run with no arguments. Paths of the settings that hold none of `files` are those of another suite. */
export function describePlainRun(workspace: Workspace, folder: string, files?: string[]): BehaveRun {
  const settings = readSettings(workspace, folder)
  const configured = listConfiguredTargets(workspace, settings)
  const present = configured.filter(({ path }) => workspace.kindOf(path))
  const isOwn = files?.some((file) => present.some((target) => holdsFile(target, file))) ?? true

  const run = buildRun(
    parseFlags([], VALUED_FLAGS),
    settings,
    isOwn ? present : [],
    posix.dirname(settings.file ?? folder),
  )
  return { ...run, absentPaths: configured.filter((target) => !present.includes(target)).map(({ path }) => path) }
}

/** Gives nothing for a start that runs no scenario. */
export function describeRun(workspace: Workspace, start: Start): BehaveRun | undefined {
  const { args, directory, env } = start
  const flags = parseFlags(env.BEHAVE_STAGE ? [`--stage=${env.BEHAVE_STAGE}`, ...args] : args, VALUED_FLAGS)
  if (INFORMING_FLAGS.some((name) => flags.has(name))) return undefined

  const settings = readSettings(workspace, directory)
  const given = findGivenTargets(workspace, flags, directory)
  const targets = given ?? listConfiguredTargets(workspace, settings).filter(({ path }) => workspace.kindOf(path))

  const picksFiles = given?.every(({ path }) => workspace.isFile(path))
  const isPartial = picksFiles || PICKING_FLAGS.some((name) => flags.has(name))
  const run = buildRun(flags, settings, targets, directory)
  return { ...run, start, isPartial, tagsRange: run.hasTagsFlag ? start.range : run.tagsRange }
}
