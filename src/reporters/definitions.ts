import type { ListedDefinition } from '../model/definition.js'
import { showLocation } from '../model/range.js'
import { plural } from '../util/text.js'
import { oneLine, withoutCommands } from './escape.js'

const HEADINGS = ['Uses', 'Type', 'Pattern', 'Syntax', 'Location']

/** A longer cell does not widen its column. */
const MAX_COLUMN_WIDTH = 70

function toCells(definition: ListedDefinition): string[] {
  const { uses, type, pattern, syntax, flags = '' } = definition
  const written = syntax === 'regex' ? `/${pattern}/${flags}` : pattern
  return [String(uses), type, written, syntax, showLocation(definition)].map(oneLine)
}

function measureColumn(rows: string[][], column: number): number {
  const widest = rows.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0)
  return Math.min(widest, MAX_COLUMN_WIDTH)
}

/** The first column holds numbers, so it is aligned to the right. The last is not padded. */
function alignColumns(rows: string[][]): string[] {
  const widths = HEADINGS.slice(0, -1).map((_, column) => measureColumn(rows, column))
  const pad = (cell: string, column: number): string => {
    const width = widths[column] ?? 0
    return column === 0 ? cell.padStart(width) : cell.padEnd(width)
  }
  return rows.map((row) => row.map(pad).join('  '))
}

export function renderDefinitions(definitions: readonly ListedDefinition[]): string {
  const table = definitions.length > 0 ? [...alignColumns([HEADINGS, ...definitions.map(toCells)]), ''] : []

  const unused = definitions.filter(({ uses }) => uses === 0).length
  const summary = `${plural(definitions.length, 'definition')}, ${unused} not used by a feature`

  return withoutCommands(`${[...table, summary].join('\n')}\n`)
}
