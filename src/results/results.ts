import { addFindings } from '../check/findings.js'
import type { ScenarioResult } from '../check/ledger.js'
import { isUnverified, type Outcome } from '../check/run.js'
import { conclude, scenariosOf } from '../check/summary.js'
import type { Pickle } from '../model/feature.js'
import { type RawFinding, related } from '../model/finding.js'
import type { ResultState, Results, Tally } from '../model/results.js'
import { groupBy, unique } from '../util/collections.js'
import { cutToBytes, listSome, plural } from '../util/text.js'
import { type PairedReport, unsettledNotes } from './pairing.js'
import { pickleKey } from './targets.js'
import { type Attempt, failedStep, failureMessage, stateOf, verdictsOf, worstOf } from './verdicts.js'

const MAX_MESSAGE_BYTES = 600

function describePickle({ title, example }: Pickle): string {
  return example ? `"${title}" with | ${example.row.cells.join(' | ')} |` : `"${title}"`
}

function failure(pickle: Pickle, { testCase, report, target }: Attempt): RawFinding {
  const { feature, scenario } = pickle
  // One test for all rows does not say which of them failed.
  const isRow = target.pickles.length === 1
  const own = ((isRow && pickle.example?.row) || scenario).range
  const step = failedStep(testCase, pickle)
  const name = isRow ? describePickle(pickle) : `"${scenario.title}"`
  const cause = cutToBytes(failureMessage(testCase), MAX_MESSAGE_BYTES)
  return {
    rule: 'scenario-failed',
    range: step?.range ?? own,
    message: `${name} failed in ${report.file}${cause ? `: ${cause}` : '.'}`,
    related: [
      ...(step ? [related(own, own === scenario.range ? 'The scenario' : 'The row')] : []),
      ...(target.mirror ? [related(target.mirror.testCase.range, 'Its test')] : []),
    ],
    subject: name,
    feature: feature.title,
    scenario: scenario.title,
  }
}

function absences(
  { feature, scenario, pickles }: ScenarioResult,
  absent: Pickle[],
  verdicts: Map<string, Attempt>,
): RawFinding[] {
  const draft = (pickle: Pickle, name: string, { range }: Pick<RawFinding, 'range'>): RawFinding => {
    const skippedIn = verdicts.get(pickleKey(pickle))?.report.file
    return {
      rule: 'scenario-not-run',
      range,
      message: skippedIn ? `${name} was skipped in ${skippedIn}.` : `${name} is in no JUnit report.`,
      subject: name,
      feature: feature.title,
      scenario: scenario.title,
    }
  }
  return absent[0] && absent.length === pickles.length
    ? [draft(absent[0], `"${scenario.title}"`, scenario)]
    : absent.map((pickle) => draft(pickle, describePickle(pickle), pickle.example?.row ?? scenario))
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

function tabulate(all: Judged[], stateOfPickles: (pickles: Pickle[]) => ResultState | undefined): Results {
  // A tag on one Examples table stands for those rows alone.
  const tagged = all.flatMap(({ result }) =>
    unique(result.pickles.flatMap(({ tags }) => tags)).map((tag) => ({
      tag,
      result,
      state: stateOfPickles(result.pickles.filter(({ tags }) => tags.includes(tag))),
    })),
  )
  return {
    total: tally(all),
    features: Array.from(
      groupBy(all, ({ result }) => result.feature),
      ([{ title, range }, own]) => ({ title, file: range.file, line: range.line, ...tally(own) }),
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
    report.cases.flatMap((each) =>
      !owners.get(each)?.pickles.length && stateOf(each) === 'failed' ? [each.name] : [],
    ),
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
  const contested = new Set(
    paired.flatMap((each) => [...each.contested].flatMap(({ pickles }) => pickles.map(pickleKey))),
  )
  const stateOfPickle = (pickle: Pickle): ResultState | undefined =>
    verdicts.get(pickleKey(pickle))?.state ?? (contested.has(pickleKey(pickle)) ? undefined : 'not-run')
  const stateOfPickles = (pickles: Pickle[]): ResultState | undefined =>
    pickles.length === 0
      ? 'not-run'
      : worstOf(pickles.map(stateOfPickle).flatMap((state) => (state ? [{ state }] : [])))?.state
  const failures = (pickles: Pickle[]): RawFinding[] =>
    pickles.flatMap((pickle) => {
      const verdict = verdicts.get(pickleKey(pickle))
      return verdict?.state === 'failed' ? [failure(pickle, verdict)] : []
    })
  const draftsOf = (result: ScenarioResult): RawFinding[] => [
    ...failures(result.pickles),
    ...absences(
      result,
      result.pickles.filter((pickle) => stateOfPickle(pickle) === 'not-run'),
      verdicts,
    ),
  ]
  const scenarios = scenariosOf(results)
  // A scenario that the runner's default tags leave out has still failed if a report says so.
  const checked = new Set(scenarios.flatMap(({ pickles }) => pickles.map(pickleKey)))
  const unexpected = (pickles: Pickle[]): RawFinding[] =>
    failures(pickles.filter((pickle) => !checked.has(pickleKey(pickle))))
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
  const all = scenarios.map((result) => ({ result, state: stateOfPickles(result.pickles) }))
  outcome.stateOfPickles = stateOfPickles
  report.results = tabulate(all, stateOfPickles)
  report.notes.push(...notesOn(paired, all))
  report.conclusion = conclude(report.findings, settings.failOn, results.some(isUnverified))
}
