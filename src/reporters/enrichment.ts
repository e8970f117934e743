import type { Enrichment } from '../model/enrichment.js'
import { plural } from '../util/text.js'
import { oneLine, withoutCommands } from './escape.js'

export function renderEnrichment({ reports, notes }: Enrichment): string {
  const lines = reports.map(
    ({ file, output, cases, enriched }) =>
      `${file}: enriched ${enriched} of ${plural(cases, 'test case')}${output === file ? '' : `, written to ${output}`}`,
  )
  return withoutCommands(`${[...lines, ...notes].map(oneLine).join('\n')}\n`)
}
