import { reportUnused } from '../analysis/bindings/unused.js'
import type { Settings } from '../config/settings.js'
import { isSelected, NothingFound, planSuites } from '../discovery/suites.js'
import { type FeatureFile, type GherkinOptions, parseFeatureFile } from '../gherkin/parse.js'
import type { Pickle } from '../model/feature.js'
import { type Finding, type RawFinding, related } from '../model/finding.js'
import { startOf } from '../model/range.js'
import type { Report } from '../model/report.js'
import type { ResultState } from '../model/results.js'
import { Sources, unreadable } from '../syntax/sources.js'
import { listSome, plural } from '../util/text.js'
import type { Cache } from '../workspace/cache.js'
import type { Workspace } from '../workspace/workspace.js'
import { finalizeFindings } from './findings.js'
import { checkSuite, type SuiteResult } from './suite.js'
import { conclude, summarize } from './summary.js'

export interface Outcome {
  report: Report
  workspace: Workspace
  settings: Settings
  results: SuiteResult[]
  /** What each finding was made from. */
  drafts: Map<Finding, RawFinding>
  /** Feature files that belong to no suite. */
  strays: string[]
  cache?: Cache
  /** What the JUnit reports say of some runs together, where any were given. */
  stateOfPickles?(pickles: Pickle[]): ResultState | undefined
}

export interface RunOptions {
  /** For a check that another commit is compared with, and for the check of that commit. */
  cache?: Cache
  /** Finding nothing is no error. */
  lenient?: boolean
  /** Tests alone are enough. */
  featuresOptional?: boolean
  /** A framework that is named need have no tests yet. */
  testsOptional?: boolean
}

function featureParser(
  workspace: Workspace,
  cache: Cache | undefined,
): (file: string, options?: GherkinOptions) => FeatureFile {
  const create = (): Map<string, { text: string; parsed: FeatureFile }> => new Map()
  const parsedFiles = cache?.slot('features', create) ?? create()
  return (file, { language = 'en', ...options } = {}) => {
    const text = workspace.read(file)
    if (text instanceof Error) return { file, features: [], errors: [unreadable(file, text)] }
    const key = [file, language, ...Object.entries(options).flat()].join('\0')
    workspace.progress?.('Parsing features', parsedFiles.size)
    if (parsedFiles.get(key)?.text !== text)
      parsedFiles.set(key, { text, parsed: parseFeatureFile(file, text, { ...options, language }) })
    return parsedFiles.get(key)?.parsed as FeatureFile
  }
}

/** A suite with a parse error has not passed either way. */
export function isUnverified({ ledger }: SuiteResult): boolean {
  return !ledger.decided && !ledger.drafts.some(({ rule }) => rule === 'parse-error' || rule === 'missing-feature')
}

function nothingVerified({ suite, ledger, features }: SuiteResult): RawFinding {
  const first = ledger.drafts.find(({ rule }) => rule === 'unverified-step')
  const cause = first ? `For example: ${first.message}` : 'It has no step that runs.'
  const range = features[0]?.range ?? startOf(suite.featureFiles[0] ?? '.')
  return {
    rule: 'nothing-verified',
    range,
    message: `Nothing in the suite "${suite.name}" could be verified. ${cause}`,
    subject: suite.name,
  }
}

function strayNotice(strays: string[]): RawFinding[] {
  const [first, ...rest] = strays
  if (first === undefined) return []
  const message = `${plural(strays.length, 'feature file')} ${rest.length > 0 ? 'belong to no suite and were' : 'belongs to no suite and was'} not checked: ${listSome(strays)}. To check ${rest.length > 0 ? 'them' : 'it'}, add a suite to the config.`
  return [
    {
      rule: 'unchecked-features',
      range: startOf(first),
      message,
      subject: '',
      cases: strays.map((file) => file.replace(/.*\//, '')),
      related: rest.slice(0, 20).map((file) => related(startOf(file), 'Not checked')),
    },
  ]
}

export async function runCheck(
  workspace: Workspace,
  settings: Settings,
  { lenient, featuresOptional, testsOptional, cache }: RunOptions = {},
): Promise<Outcome> {
  const context = {
    workspace,
    sources: new Sources(workspace, cache),
    parseFeatures: featureParser(workspace, cache),
    cache,
    lenient,
    featuresOptional,
    testsOptional,
  }
  const results: SuiteResult[] = []
  const others: SuiteResult[] = []
  let strays: string[]
  try {
    const plan = await planSuites(context, settings)
    strays = plan.strays
    const selected = plan.suites.filter((suite) => isSelected(suite, settings.only))
    for (const suite of selected) results.push(await checkSuite(suite, context))
    // A suite that was not asked for may still use the same definitions.
    const files = new Set(
      results.flatMap(({ ledger }) => [...ledger.definitions.keys()].map(({ range }) => range.file)),
    )
    for (const suite of plan.suites) {
      if (!selected.includes(suite) && suite.framework.style !== 'mirror' && files.size > 0)
        others.push(await checkSuite(suite, context))
    }
  } finally {
    context.sources.dispose()
  }
  if (
    !lenient &&
    !featuresOptional &&
    results.every(
      ({ features, ledger }) =>
        features.length === 0 &&
        ledger.drafts.every(({ rule }) => rule !== 'parse-error' && rule !== 'missing-feature'),
    )
  ) {
    const files = results.flatMap(({ suite }) => suite.featureFiles)
    const cause =
      results.flatMap(({ notes }) => notes).join(' ') ||
      (files.length > 0
        ? `There is no feature in ${listSome(files, 3)}.`
        : `There are no feature files in ${workspace.root}.`)
    throw new NothingFound(`Nothing to check. ${cause}`)
  }
  reportUnused([...results, ...others].map(({ ledger }) => ledger))
  const unverified = results.filter(isUnverified)
  for (const result of unverified) result.ledger.report(nothingVerified(result))

  const batches = results.map(({ suite, ledger }) => ({
    suite: suite.name,
    rules: suite.settings.rules,
    drafts: ledger.drafts,
  }))
  const { findings, drafts, silenced } = finalizeFindings(
    [...batches, { suite: '', rules: settings.config.rules ?? {}, drafts: strayNotice(strays) }],
    workspace,
  )
  const notes = [
    ...results.flatMap((result) => result.notes),
    ...(silenced > 0 ? [`${plural(silenced, 'finding')} silenced by spec-sync-ignore comments.`] : []),
  ]
  const conclusion = conclude(findings, settings.failOn, unverified.length > 0)
  return {
    report: { version: 1, conclusion, ...summarize(results, findings), findings, notes },
    workspace,
    settings,
    results,
    drafts,
    strays,
    cache,
  }
}
