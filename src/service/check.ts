import type { BoundSuite } from '../analysis/bound-suite.js'
import { bindSuite } from '../analysis/bound-suite.js'
import type { AnalysisContext } from '../analysis/context.js'
import type { SuiteResult } from '../analysis/results.js'
import { excuseSkippedSteps } from '../analysis/skipped-steps.js'
import { concludeSuite, preventsComparison } from '../analysis/suite.js'
import { findUnusedDefinitions } from '../analysis/unused.js'
import type { Survey } from '../analysis/verdicts/survey.js'
import { isSelected, NothingFound } from '../discovery/suite.js'
import { planSuites } from '../discovery/suites.js'
import type { Project } from '../frameworks/framework.js'
import { type FeatureFile, parseFeatureFile } from '../gherkin/parse.js'
import type { FileGroup, Report } from '../model/report.js'
import { describeBlindSpots } from '../model/report.js'
import type { Settings } from '../model/settings.js'
import { Watchdog } from '../patterns/watchdog.js'
import { RULES } from '../rules/index.js'
import { finalizeFindings } from '../rules/shared/findings.js'
import { Sources, unreadable } from '../syntax/sources.js'
import { listSome, plural } from '../util/text.js'
import type { Cache } from '../workspace/cache.js'
import type { Workspace } from '../workspace/workspace.js'
import type { Judged, Witnesses } from './outcome.js'
import { batchOf, type CheckMode, conclude, type Outcome, projectBatch } from './outcome.js'
import { summarize } from './summary.js'

function featureParser(workspace: Workspace, cache: Cache): Project['parseFeatures'] {
  const parsedFiles = cache.entry('features', () => new Map<string, { text: string; parsed: FeatureFile }>())

  return (file, { language = 'en', ...options } = {}) => {
    const text = workspace.read(file)
    if (text instanceof Error) return { file, features: [], errors: [unreadable(file, text)] }

    const key = [file, language, ...Object.entries(options).flat()].join('\0')
    const known = parsedFiles.get(key)
    if (known?.text === text) return known.parsed

    workspace.progress?.('Parsing features', parsedFiles.size)
    const parsed = parseFeatureFile(file, text, { ...options, language })
    parsedFiles.set(key, { text, parsed })
    return parsed
  }
}

/** All that needs the source files. What follows from it can be worked out again, with the base as a witness. */
interface Analysed {
  /** Those that were asked for. */
  selected: BoundSuite[]
  /** The suites that were not asked for, but may use the same definitions. */
  others: BoundSuite[]
  surveys: Map<BoundSuite, Survey>
  files: Map<BoundSuite, FileGroup[]>
  strays: string[]
  notes: string[]
  watchdog: Watchdog
}

/** A project in which every step binds does not wait for this code to load. */
async function survey(
  selected: BoundSuite[],
  all: BoundSuite[],
  context: AnalysisContext,
): Promise<Map<BoundSuite, Survey>> {
  const wanted = selected.filter(({ unmatched, unmatchedCalls }) => unmatched.length + unmatchedCalls.length > 0)
  return wanted.length > 0
    ? (await import('../analysis/verdicts/survey.js')).surveySuites(wanted, all, context)
    : new Map()
}

async function analyseProject(
  workspace: Workspace,
  settings: Settings,
  mode: CheckMode,
  cache: Cache,
): Promise<Analysed> {
  const sources = new Sources(workspace, cache)
  const context: AnalysisContext = {
    workspace,
    sources,
    parseFeatures: featureParser(workspace, cache),
    cache,
    watchdog: new Watchdog(),
    later: mode.later,
  }
  try {
    const { suites, strays } = await planSuites({ ...context, ...mode }, settings)
    const recorded = suites.some((suite) => suite.settings.definitions)
      ? (await import('../analysis/recorded/assign.js')).assignRuns(suites, context)
      : undefined
    context.recordings = recorded?.recordings

    const selected: BoundSuite[] = []
    for (const suite of suites) if (isSelected(suite, settings.only)) selected.push(await bindSuite(suite, context))

    const hasDefinitions = selected.some(({ suite }) => suite.framework.style !== 'mirror')
    const others: BoundSuite[] = []
    for (const suite of hasDefinitions ? suites : [])
      if (!isSelected(suite, settings.only) && suite.framework.style !== 'mirror')
        others.push(await bindSuite(suite, context))

    const surveys = await survey(selected, [...selected, ...others], context)
    const files = new Map<BoundSuite, FileGroup[]>()
    for (const bound of mode.verbose ? selected : [])
      files.set(bound, (await import('../analysis/files.js')).explainFiles(bound, surveys.get(bound), context))
    return { selected, others, surveys, files, strays, notes: recorded?.notes ?? [], watchdog: context.watchdog }
  } finally {
    sources.dispose()
  }
}

