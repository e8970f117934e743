import { diffWordsWithSpace } from 'diff'
import type { Finding } from '../model/finding.js'
import { showLocation } from '../model/range.js'
import type { SuiteSummary } from '../model/report.js'
import { type Comparison, countFindings, inScope, type Report } from '../model/report.js'
import { getOrAdd, toList } from '../util/collections.js'
import { plural } from '../util/text.js'
import type { Cause } from './causes.js'
import { describeOthers, groupByCause } from './causes.js'
import { oneLine, visible, withoutCommands } from './escape.js'
import {
  describeCounts,
  describeResults,
  describeSize,
  describeSuite,
  notesBesideVerdict,
  verdictLine,
} from './words.js'

const ANSI_CODES = { bold: 1, dim: 2, error: 31, success: 32, warning: 33, notice: 36 }
const CONCLUSION_STYLES = { success: 'success', neutral: 'warning', failure: 'error' } as const

const MAX_RELATED = 10
const MAX_FRAME_WIDTH = 160

/** For a finding past this column, the frame starts a little before the finding and not at the start of the line. */
const FAR_COLUMN = MAX_FRAME_WIDTH / 2
const LEAD_WIDTH = MAX_FRAME_WIDTH / 4

/** Texts that differ by more edits are shown whole, since their diff would be slow to find. */
const MAX_DIFF_EDITS = 500

export interface TextOptions {
  color: boolean
  /** Gives a file's text for the code frames, or an empty one where there is no such file. */
  sourceOf(file: string): string
}

type Paint = (style: keyof typeof ANSI_CODES, text: string) => string

function indent(line: string): string {
  return `  ${line}`
}

function renderCodeFrame({ line, column, severity }: Finding, sourceLines: string[], paint: Paint): string[] {
  const source = sourceLines[line - 1]?.trimEnd()
  if (!source) return []

  const from = column > FAR_COLUMN ? column - LEAD_WIDTH : 0
  const before = oneLine(source.slice(from, column - 1))
  const marked = oneLine(source.slice(column - 1, from + MAX_FRAME_WIDTH))

  const gutter = paint('dim', `${line} │`)
  const emptyGutter = paint('dim', `${' '.repeat(String(line).length)} │`)
  const carets = paint(severity, '^'.repeat(Math.max(1, marked.length)))
  return [`${gutter} ${before}${marked}`, `${emptyGutter} ${' '.repeat(before.length)}${carets}`]
}

/** The changes are marked as in `git diff --word-diff`, so that they can be read without colour too. */
function renderWordDiff({ expected, actual }: Finding, paint: Paint): string[] {
  if (expected === undefined || actual === undefined) return []

  const changes = diffWordsWithSpace(actual, expected, { maxEditLength: MAX_DIFF_EDITS }) ?? [
    { value: actual, removed: true, added: false },
    { value: expected, added: true, removed: false },
  ]
  const marked = changes.map(({ value, added, removed }) => {
    if (added) return paint('success', `{+${visible(value)}+}`)
    if (removed) return paint('error', `[-${visible(value)}-]`)
    return visible(value)
  })
  return marked.join('').split('\n')
}

function renderRelated({ related }: Finding, paint: Paint): string[] {
  return related.slice(0, MAX_RELATED).map((other) => paint('dim', oneLine(`${showLocation(other)}: ${other.message}`)))
}

function renderSnippet({ snippet }: Finding): string[] {
  return snippet ? ['To define it:', ...visible(snippet).split('\n').map(indent)] : []
}

function renderCause(cause: Cause, sourceLines: string[], paint: Paint): string {
  const { finding } = cause
  const { file, line, column, severity, rule, message } = finding
  const location = paint('bold', `${oneLine(file)}:${line}:${column}`)
  const heading = `${location} ${paint(severity, severity)} ${paint('dim', rule)}`

  const body = [
    oneLine(message),
    ...renderCodeFrame(finding, sourceLines, paint),
    ...renderWordDiff(finding, paint),
    ...toList(describeOthers(cause, showLocation)).map(oneLine),
    ...renderRelated(finding, paint),
    ...renderSnippet(finding),
  ]
  return [heading, ...body.map(indent), ''].join('\n')
}

function describeComparison({ base, fixed }: Comparison, findings: Finding[]): string {
  const old = describeCounts(countFindings(findings.filter((finding) => finding.new === false)))
  const hidden = old ? `; not shown, as the base has them too: ${old}` : ''
  return `Compared with ${base}: ${fixed.length} fixed${hidden}.`
}

export function describeSuiteWithFiles(suite: SuiteSummary): string[] {
  const groups = (suite.files ?? []).flatMap(({ kind, state, reason, paths }) => [
    `${plural(paths.length, `${kind} file`)} ${state}, because ${reason}:`,
    ...paths.map(indent),
  ])
  return [`Suite ${describeSuite(suite)}`, ...groups.map(indent)]
}

/** Gives the lines that close a report in a log. */
export function summaryLines(report: Report): string[] {
  const { suites, comparison, findings, coverage, results } = report

  const lines = [...suites.flatMap(describeSuiteWithFiles), ...notesBesideVerdict(report)]
  if (comparison) lines.push(describeComparison(comparison, findings))
  lines.push(`${describeSize(report).join(', ')}; ${coverage.percent}% of scenarios implemented`)
  if (results) lines.push(describeResults(results.total))

  return lines.map(oneLine)
}

export function renderText(report: Report, { color, sourceOf }: TextOptions): string {
  const paint: Paint = (style, text) => (color ? `\x1b[${ANSI_CODES[style]}m${text}\x1b[0m` : text)
  const linesByFile = new Map<string, string[]>()
  const linesOf = (file: string): string[] => getOrAdd(linesByFile, file, () => sourceOf(file).split('\n'))

  const findings = groupByCause(inScope(report.findings)).map((cause) =>
    renderCause(cause, linesOf(cause.finding.file), paint),
  )
  const verdict = paint(CONCLUSION_STYLES[report.conclusion], oneLine(verdictLine(report)))

  return withoutCommands([...findings, ...summaryLines(report), verdict, ''].join('\n'))
}
