import { posix } from 'node:path'
import type { Value } from '../../evaluate/values.js'
import { is, isText } from '../../evaluate/values.js'
import { go } from '../../languages/go/index.js'
import { findGoMod } from '../../languages/go/packages.js'
import { startOf } from '../../model/range.js'
import { piecesOf } from '../../model/text.js'
import { CodeSearch } from '../../syntax/search.js'
import { getOrAdd, groupBy, once, unique } from '../../util/collections.js'
import type { DetectedSuite, Project } from '../framework.js'
import type { Command } from '../shared/commands/index.js'
import { findCommands } from '../shared/commands/index.js'
import { keepUnlessEmpty } from '../shared/empty-filter.js'
import { allOf, anyOf } from '../shared/filters.js'
import type { Flags } from './commands.js'
import { GO_PROGRAMS, listGodogFlags, listTestFlags } from './commands.js'
import { findFeatures } from './features.js'
import { GODOG_PATH, importsGodog } from './files.js'
import { GodogReader } from './reader.js'
import type { Run } from './runs.js'
import type { Starter } from './starters.js'
import { listEntryPoints, listInitializers, listSuiteMakers } from './starters.js'
import { filterByTags } from './tags.js'
import { findMinorVersion } from './version.js'

export interface GodogOptions {
  /** The function that starts the suite, and which of its runs this is. */
  run?: { starter: Starter; index: number }
  /** For a package without a suite, these are the functions that the `godog` command calls. */
  initializers?: Starter[]
  /**
   * With `Strict`, several matches are an error. Otherwise, the first one wins.
   * See https://github.com/cucumber/godog/blob/35147ec/suite.go#L511-L556
   */
  isStrict: boolean
  /** With `Strict`, a pending step fails the run in every version. */
  failsOnPending: boolean
}

/** What the suites of one Go module share. */
interface GoProject extends Project {
  testFiles: string[]
  commands: Command[]
}

/**
 * `Strict` has refused several matches since this version.
 * See https://github.com/cucumber/godog/blob/35147ec/CHANGELOG.md#L32-L36
 */
const FIRST_STRICT_MINOR = 15
const LAST_MINOR_WITH_TIGHT_COMMA = 15

/** Gives the text of a tag filter, with a wildcard for what is not known. A command may set the variable that holds it. */
function readTags(value: Value, flags: Flags | undefined): string {
  if (isText(value)) return piecesOf(value).join('*')

  const call = is(value, 'unknown') ? value.from : undefined
  return call?.name === 'Getenv' ? (flags?.command.env[String(call.args[0])] ?? '') : ''
}

/** A flag replaces the tags of the code. A scenario is checked if any way to start the suite runs it. */
function listTagFilters(allFlags: Flags[], inCode: Value[]): string[] {
  const ways = allFlags.length > 0 ? allFlags : [undefined]
  return unique(ways.flatMap((flags) => flags?.tags ?? inCode.map((value) => readTags(value, flags))))
}

function describeSuite(
  project: GoProject,
  { file }: Starter,
  flags: Flags[],
  options: Omit<GodogOptions, 'isStrict' | 'failsOnPending'>,
  run?: Run,
): DetectedSuite<GodogOptions> {
  const root = posix.dirname(file)
  const minor = findMinorVersion(project.workspace, file)
  const features = findFeatures(project, root, flags, run)
  const isStrict = run?.isStrict || flags.some((each) => each.isStrict)

  const tagFilters = listTagFilters(flags, run?.tags.length ? run.tags : ['']).map((tags) =>
    filterByTags(tags, minor <= LAST_MINOR_WITH_TIGHT_COMMA),
  )
  const setting = run?.site.file.rangeOf(run.site.syntax)
  const language = run?.dialect
  const { filter, problems } = keepUnlessEmpty(
    project,
    { ...features, language, filter: allOf([features.filter, anyOf(tagFilters)]) },
    setting ?? startOf(file),
  )
  return {
    ...features,
    root,
    evidence: file,
    testFiles: project.testFiles,
    loading: {
      reason: `the initializers of the suite in ${file} do not reach it`,
      setting,
    },
    // See https://github.com/cucumber/godog/blob/35147ec/suite.go#L591-L601
    skipsUndefinedSteps: !isStrict,
    language,
    filter,
    problems: [...(features.problems ?? []), ...problems],
    options: { ...options, isStrict: isStrict && minor >= FIRST_STRICT_MINOR, failsOnPending: isStrict },
  }
}