/** A check that has read nothing must not pass. */
function refuseIfEmpty(results: readonly SuiteResult[], { root }: Workspace): void {
  if (results.some(({ features, observations }) => features.length > 0 || observations.some(preventsComparison))) return

  const files = results.flatMap(({ suite }) => suite.featureFiles)
  const notes = results.flatMap((result) => result.notes).join(' ')
  const absence =
    files.length > 0 ? `There is no feature in ${listSome(files, 3)}.` : `There are no feature files in ${root}.`
  throw new NothingFound(`Nothing to check. ${notes || absence}`)
}

function wantsEachUnused({ suite }: SuiteResult): boolean {
  return RULES.some(({ name, meta }) => meta.listsUnused && suite.settings.rules[name] !== undefined)
}

/** Gives the verdicts, and has the rules word what was observed. */
function judgeProject(analysed: Analysed, workspace: Workspace, settings: Settings, witnesses?: Witnesses): Judged {
  const { selected, surveys, files, strays, watchdog } = analysed
  const concludeAll = (suites: BoundSuite[]): SuiteResult[] =>
    suites.map((bound) => ({
      ...concludeSuite(bound, { workspace, watchdog }, surveys.get(bound), witnesses?.(bound.suite)),
      files: files.get(bound),
    }))
  const [own, others] = [concludeAll(selected), concludeAll(analysed.others)]
  const all = [...own, ...others]
  const results = own.map((result) => excuseSkippedSteps(result, all))

  const unused = findUnusedDefinitions([...results, ...others], workspace, wantsEachUnused)
  const batches = results.map((result) =>
    batchOf(result.suite, [...result.observations, ...(unused.get(result) ?? [])]),
  )
  const [stray, ...moreStrays] = strays
  if (stray !== undefined)
    batches.push(projectBatch(settings, [{ kind: 'strayFeatureFiles', files: [stray, ...moreStrays] }]))
  return { results, ...finalizeFindings(batches, workspace) }
}

/** Finds the suites, analyses each, and makes the report. */
export async function runCheck(
  workspace: Workspace,
  settings: Settings,
  mode: CheckMode,
  cache: Cache,
): Promise<Omit<Outcome, 'checkVersion'>> {
  const analysed = await analyseProject(workspace, settings, mode, cache)
  const { results, findings, rawFindings, silenced } = judgeProject(analysed, workspace, settings)
  if (!mode.lenient && !mode.featuresOptional) refuseIfEmpty(results, workspace)

  const summary = summarize(results, findings)
  const notes = [...analysed.notes, ...results.flatMap((result) => result.notes), ...describeBlindSpots(summary.suites)]
  if (silenced > 0) notes.push(`${plural(silenced, 'finding')} silenced by spec-sync-ignore comments.`)

  const { configFile: config } = settings
  const conclusion = conclude({ findings }, { settings, results })
  const report: Report = { version: 1, conclusion, ...(config && { config }), ...summary, findings, notes }

  const isOpen = analysed.selected.some(({ unmatched }) => unmatched.length > 0)
  const judgeAgain = isOpen
    ? (witnesses: Witnesses) => judgeProject(analysed, workspace, settings, witnesses)
    : undefined
  return { report, workspace, settings, results, rawFindings, strays: analysed.strays, judgeAgain }
}
