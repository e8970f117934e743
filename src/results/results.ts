import { addFindings } from '../check/findings.js'
import type { ScenarioResult } from '../check/ledger.js'
import { isUnverified, type Outcome } from '../check/run.js'
import { conclude, scenariosOf } from '../check/summary.js'
import { groupBy, unique } from '../util/collections.js'
import type { Run } from '../model/feature.js'
import { type Draft, related } from '../model/finding.js'
import type { ResultState, Results, Tally } from '../model/results.js'
import { cutToBytes, listSome, plural } from '../model/text.js'
import { type PairedReport, unsettledNotes } from './pairing.js'
import { runKey } from './targets.js'
import { type Attempt, failedStep, failureMessage, stateOf, verdictsOf, worstOf } from './verdicts.js'

const MAX_MESSAGE_BYTES = 600

function describeRun({ title, example }: Run): string {
  return example ? `"${title}" with | ${example.row.cells.join(' | ')} |` : `"${title}"`
}

function failure(run: Run, { testCase, report, target }: Attempt): Draft {
  const { feature, scenario } = run
  // One test for all rows does not say which of them failed.
  const isRow = target.runs.length === 1
  const own = ((isRow && run.example?.row) || scenario).place
  const step = failedStep(testCase, run)
  const name = isRow ? describeRun(run) : `"${scenario.title}"`
  const cause = cutToBytes(failureMessage(testCase), MAX_MESSAGE_BYTES)
  return {
    rule: 'scenario-failed',
    place: step?.place ?? own,
    message: `${name} failed in ${report.file}${cause ? `: ${cause}` : '.'}`,
    related: [
      ...(step ? [related(own, own === scenario.place ? 'The scenario' : 'The row')] : []),
      ...(target.mirror ? [related(target.mirror.testCase.place, 'Its test')] : []),
    ],
    subject: name,
    feature: feature.title,
    scenario: scenario.title,
  }
}

function absences({ feature, scenario, runs }: ScenarioResult, absent: Run[], verdicts: Map<string, Attempt>): Draft[] {
  const draft = (run: Run, name: string, { place }: Pick<Draft, 'place'>): Draft => {
    const skippedIn = verdicts.get(runKey(run))?.report.file
    return {
      rule: 'scenario-not-run',
      place,
      message: skippedIn ? `${name} was skipped in ${skippedIn}.` : `${name} is in no JUnit report.`,
      subject: name,
      feature: feature.title,
      scenario: scenario.title,
    }
  }
  return absent[0] && absent.length === runs.length
    ? [draft(absent[0], `"${scenario.title}"`, scenario)]
    : absent.map((run) => draft(run, describeRun(run), run.example?.row ?? scenario))
}

interface Judged {
  result: ScenarioResult
  /** Absent where its cases cannot be told from another scenario's. */
  state?: ResultState
}

function tally(scenarios: readonly Judged[]): Tally {
  const count = (...states: ResultState[]): number =>
    scenarios.filter(({ state }) => state && states.includes(state)).length
  return {
    specified: scenarios.length,
    implemented: scenarios.filter(({ result }) => result.state === 'implemented').length,
    passed: count('passed', 'flaky'),
    flaky: count('flaky'),
    failed: count('failed'),
    notRun: count('not-run'),
  }
}

function tabulate(all: Judged[], stateOfRuns: (runs: Run[]) => ResultState | undefined): Results {
  // A tag on one Examples table stands for those rows alone.
  const tagged = all.flatMap(({ result }) =>
    unique(result.runs.flatMap(({ tags }) => tags)).map((tag) => ({
      tag,
      result,
      state: stateOfRuns(result.runs.filter(({ tags }) => tags.includes(tag))),
    })),
  )
  return {
    total: tally(all),
    features: Array.from(
      groupBy(all, ({ result }) => result.feature),
      ([{ title, place }, own]) => ({ title, file: place.file, line: place.line, ...tally(own) }),
    ),
    tags: Array.from(
      groupBy(tagged, ({ tag }) => tag),
      ([tag, own]) => ({ tag: `@${tag}`, ...tally(own) }),
    ).sort((a, b) => a.tag.localeCompare(b.tag, 'en')),
  }
}

function notesOn(paired: readonly PairedReport[], all: Judged[]): string[] {
  const quoted = (names: string[]): string =>
    listSome(
      unique(names).map((name) => `"${name}"`),
      3,
    )
  const flaky = all.flatMap(({ state, result }) => (state === 'flaky' ? [result.scenario.title] : []))
  const strays = paired.flatMap(({ report, owners }) =>
    report.cases.flatMap((each) => (!owners.get(each)?.runs.length && stateOf(each) === 'failed' ? [each.name] : [])),
  )
  return [
    ...unsettledNotes(paired),
    ...(flaky.length > 0 ? [`${plural(flaky.length, 'flaky scenario')} passed on retry: ${quoted(flaky)}.`] : []),
    ...(strays.length > 0
      ? [`${plural(strays.length, 'failed test case')} could not be put on a scenario: ${quoted(strays)}.`]
      : []),
  ]
}

/** Adds what the reports say to a finished check. */
export function addResults(outcome: Outcome, paired: readonly PairedReport[]): void {
  const { report, results, settings } = outcome
  const verdicts = verdictsOf(paired)
  const contested = new Set(paired.flatMap((each) => [...each.contested].flatMap(({ runs }) => runs.map(runKey))))
  const stateOfRun = (run: Run): ResultState | undefined =>
    verdicts.get(runKey(run))?.state ?? (contested.has(runKey(run)) ? undefined : 'not-run')
  const stateOfRuns = (runs: Run[]): ResultState | undefined =>
    runs.length === 0 ? 'not-run' : worstOf(runs.map(stateOfRun).flatMap((state) => (state ? [{ state }] : [])))?.state
  const failures = (runs: Run[]): Draft[] =>
    runs.flatMap((run) => {
      const verdict = verdicts.get(runKey(run))
      return verdict?.state === 'failed' ? [failure(run, verdict)] : []
    })
  const draftsOf = (result: ScenarioResult): Draft[] => [
    ...failures(result.runs),
    ...absences(
      result,
      result.runs.filter((run) => stateOfRun(run) === 'not-run'),
      verdicts,
    ),
  ]
  const scenarios = scenariosOf(results)
  // A scenario that the runner's default tags leave out has still failed if a report says so.
  const checked = new Set(scenarios.flatMap(({ runs }) => runs.map(runKey)))
  const unexpected = (runs: Run[]): Draft[] => failures(runs.filter((run) => !checked.has(runKey(run))))
  addFindings(
    outcome,
    results.map(({ suite, ledger, everyRun }) => ({
      suite: suite.name,
      rules: suite.settings.rules,
      drafts: [
        ...[...ledger.scenarios.values()].flatMap(draftsOf),
        ...(suite.settings.tags || suite.settings.ignores ? [] : unexpected(everyRun())),
      ],
    })),
  )
  const all = scenarios.map((result) => ({ result, state: stateOfRuns(result.runs) }))
  outcome.stateOfRuns = stateOfRuns
  report.results = tabulate(all, stateOfRuns)
  report.notes.push(...notesOn(paired, all))
  report.conclusion = conclude(report.findings, settings.failOn, results.some(isUnverified))
}