/** A method or a nested function may hold any state, so only a function at the top of a file has an equal. */
function identifyFunction(value: Value): string | undefined {
  return is(value, 'closure') && !value.scope.parent ? `${value.scope.file.path}:${value.syntax.start}` : undefined
}

/** Runs that differ only in their features, as those of a loop do, are one suite. */
function describeRuns(project: GoProject, starter: Starter, runs: Run[]): DetectedSuite<GodogOptions>[] {
  const source = project.sources.get(starter.file, [go])
  const identify = ({ site, initializers, tags }: Run, index: number): string =>
    JSON.stringify([
      site.syntax.start,
      initializers.map((each) => identifyFunction(each) ?? index),
      tags.filter(isText),
    ])

  return [...groupBy(runs, (run) => identify(run, runs.indexOf(run))).values()].map((alike) => {
    const [first] = alike
    const run = { ...first, paths: alike.flatMap(({ paths }) => paths) }
    const flags =
      source instanceof Error ? [] : listTestFlags(project.workspace, project.commands, source, run.flagPrefix)
    return describeSuite(project, starter, flags, { run: { starter, index: runs.indexOf(first) } }, run)
  })
}

function findStartedSuites(project: GoProject): DetectedSuite<GodogOptions>[] {
  const { sources, testFiles } = project
  const reader = once(() => new GodogReader(project))
  const suitesByStarter = new Map<string, DetectedSuite<GodogOptions>[]>()
  const start = (starter: Starter): DetectedSuite<GodogOptions>[] =>
    getOrAdd(suitesByStarter, `${starter.file}:${starter.start}`, () =>
      describeRuns(project, starter, reader().start(starter)),
    )

  for (const maker of listSuiteMakers(sources, testFiles)) {
    if (listEntryPoints(sources, maker).flatMap(start).length === 0) start(maker)
  }
  return [...suitesByStarter.values()].flat()
}

/** A package that has initializers but makes no suite is run by the `godog` command. */
function findCommandSuites(project: GoProject, started: DetectedSuite<GodogOptions>[]): DetectedSuite<GodogOptions>[] {
  const byPackage = groupBy(listInitializers(project.sources, project.testFiles), ({ file }) => posix.dirname(file))

  return [...byPackage].flatMap(([root, initializers]) => {
    if (started.some((suite) => suite.root === root)) return []
    const suite = describeSuite(project, initializers[0], listGodogFlags(project.commands, root), { initializers })
    return { ...suite, weak: suite.weak || started.length > 0 }
  })
}

/** Suites of one package are told apart by the tests that start them. */
function addLabels(suites: DetectedSuite<GodogOptions>[]): DetectedSuite<GodogOptions>[] {
  return suites.map((suite) =>
    suites.some((other) => other !== suite && other.root === suite.root)
      ? { ...suite, label: suite.options?.run?.starter.name }
      : suite,
  )
}

export function detect(project: Project): DetectedSuite<GodogOptions>[] {
  const { workspace, sources } = project
  const search = new CodeSearch(sources, [go])
  const glueFiles = workspace
    .ownFiles()
    .filter((file) => file.endsWith('.go') && search.confirms(file, GODOG_PATH, importsGodog))
  if (glueFiles.length === 0) return []

  const commands = findCommands(workspace, GO_PROGRAMS)
  const suites = [...groupBy(glueFiles, (file) => findGoMod(workspace, file)).values()].flatMap((testFiles) => {
    const module = { ...project, testFiles, commands }
    const started = findStartedSuites(module)
    return [...started, ...findCommandSuites(module, started)]
  })
  return addLabels(suites.filter(({ featureFiles }) => featureFiles.length > 0))
}
