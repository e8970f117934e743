import type { ListedDefinition } from '../model/definition.js'
import { showLocation } from '../model/range.js'
import { plural } from '../util/text.js'
import { oneLine, withoutCommands } from './escape.js'

/** Longer cells do not widen their column. */
const MAX_WIDTH = 70

export function renderDefinitions(definitions: readonly ListedDefinition[]): string {
  const cellsOf = ({ uses, type, pattern, syntax, flags = '', ...range }: ListedDefinition): string[] =>
    [String(uses), type, syntax === 'regex' ? `/${pattern}/${flags}` : pattern, syntax, showLocation(range)].map(
      oneLine,
    )
  const rows = [['Uses', 'Type', 'Pattern', 'Syntax', 'Location'], ...definitions.map(cellsOf)]
  const widths = [0, 1, 2, 3].map((column) =>
    rows.reduce((most, row) => Math.max(most, Math.min(row[column]?.length ?? 0, MAX_WIDTH)), 0),
  )
  const lines = rows.map((row) =>
    row
      .map((cell, column) => (column === 0 ? cell.padStart(widths[0] ?? 0) : cell.padEnd(widths[column] ?? 0)))
      .join('  '),
  )
  const unused = definitions.filter(({ uses }) => uses === 0).length
  return withoutCommands(
    `${[...(definitions.length > 0 ? [...lines, ''] : []), `${plural(definitions.length, 'definition')}, ${unused} not used by a feature`].join('\n')}\n`,
  )
}
