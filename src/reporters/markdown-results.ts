import type { Results, Tally } from '../model/results.js'
import { cutToBytes } from '../util/text.js'
import { markdownText } from './escape.js'
import { folded, type Linker, link } from './markdown-parts.js'
import { describeResults } from './words.js'

const MAX_ROWS = 12
const MAX_LABEL_BYTES = 80

/** The worst rows first, so that they are the ones that fit. */
function table<T extends Tally>(heading: string, rows: T[], label: (row: T) => string): string {
  const shown = rows.toSorted((a, b) => b.failed - a.failed || b.notRun - a.notRun).slice(0, MAX_ROWS)
  const line = (...cells: (string | number)[]): string => `| ${cells.join(' | ')} |`
  return [
    line(heading, 'Specified', 'Implemented', 'Passed', 'Failed', 'Not run'),
    '|---|--:|--:|--:|--:|--:|',
    ...shown.map((row) =>
      line(label(row), row.specified, row.implemented, row.passed, row.failed ? `**${row.failed}**` : 0, row.notRun),
    ),
    ...(rows.length > shown.length ? [line(`and ${rows.length - shown.length} more`, '', '', '', '', '')] : []),
  ].join('\n')
}

export function resultsSection({ total, features, tags }: Results, linkTo: Linker | undefined): string {
  const tables = [
    table('Feature', features, (row) => link(cutToBytes(row.title || row.file, MAX_LABEL_BYTES), row, linkTo)),
    ...(tags.length > 0 ? [table('Tag', tags, ({ tag }) => markdownText(cutToBytes(tag, MAX_LABEL_BYTES)))] : []),
  ]
  return folded(describeResults(total), tables.join('\n\n'))
}
