import { groupBy } from '../../util/collections.js'
import type { Run } from '../../model/feature.js'
import { related } from '../../model/finding.js'
import type { Test } from '../../model/test.js'
import { piecesOf } from '../../model/text.js'
import { contentOf } from '../../check/content.js'
import type { Ledger } from '../../check/ledger.js'
import { describeRows } from '../../check/rows.js'
import type { Pair, Pairing, Unit } from './pairing.js'
import { scenarioScaffold } from './planned.js'
import { outlineTitle, rowTitles, skeletonOf } from './titles.js'

/** The rows that a test for a whole outline leaves out, where its own table can be read. */
function rowsLeftOut({ unit: { whole, runs, scenario }, testCase: { title, expansions, rowCount } }: Pair): Run[] {
  if (!whole) return []
  // The two sides may write one value differently, as 1.0 and 1, or with quotes.
  const key = (text: string): string =>
    skeletonOf(text.replace(/\d*\.?\d+/g, (number) => String(Number(number)))).toLowerCase()
  const titles = new Set(expansions?.map(key))
  const namesRows = typeof title !== 'string' && piecesOf(outlineTitle(scenario)).length === title.pieces.length
  if (titles.size > 0 && namesRows) return runs.filter((run) => !rowTitles(run).some((each) => titles.has(key(each))))
  return runs.slice(rowCount ?? runs.length)
}

export function reportMissing({ missing, pairs }: Pairing, tests: [Test, ...Test[]], ledger: Ledger): void {
  const leftOut = pairs.flatMap((pair) =>
    rowsLeftOut(pair).map((run) => ({ unit: { ...pair.unit, runs: [run] }, perhaps: undefined })),
  )
  const checked = [...missing, ...leftOut].filter(({ unit }) => isChecked(unit, ledger))
  for (const [scenario, group] of groupBy(checked, ({ unit }) => unit.scenario)) {
    const certain = group.filter(({ perhaps }) => !perhaps)
    const runs = (certain.length > 0 ? certain : group).flatMap(({ unit }) => unit.runs)
    const rows = runs.length < ledger.runsOf(scenario).length ? ` for ${describeRows(runs)}` : ''
    const about = {
      place: scenario.place,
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
        related: [related(perhaps.place, 'This may be its test')],
      })
    } else {
      const cases = runs.flatMap(({ example }) => example?.row.cells.join() ?? [])
      ledger.report({
        ...about,
        rule: 'missing-scenario',
        content: contentOf([scenario]).content,
        message: `The scenario "${scenario.title}" has no test${rows}.`,
        related: [related(tests[0].place, 'The test of its feature')],
        repairs: scenarioScaffold(runs, pairs, tests),
        cases,
      })
    }
  }
}

/** False for what the tag filter leaves out. Its test is not extra, but is not judged either. */
export function isChecked({ scenario, runs, whole }: Unit, ledger: Ledger): boolean {
  const checked = ledger.runsOf(scenario)
  const isAll = checked.length === scenario.examples.reduce((sum, { rows }) => sum + rows.length, 0)
  return (
    ledger.scenarios.has(scenario) &&
    (whole || isAll || checked.some(({ example }) => example?.row === runs[0]?.example?.row))
  )
}
