import type { Finding } from '../model/finding.js'
import { inScope, type Report } from '../model/report.js'
import { cutToBytes } from '../util/text.js'
import { oneLine, visible, withoutCommands } from './escape.js'
import { summaryLines } from './text.js'
import { detailsOf, verdictLine, worstFirst } from './words.js'

/** The runner cuts a message here. */
const MAX_MESSAGE = 4096

function escapeData(text: string): string {
  return visible(text).replaceAll('##[', '##\\[').replaceAll('%', '%25').replaceAll('\n', '%0A')
}

function escapeProperty(text: string): string {
  return escapeData(text).replaceAll(':', '%3A').replaceAll(',', '%2C')
}

/** The runner shows only the first ten of each severity as annotations; the rest stay in the log. */
export function annotationCommands(findings: readonly Finding[]): string[] {
  return worstFirst(findings).map((finding) => {
    const { severity, file, line, column, endLine, endColumn, rule } = finding
    const end = endLine === line ? `endLine=${endLine},endColumn=${endColumn}` : `endLine=${endLine}`
    return `::${severity} file=${escapeProperty(file)},line=${line},col=${column},${end},title=${rule}::${escapeData(cutToBytes(detailsOf(finding), MAX_MESSAGE))}`
  })
}

export function renderWorkflowCommands(report: Report): string {
  return [
    ...annotationCommands(inScope(report.findings)),
    withoutCommands([...summaryLines(report), oneLine(verdictLine(report))].join('\n')),
    '',
  ].join('\n')
}
