import { rowTitles } from '../analysis/mirror/titles.js'
import type { SuiteResult } from '../check/suite.js'
import { groupBy } from '../util/collections.js'
import type { Run } from '../model/feature.js'
import { showPlace } from '../model/range.js'
import type { Test, TestCase, TestFunction, TestHeading } from '../model/test.js'
import { type MaybeText, showText, tidy } from '../model/text.js'

/** What a case in a report can be the result of. */
export interface Target {
  /** One, unless a test stands for several rows that its name does not tell apart. None for a test without a scenario. */
  runs: Run[]
  /** For step definitions: the runner, and the test functions that it runs the scenario as. */
  framework?: string
  functions?: TestFunction[]
  /** For the mirror style. */
  mirror?: { test: Test; testCase: TestCase; groups: TestHeading[]; title: string }
}

/** The same for a run whichever suite has parsed it. */
export function runKey({ scenario, example }: Run): string {
  return showPlace((example?.row ?? scenario).place)
}

function targetsOfCase(test: Test, testCase: TestCase, runs: Run[]): Target[] {
  const groups = [...(test.outer ?? []), ...(test.anonymous ? [] : [test]), ...testCase.groups]
  const target = (title: MaybeText, own: Run[]): Target => ({
    runs: own,
    mirror: { test, testCase, groups, title: showText(title) },
  })
  const { title, expansions, repeated } = testCase
  const rowsByTitle = groupBy(runs, (run) => tidy(run.title))
  if (expansions) {
    const byPosition = (index: number): Run[] =>
      expansions.length === runs.length ? runs.slice(index, index + 1) : runs
    return expansions.map((each, index) => {
      const named = rowsByTitle.get(tidy(each))
      return target(each, named?.length === 1 ? named : byPosition(index))
    })
  }
  // Where the table cannot be read, the rows' own titles are the likely names.
  if (typeof title !== 'string') return runs.flatMap((run) => rowTitles(run).map((each) => target(each, [run])))
  return repeated && runs.length > 1 && !testCase.alias
    ? runs.map((run) => target(title, [run]))
    : [target(title, runs)]
}

export function targetsOf(results: readonly SuiteResult[]): Target[] {
  const seen = new Set<string>()
  const isNew = (key: string): boolean => seen.size < seen.add(key).size
  return results.flatMap(({ suite, ledger, tests, everyRun, functions }) => {
    const paired = [...ledger.scenarios.values()].flatMap((result) => result.tests)
    const known = new Set(paired.map(({ testCase }) => testCase.place))
    const unpaired = tests.flatMap((test) =>
      test.cases.flatMap((testCase) => (known.has(testCase.place) ? [] : [{ test, testCase, runs: [] }])),
    )
    const inFileOrder = [...paired, ...unpaired].sort((a, b) => a.testCase.place.line - b.testCase.place.line)
    const bound = everyRun().filter((run) => results.length === 1 || isNew(runKey(run)))
    return [
      ...inFileOrder.flatMap(({ test, testCase, runs }) => targetsOfCase(test, testCase, runs)),
      ...bound.map((run) => ({
        runs: [run],
        framework: suite.framework.name,
        functions: functions?.get(run.scenario),
      })),
    ]
  })
}
