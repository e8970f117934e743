import type { Finding } from '../model/finding.js'
import {
  type Counts,
  countFindings,
  describeBlindSpots,
  inScope,
  type Report,
  type SuiteSummary,
} from '../model/report.js'
import type { Tally } from '../model/results.js'
import { metaOf } from '../rules/shared/registry.js'
import { plural } from '../util/text.js'

export function describeCounts({ errors, warnings, notices }: Counts, adjective = ''): string {
  const counts = [
    [errors, 'error'],
    [warnings, 'warning'],
    [notices, 'notice'],
  ] as const
  return counts.flatMap(([count, noun]) => (count > 0 ? [plural(count, `${adjective}${noun}`)] : [])).join(', ')
}

/** "In sync" is said only of what was all read and found right. */
function describePass({ findings, conclusion, summary, suites }: Report): string {
  if (conclusion === 'neutral') return 'Not verified'
  if (summary.errors > 0) return 'No new errors'
  const isPartial =
    summary.unverified > 0 ||
    suites.some(({ blindSpot }) => blindSpot) ||
    findings.some(({ rule }) => metaOf(rule).leavesDoubt)
  return isPartial ? 'No drift found in what could be verified' : 'In sync'
}

/** Gives the report in a few words. */
export function verdictOf(report: Report): string {
  const current = countFindings(inScope(report.findings))
  const counts = describeCounts(current, report.comparison ? 'new ' : '')
  if (report.conclusion === 'failure' || current.errors > 0) return `Out of sync: ${counts}`
  return counts ? `${describePass(report)}, with ${counts}` : describePass(report)
}

/** A verdict that passes says what it cannot vouch for. */
export function caveatOf(report: Report): string | undefined {
  const passes = report.conclusion !== 'failure' && countFindings(inScope(report.findings)).errors === 0
  return passes ? describeBlindSpots(report.suites)[0] : undefined
}

/** Gives the verdict, and then why an undefined step could not be an error, where that is so. */
export function verdictLine(report: Report): string {
  const caveat = caveatOf(report)
  return caveat ? `${verdictOf(report)}. ${caveat}` : verdictOf(report)
}

/** Gives the config file in use, and the notes that the verdict line does not have. */
export function notesBesideVerdict(report: Report): string[] {
  const caveat = caveatOf(report)
  return [...(report.config ? [`Config: ${report.config}`] : []), ...report.notes.filter((note) => note !== caveat)]
}

export function describeSize({ summary }: Report): string[] {
  return [
    plural(summary.features, 'feature'),
    plural(summary.scenarios, 'scenario'),
    `${plural(summary.steps, 'step')}${summary.unverified > 0 ? ` (${summary.unverified} unverified)` : ''}`,
    ...(summary.definitions > 0 ? [plural(summary.definitions, 'definition')] : []),
  ]
}

export function describeSuite({
  name,
  framework,
  runner = framework,
  detected,
  featureFiles,
  testFiles,
}: SuiteSummary): string {
  const title = name === runner ? name : `${name} (${runner})`
  return `${title}: ${plural(featureFiles, 'feature file')}, ${plural(testFiles, 'source file')}${detected ? `, detected from ${detected}` : ''}`
}

const MAX_RELATED = 10
const RANK = { error: 0, warning: 1, notice: 2 }

/** Where only some findings fit, the worst must be among them. */
export function worstFirst(findings: readonly Finding[]): Finding[] {
  return findings.toSorted((a, b) => RANK[a.severity] - RANK[b.severity])
}

export function diffLines({ expected, actual }: Finding): string | undefined {
  if (expected === undefined || actual === undefined) return undefined
  const marked = (sign: string, text: string): string[] =>
    text === '' ? [] : text.split('\n').map((line) => `${sign} ${line}`)
  return [...marked('-', actual), ...marked('+', expected)].join('\n')
}

/** Gives a finding as plain text, for an annotation. */
export function detailsOf(finding: Finding): string {
  const others = finding.related.slice(0, MAX_RELATED).map(({ file, line, message }) => `${file}:${line}: ${message}`)
  const diff = metaOf(finding.rule).showsDiff ? diffLines(finding) : undefined
  return [finding.message, diff, others.join('\n'), finding.snippet].filter(Boolean).join('\n\n')
}

export function describeResults({ passed, flaky, failed, notRun }: Tally): string {
  return `Results: ${passed} passed${flaky > 0 ? ` (${flaky} flaky)` : ''}, ${failed} failed, ${notRun} not run`
}
