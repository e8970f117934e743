import type { Location, Log } from 'sarif'
import { RULE_NAMES, RULES, type Severity } from '../model/finding.js'
import type { Report } from '../model/report.js'
import { cutToBytes } from '../util/text.js'
import { VERSION } from '../version.js'
import { visible } from './escape.js'
import { worstFirst } from './words.js'

/** GitHub refuses a run with more. */
const MAX_RESULTS = 25_000
const MAX_LOCATIONS = 100
const LEVELS = { error: 'error', warning: 'warning', notice: 'note' } as const satisfies Record<Severity, string>

/** In a SARIF message, brackets make links and braces make placeholders. */
function message(text: string): { text: string } {
  return {
    text: cutToBytes(visible(text), 2000)
      .replace(/[\\[\]]/g, '\\$&')
      .replace(/\{\d+\}/g, '{$&}'),
  }
}

function location(file: string, line: number, column?: number): Location {
  const uri = visible(file).split('/').map(encodeURIComponent).join('/')
  return {
    physicalLocation: {
      artifactLocation: { uri, uriBaseId: '%SRCROOT%' },
      region: { startLine: line, startColumn: column },
    },
  }
}

/** `category` keeps apart the uploads of several jobs for one commit. */
export function renderSarif(report: Report, category = 'spec-sync'): string {
  const omitted = report.findings.length - MAX_RESULTS
  const notes = [
    ...report.notes,
    ...(omitted > 0 ? [`${omitted} more findings did not fit: use --format json for all of them.`] : []),
  ]
  const rules = RULE_NAMES.map((id) => ({
    id,
    shortDescription: { text: RULES[id].summary },
    defaultConfiguration: { level: LEVELS[RULES[id].severity] },
  }))
  const results = worstFirst(report.findings)
    .slice(0, MAX_RESULTS)
    .map((finding) => ({
      ruleId: finding.rule,
      ruleIndex: RULE_NAMES.indexOf(finding.rule),
      level: LEVELS[finding.severity],
      message: message(finding.message),
      locations: [location(finding.file, finding.line, finding.column)],
      relatedLocations: finding.related
        .slice(0, MAX_LOCATIONS)
        .map((other, id) => ({ id, ...location(other.file, other.line), message: message(other.message) })),
      partialFingerprints: { 'specSync/v1': finding.fingerprint },
      baselineState: finding.new === undefined ? undefined : finding.new ? ('new' as const) : ('unchanged' as const),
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
