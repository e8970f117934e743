import { contentOf } from '../../check/content.js'
import type { Ledger } from '../../check/ledger.js'
import { describeRows } from '../../check/rows.js'
import type { Pickle } from '../../model/feature.js'
import { related } from '../../model/finding.js'
import type { Test } from '../../model/test.js'
import { piecesOf } from '../../model/text.js'
import { groupBy } from '../../util/collections.js'
import type { Pair, Pairing, Unit } from './pairing.js'
import { scenarioScaffold } from './planned.js'
import { outlineTitle, rowTitles, skeletonOf } from './titles.js'

/** The rows that a test for a whole outline leaves out, where its own table can be read. */
function rowsLeftOut({
  unit: { whole, pickles, scenario },
  testCase: { title, expansions, rowCount },
}: Pair): Pickle[] {
  if (!whole) return []
  // The two sides may write one value differently, as 1.0 and 1, or with quotes.
  const key = (text: string): string =>
    skeletonOf(text.replace(/\d*\.?\d+/g, (number) => String(Number(number)))).toLowerCase()
  const titles = new Set(expansions?.map(key))
  const namesRows = typeof title !== 'string' && piecesOf(outlineTitle(scenario)).length === title.pieces.length
  if (titles.size > 0 && namesRows)
    return pickles.filter((pickle) => !rowTitles(pickle).some((each) => titles.has(key(each))))
  return pickles.slice(rowCount ?? pickles.length)
}

export function reportMissing({ missing, pairs }: Pairing, tests: [Test, ...Test[]], ledger: Ledger): void {
  const leftOut = pairs.flatMap((pair) =>
    rowsLeftOut(pair).map((pickle) => ({ unit: { ...pair.unit, pickles: [pickle] }, perhaps: undefined })),
  )
  const checked = [...missing, ...leftOut].filter(({ unit }) => isChecked(unit, ledger))
  for (const [scenario, group] of groupBy(checked, ({ unit }) => unit.scenario)) {
    const certain = group.filter(({ perhaps }) => !perhaps)
    const pickles = (certain.length > 0 ? certain : group).flatMap(({ unit }) => unit.pickles)
    const rows = pickles.length < ledger.compilePickles(scenario).length ? ` for ${describeRows(pickles)}` : ''
    const about = {
      range: scenario.range,
      subject: scenario.title,
      feature: group[0].unit.feature.title,
      scenario: scenario.title,
    }
    const perhaps = certain.length === 0 ? group[0].perhaps : undefined
    ledger.mark(scenario, perhaps ? 'unverified' : 'missing')
    if (perhaps) {
      for (const step of scenario.steps) ledger.unverified.add(step)
      const message = `Cannot tell whether "${scenario.title}" has a test${rows}: a title is computed when the code runs. Build it from literals and constants.`
      ledger.report({
        ...about,
        rule: 'unverified-step',
        message,
        related: [related(perhaps.range, 'This may be its test')],
      })
    } else {
      const cases = pickles.flatMap(({ example }) => example?.row.cells.join() ?? [])
      ledger.report({
        ...about,
        rule: 'missing-scenario',
        content: contentOf([scenario]).content,
        message: `The scenario "${scenario.title}" has no test${rows}.`,
        related: [related(tests[0].range, 'The test of its feature')],
        repairs: scenarioScaffold(pickles, pairs, tests),
        cases,
      })
    }
  }
}

/** False for what the tag filter leaves out. Its test is not extra, but is not judged either. */
export function isChecked({ scenario, pickles, whole }: Unit, ledger: Ledger): boolean {
  const checked = ledger.compilePickles(scenario)
  const isAll = checked.length === scenario.examples.reduce((sum, { rows }) => sum + rows.length, 0)
  return (
    ledger.scenarios.has(scenario) &&
    (whole || isAll || checked.some(({ example }) => example?.row === pickles[0]?.example?.row))
  )
}
