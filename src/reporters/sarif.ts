import type { Location, Log } from 'sarif'
import type { Finding, Severity } from '../model/finding.js'
import type { Range } from '../model/range.js'
import type { Report } from '../model/report.js'
import { RULES } from '../rules/index.js'
import { cutToBytes } from '../util/text.js'
import { VERSION } from '../version.js'
import { visible } from './escape.js'
import { notesBesideVerdict, verdictLine, worstFirst } from './words.js'

/** GitHub refuses a run with more. */
const MAX_RESULTS = 25_000
const MAX_LOCATIONS = 100
const MAX_MESSAGE_BYTES = 2000
const LEVELS = { error: 'error', warning: 'warning', notice: 'note' } as const satisfies Record<Severity, string>

/** In a SARIF message, brackets make links and braces make placeholders. */
function message(text: string): { text: string } {
  return {
    text: cutToBytes(visible(text), MAX_MESSAGE_BYTES)
      .replace(/[\\[\]]/g, '\\$&')
      .replace(/\{\d+\}/g, '{$&}'),
  }
}

function location({ file, line, column, endLine, endColumn }: Pick<Range, 'file' | 'line'> & Partial<Range>): Location {
  const uri = visible(file).split('/').map(encodeURIComponent).join('/')
  return {
    physicalLocation: {
      artifactLocation: { uri, uriBaseId: '%SRCROOT%' },
      region: { startLine: line, startColumn: column, endLine, endColumn },
    },
  }
}

function baselineStateOf(finding: Finding): 'new' | 'unchanged' | undefined {
  if (finding.new === undefined) return undefined
  return finding.new ? 'new' : 'unchanged'
}

/** `category` keeps apart the uploads of several jobs for one commit. */
export function renderSarif(report: Report, category = 'spec-sync'): string {
  const omitted = report.findings.length - MAX_RESULTS
  const notes = [
    verdictLine(report),
    ...notesBesideVerdict(report),
    ...(omitted > 0 ? [`${omitted} more findings did not fit: use --format json for all of them.`] : []),
  ]

  const rules = RULES.map(({ name, meta }) => ({
    id: name,
    shortDescription: { text: meta.summary },
    help: { text: `${meta.summary}. ${meta.cure}` },
    defaultConfiguration: { level: LEVELS[meta.severity] },
  }))
  const results = worstFirst(report.findings)
    .slice(0, MAX_RESULTS)
    .map((finding) => ({
      ruleId: finding.rule,
      ruleIndex: rules.findIndex(({ id }) => id === finding.rule),
      level: LEVELS[finding.severity],
      message: message(finding.message),
      locations: [location(finding)],
      relatedLocations: finding.related
        .slice(0, MAX_LOCATIONS)
        .map((other, id) => ({ id, ...location(other), message: message(other.message) })),
      partialFingerprints: { 'specSync/v1': finding.fingerprint },
      baselineState: baselineStateOf(finding),
    }))

  const log: Log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'spec-sync', semanticVersion: VERSION, rules } },
        automationDetails: { id: `${category}/` },
        invocations: [
          {
            executionSuccessful: true,
            toolExecutionNotifications: notes.map((note) => ({ level: 'note', message: message(note) })),
          },
        ],
        columnKind: 'utf16CodeUnits',
        results,
      },
    ],
  }
  return `${JSON.stringify(log, null, 2)}\n`
}
