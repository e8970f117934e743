import type { Pickle } from '../../model/feature.js'
import type { Test } from '../../model/test.js'
import { piecesOf } from '../../model/text.js'
import { groupBy } from '../../util/collections.js'
import type { PartialResult, Selection } from '../results.js'
import { findHolder } from './absent.js'
import type { UnreadFile } from './observations.js'
import type { Pair, Pairing, Unit } from './pairing.js'
import { scenarioScaffold } from './planned.js'
import { outlineTitle, rowTitles, skeletonOf } from './titles.js'

/** Finds the rows that a test for a whole outline leaves out, where its own table can be read. */
function findRowsLeftOut({
  unit: { whole, pickles, scenario },
  testCase: { title, expansions, rowCount },
}: Pair): Pickle[] {
  if (!whole) return []

  // The two sides may write one value differently, as 1.0 and 1, or with quotes.
  const keyOf = (text: string): string =>
    skeletonOf(text.replace(/\d*\.?\d+/g, (number) => String(Number(number)))).toLowerCase()
  const titles = new Set(expansions?.map(keyOf))
  const namesRows = typeof title !== 'string' && piecesOf(outlineTitle(scenario)).length === title.pieces.length

  if (titles.size > 0 && namesRows)
    return pickles.filter((pickle) => !rowTitles(pickle).some((row) => titles.has(keyOf(row))))
  return pickles.slice(rowCount ?? pickles.length)
}

/** It is false for what the tag filter leaves out. The test of that is not extra, but is not judged either. */
export function isChecked({ scenario, pickles, whole }: Unit, selection: Selection): boolean {
  const selected = selection.get(scenario)
  if (!selected) return false
  const rowCount = scenario.examples.reduce((sum, { rows }) => sum + rows.length, 0)
  return (
    whole || selected.length === rowCount || selected.some(({ example }) => example?.row === pickles[0]?.example?.row)
  )
}

/** Looks at the scenarios and rows that have no test. `unread` is a file that may be another part of their test. */
export function analyseUntested(
  { missing, pairs }: Pairing,
  tests: [Test, ...Test[]],
  selection: Selection,
  unread: UnreadFile | undefined,
): PartialResult[] {
  const leftOut: Pairing['missing'] = pairs.flatMap((pair) =>
    findRowsLeftOut(pair).map((pickle) => ({ unit: { ...pair.unit, pickles: [pickle] } })),
  )
  const checked = [...missing, ...leftOut].filter(({ unit }) => isChecked(unit, selection))

  return Array.from(
    groupBy(checked, ({ unit }) => unit.scenario),
    ([scenario, group]): PartialResult => {
      const certain = group.filter(({ perhaps }) => !perhaps)
      const pickles = (certain.length > 0 ? certain : group).flatMap(({ unit }) => unit.pickles)
      const isPartly = pickles.length < (selection.get(scenario)?.length ?? 0)
      const untested = { feature: group[0].unit.feature, scenario, rows: isPartly ? pickles : [] }

      const candidate = certain.length === 0 ? group[0].perhaps : undefined
      if (candidate)
        return {
          observations: [{ kind: 'scenarioWithComputedTest', ...untested, candidate }],
          scenarios: [{ scenario, state: 'unverified' }],
          unverifiedSteps: scenario.steps,
        }

      const holder = unread && findHolder([unread], scenario.title.replace(/<[^>]*>/g, ''))
      const repairs = holder ? [] : scenarioScaffold(pickles, pairs, tests)
      return {
        observations: [{ kind: 'scenarioWithoutTest', ...untested, test: tests[0], pickles, repairs, unread: holder }],
        scenarios: [{ scenario, state: 'missing' }],
      }
    },
  )
}
