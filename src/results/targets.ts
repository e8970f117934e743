import { rowTitles } from '../analysis/mirror/titles.js'
import { allPicklesOf, type SuiteResult } from '../analysis/results.js'
import type { Framework } from '../frameworks/framework.js'
import type { Pickle } from '../model/feature.js'
import { showLocation } from '../model/range.js'
import type { Test, TestCase, TestFunction, TestHeading } from '../model/test.js'
import { type MaybeText, showText } from '../model/text.js'
import { groupBy } from '../util/collections.js'
import { normalizeWhitespace } from '../util/text.js'

/** What a case in a report can be the result of. */
export interface Target {
  /** A test may stand for several rows that its name does not tell apart, or for no scenario at all. */
  pickles: Pickle[]
  /** For step definitions: the runner, and the test functions that it runs the scenario as. */
  framework?: Framework
  functions?: TestFunction[]
  /** For the mirror style. */
  mirror?: { test: Test; testCase: TestCase; groups: TestHeading[]; title: string }
}

/** Gives the same key for a pickle whichever suite has parsed it. */
export function pickleKey({ scenario, example }: Pickle): string {
  return showLocation((example?.row ?? scenario).range)
}

function targetsOfCase(test: Test, testCase: TestCase, pickles: Pickle[]): Target[] {
  const groups = [...(test.outer ?? []), ...(test.anonymous ? [] : [test]), ...testCase.groups]
  const target = (title: MaybeText, own: Pickle[]): Target => ({
    pickles: own,
    mirror: { test, testCase, groups, title: showText(title) },
  })
  const { title, expansions, repeated } = testCase
  const rowsByTitle = groupBy(pickles, (pickle) => normalizeWhitespace(pickle.title))

  if (expansions) {
    const byPosition = (index: number): Pickle[] =>
      expansions.length === pickles.length ? pickles.slice(index, index + 1) : pickles
    return expansions.map((name, index) => {
      const named = rowsByTitle.get(normalizeWhitespace(name))
      return target(name, named?.length === 1 ? named : byPosition(index))
    })
  }

  // Where the table cannot be read, the rows' own titles are the likely names.
  if (typeof title !== 'string')
    return pickles.flatMap((pickle) => rowTitles(pickle).map((name) => target(name, [pickle])))
  return repeated && pickles.length > 1 && !testCase.alias
    ? pickles.map((pickle) => target(title, [pickle]))
    : [target(title, pickles)]
}

export function targetsOf(results: readonly SuiteResult[]): Target[] {
  const seen = new Set<string>()

  return results.flatMap((result) => {
    const { suite, scenarios, tests, functions } = result
    const paired = [...scenarios.values()].flatMap((scenario) => scenario.tests)
    const known = new Set(paired.map(({ testCase }) => testCase.range))
    const unpaired = tests.flatMap((test) =>
      test.cases.flatMap((testCase) => (known.has(testCase.range) ? [] : [{ test, testCase, pickles: [] }])),
    )
    const inFileOrder = [...paired, ...unpaired].sort((a, b) => a.testCase.range.line - b.testCase.range.line)

    // A pickle that several suites run belongs to the first.
    const bound = allPicklesOf(result).filter((pickle) => !seen.has(pickleKey(pickle)))
    if (results.length > 1) for (const pickle of bound) seen.add(pickleKey(pickle))

    return [
      ...inFileOrder.flatMap(({ test, testCase, pickles }) => targetsOfCase(test, testCase, pickles)),
      ...bound.map((pickle) => ({
        pickles: [pickle],
        framework: suite.framework,
        functions: functions?.get(pickle.scenario),
      })),
    ]
  })
}
