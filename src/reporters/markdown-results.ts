import type { Results, Tally } from '../model/results.js'
import { cutToBytes } from '../util/text.js'
import { folded, type Linker, link, renderLabel, renderTableRow } from './markdown-parts.js'
import { describeResults } from './words.js'

const COUNT_HEADINGS = ['Specified', 'Implemented', 'Passed', 'Failed', 'Not run']
const MAX_ROWS = 12
const MAX_LABEL_BYTES = 80

function listCounts({ specified, implemented, passed, failed, notRun }: Tally): (string | number)[] {
  return [specified, implemented, passed, failed > 0 ? `**${failed}**` : 0, notRun]
}

function renderTable<T extends Tally>(heading: string, tallies: T[], labelOf: (tally: T) => string): string {
  // The worst rows come first, so that they are the ones that fit.
  const shown = tallies.toSorted((a, b) => b.failed - a.failed || b.notRun - a.notRun).slice(0, MAX_ROWS)
  const rows = shown.map((tally) => [labelOf(tally), ...listCounts(tally)])

  const omitted = tallies.length - shown.length
  if (omitted > 0) rows.push([`and ${omitted} more`, ...COUNT_HEADINGS.map(() => '')])

  const header = [renderTableRow([heading, ...COUNT_HEADINGS]), '|---|--:|--:|--:|--:|--:|']
  return [...header, ...rows.map(renderTableRow)].join('\n')
}

export function renderResults({ total, features, tags }: Results, linkTo: Linker | undefined): string {
  const linkFeature = (feature: Results['features'][number]): string =>
    link(cutToBytes(feature.title || feature.file, MAX_LABEL_BYTES), feature, linkTo)

  const tables = [renderTable('Feature', features, linkFeature)]
  if (tags.length > 0) tables.push(renderTable('Tag', tags, ({ tag }) => renderLabel(tag, MAX_LABEL_BYTES)))
  return folded(describeResults(total), tables.join('\n\n'))
}
