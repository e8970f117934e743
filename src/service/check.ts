import { findUnusedDefinitions, observeIfUnverified } from '../analysis/project.js'
import type { SuiteResult } from '../analysis/results.js'
import { excuseSkippedSteps } from '../analysis/skipped-steps.js'
import { analyseSuite, preventsComparison } from '../analysis/suite.js'
import { isSelected, NothingFound } from '../discovery/suite.js'
import { planSuites } from '../discovery/suites.js'
import type { Project } from '../frameworks/framework.js'
import { type FeatureFile, parseFeatureFile } from '../gherkin/parse.js'
import type { Report } from '../model/report.js'
import type { Settings } from '../model/settings.js'
import { Watchdog } from '../patterns/watchdog.js'
import { finalizeFindings } from '../rules/shared/findings.js'
import { Sources, unreadable } from '../syntax/sources.js'
import { listSome, plural } from '../util/text.js'
import type { Cache } from '../workspace/cache.js'
import type { Workspace } from '../workspace/workspace.js'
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

interface Analysed {
  results: SuiteResult[]
  /** The suites that were not asked for, but may use the same definitions. */
  others: SuiteResult[]
  strays: string[]
}

async function analyseProject(
  workspace: Workspace,
  settings: Settings,
  mode: CheckMode,
  cache: Cache,
): Promise<Analysed> {
  const sources = new Sources(workspace, cache)
  const context = {
    workspace,
    sources,
    parseFeatures: featureParser(workspace, cache),
    cache,
    watchdog: new Watchdog(),
  }
  try {
    const { suites, strays } = await planSuites({ ...context, ...mode }, settings)
    const selected = suites.filter((suite) => isSelected(suite, settings.only))

    const results: SuiteResult[] = []
    for (const suite of selected) results.push(await analyseSuite(suite, context))

    const hasDefinitions = results.some(({ definitions }) => definitions.size > 0)
    const others: SuiteResult[] = []
    for (const suite of hasDefinitions ? suites : [])
      if (!selected.includes(suite) && suite.framework.style !== 'mirror')
        others.push(await analyseSuite(suite, context))

    const all = [...results, ...others]
    return { results: results.map((result) => excuseSkippedSteps(result, all)), others, strays }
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

/** Finds the suites, analyses each, and has the rules word what was observed. */
export async function runCheck(
  workspace: Workspace,
  settings: Settings,
  mode: CheckMode,
  cache: Cache,
): Promise<Omit<Outcome, 'checkVersion'>> {
  const { results, others, strays } = await analyseProject(workspace, settings, mode, cache)
  if (!mode.lenient && !mode.featuresOptional) refuseIfEmpty(results, workspace)

  const unused = findUnusedDefinitions([...results, ...others])
  const batches = results.map((result) =>
    batchOf(result.suite, [...result.observations, ...(unused.get(result) ?? []), ...observeIfUnverified(result)]),
  )
  const [stray, ...moreStrays] = strays
  if (stray !== undefined)
    batches.push(projectBatch(settings, [{ kind: 'strayFeatureFiles', files: [stray, ...moreStrays] }]))
  const { findings, rawFindings, silenced } = finalizeFindings(batches, workspace)

  const notes = results.flatMap((result) => result.notes)
  if (silenced > 0) notes.push(`${plural(silenced, 'finding')} silenced by spec-sync-ignore comments.`)

  const conclusion = conclude({ findings }, { settings, results })
  const report: Report = { version: 1, conclusion, ...summarize(results, findings), findings, notes }
  return { report, workspace, settings, results, rawFindings, strays }
}
