import type { EnrichedReport, Enrichment } from '../model/enrichment.js'
import { plural } from '../util/text.js'
import { oneLine, withoutCommands } from './escape.js'

function describeReport({ file, output, cases, enriched }: EnrichedReport): string {
  const destination = output === file ? '' : `, written to ${output}`
  return `${file}: enriched ${enriched} of ${plural(cases, 'test case')}${destination}`
}

export function renderEnrichment({ reports, notes }: Enrichment): string {
  const lines = [...reports.map(describeReport), ...notes]
  return withoutCommands(`${lines.map(oneLine).join('\n')}\n`)
}
