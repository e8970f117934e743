import type { Pickle } from '../model/feature.js'
import { listSome } from '../util/text.js'

/** "the rows on lines 12, 13", for runs of an outline; empty for a plain scenario. */
export function describeRows(pickles: readonly Pickle[]): string {
  const lines = [...new Set(pickles.flatMap(({ example }) => (example ? [String(example.row.range.line)] : [])))]
  if (lines.length === 0) return ''
  return lines.length === 1 ? `the row on line ${lines[0]}` : `the rows on lines ${listSome(lines, 10)}`
}
