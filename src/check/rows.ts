import type { Run } from '../model/feature.js'
import { listSome } from '../model/text.js'

/** "the rows on lines 12, 13", for runs of an outline; empty for a plain scenario. */
export function describeRows(runs: readonly Run[]): string {
  const lines = [...new Set(runs.flatMap(({ example }) => (example ? [String(example.row.place.line)] : [])))]
  if (lines.length === 0) return ''
  return lines.length === 1 ? `the row on line ${lines[0]}` : `the rows on lines ${listSome(lines, 10)}`
}
