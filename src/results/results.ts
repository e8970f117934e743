import type { ResultObservation } from '../analysis/observations.js'
import { scenariosOf } from '../analysis/project.js'
import { allPicklesOf, type ScenarioResult } from '../analysis/results.js'
import type { Pickle } from '../model/feature.js'
import { RESULT_STATES, type ResultState, type Results, type Tally } from '../model/results.js'
import { addFindings, batchOf, conclude, type Outcome } from '../service/outcome.js'
import { groupBy, unique } from '../util/collections.js'
import { listSome, plural } from '../util/text.js'
import { findFailedStep, readFailureMessage } from './failures.js'
import { describeUnsettled, type PairedReport } from './pairing.js'
import { pickleKey } from './targets.js'
import { type Attempt, decideVerdicts, readState } from './verdicts.js'

function observeFailure(pickle: Pickle, { testCase, report, target }: Attempt): ResultObservation {
  return {
    kind: 'failedPickle',
    pickle,
    isOwnTest: target.pickles.length === 1,
    step: findFailedStep(testCase, pickle),
    reportFile: report.file,
    cause: readFailureMessage(testCase),
    test: target.mirror?.testCase.range,
  }
}

function observeAbsences(
  { pickles }: ScenarioResult,
  absent: Pickle[],
  verdicts: Map<string, Attempt>,
): ResultObservation[] {
  const isWholeScenario = absent.length === pickles.length
  return (isWholeScenario ? absent.slice(0, 1) : absent).map((pickle) => ({
    kind: 'pickleNotRun',
    pickle,
    isWholeScenario,
    skippedIn: verdicts.get(pickleKey(pickle))?.report.file,
  }))
}

interface Judged {
  result: ScenarioResult
  /** It is absent where its cases cannot be told from another scenario's. */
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
    report.cases.flatMap((testCase) =>
      !owners.get(testCase)?.pickles.length && readState(testCase) === 'failed' ? [testCase.name] : [],
    ),
  )
  return [
    ...describeUnsettled(paired),
    ...(flaky.length > 0 ? [`${plural(flaky.length, 'flaky scenario')} passed on retry: ${quoted(flaky)}.`] : []),
    ...(strays.length > 0
      ? [`${plural(strays.length, 'failed test case')} could not be put on a scenario: ${quoted(strays)}.`]
      : []),
  ]
}

/** Adds what the reports say to a finished check. */
export function addResults(outcome: Outcome, paired: readonly PairedReport[]): void {
  const { report, results } = outcome
  const verdicts = decideVerdicts(paired)
  const contested = new Set(
    paired.flatMap((one) => [...one.contested].flatMap(({ pickles }) => pickles.map(pickleKey))),
  )

  const stateOfPickle = (pickle: Pickle): ResultState | undefined =>
    verdicts.get(pickleKey(pickle))?.state ?? (contested.has(pickleKey(pickle)) ? undefined : 'not-run')
  const stateOfPickles = (pickles: readonly Pickle[]): ResultState | undefined => {
    if (pickles.length === 0) return 'not-run'
    const states = pickles.map(stateOfPickle)
    return RESULT_STATES.findLast((state) => states.includes(state))
  }

  const observeFailures = (pickles: readonly Pickle[]): ResultObservation[] =>
    pickles.flatMap((pickle) => {
      const verdict = verdicts.get(pickleKey(pickle))
      return verdict?.state === 'failed' ? [observeFailure(pickle, verdict)] : []
    })
  const observeScenario = (result: ScenarioResult): ResultObservation[] => {
    const absent = result.pickles.filter((pickle) => stateOfPickle(pickle) === 'not-run')
    return [...observeFailures(result.pickles), ...observeAbsences(result, absent, verdicts)]
  }

  // A scenario that the runner's default tags leave out has still failed if a report says so.
  const scenarios = scenariosOf(results)
  const checked = new Set(scenarios.flatMap(({ pickles }) => pickles.map(pickleKey)))
  const batches = results.map((result) => {
    const { tags, ignores } = result.suite.settings
    const leftOut = tags || ignores ? [] : allPicklesOf(result).filter((pickle) => !checked.has(pickleKey(pickle)))
    return batchOf(result.suite, [
      ...[...result.scenarios.values()].flatMap(observeScenario),
      ...observeFailures(leftOut),
    ])
  })
  addFindings(outcome, batches)

  const judged = scenarios.map((result) => ({ result, state: stateOfPickles(result.pickles) }))
  outcome.stateOfPickles = stateOfPickles
  report.results = tabulate(judged, stateOfPickles)
  report.notes.push(...notesOn(paired, judged))
  report.conclusion = conclude(report, outcome)
}
