import type { Pickle } from '../../model/feature.js'
import { groupBy } from '../../util/collections.js'

// These are the parts of which runners make the names in their JUnit reports.

/** Numbers an Examples row. The second row of the first table is `1.2`, and `overall` counts through all tables. */
export function numberRow({ scenario, example }: Pickle): { dotted: string; overall: number } {
  if (!example) return { dotted: '', overall: 0 }

  // Rows usually stand on consecutive lines, which saves searching a long table for each of them.
  const { rows } = example.examples
  const linesDown = example.row.range.line - (rows[0]?.range.line ?? 0)
  const row = (rows[linesDown] === example.row ? linesDown : rows.indexOf(example.row)) + 1

  const table = scenario.examples.indexOf(example.examples)
  const rowsAbove = scenario.examples.slice(0, table).reduce((sum, earlier) => sum + earlier.rows.length, 0)
  return { dotted: `${table + 1}.${row}`, overall: rowsAbove + row }
}

/** Gives each item that shares its name with another its position among those, from 0. */
export function numberNamesakes<T>(items: readonly T[], nameOf: (item: T) => string): Map<T, number> {
  const shared = [...groupBy(items, nameOf).values()].filter((namesakes) => namesakes.length > 1)
  return new Map(shared.flatMap((namesakes) => namesakes.map((item, index): [T, number] => [item, index])))
}

/** Gives the titles of the feature and the Rule that a pickle stands in. */
export function headingsOf({ feature, scenario }: Pickle): string[] {
  return scenario.rule ? [feature.title, scenario.rule.title] : [feature.title]
}

/** Cucumber's own formatter starts a row with `Example ` before its version 0.5, and so does the JUnit Platform. */
export type RowPrefix = '' | 'Example '

function nameRow(pickle: Pickle, prefix: RowPrefix): string[] {
  const number = `${prefix}#${numberRow(pickle).dotted}`
  if (pickle.title === pickle.scenario.title) return [number]

  const titled = `${number}: ${pickle.title}`
  return prefix ? [titled, number] : [titled]
}

/** Gives the names that hold the titles of the Rule, the scenario and the Examples. */
export function longNamesOf(pickle: Pickle, prefix: RowPrefix): string[] {
  const { scenario, example } = pickle
  const path = [scenario.rule?.title, scenario.title, example?.examples.title].filter(Boolean).join(' - ')
  return example ? nameRow(pickle, prefix).map((row) => `${path} - ${row}`) : [path]
}

/** Gives the names that hold only the scenario's title, or the row's number. */
export function shortNamesOf(pickle: Pickle): string[] {
  return pickle.example ? [...nameRow(pickle, 'Example '), ...nameRow(pickle, '')] : [pickle.title]
}
