import { diffWordsWithSpace } from 'diff'
import type { Finding } from '../model/finding.js'
import { showLocation } from '../model/range.js'
import { countFindings, inScope, type Report } from '../model/report.js'
import { getOrAdd } from '../util/collections.js'
import { oneLine, visible, withoutCommands } from './escape.js'
import { describeCounts, describeResults, describeSize, describeSuite, verdictOf } from './words.js'

const MAX_FRAME_WIDTH = 160
const CODES = { bold: 1, dim: 2, error: 31, success: 32, warning: 33, notice: 36 }

export interface TextOptions {
  color: boolean
  /** A file's text, for code frames; empty where there is none. */
  sourceOf(file: string): string
}

type Paint = (style: keyof typeof CODES, text: string) => string

function codeFrame({ line, column, severity }: Finding, lines: string[], paint: Paint): string[] {
  const source = lines[line - 1]?.trimEnd()
  if (!source) return []
  const from = column > MAX_FRAME_WIDTH / 2 ? column - MAX_FRAME_WIDTH / 4 : 0
  const before = oneLine(source.slice(from, column - 1))
  const marked = oneLine(source.slice(column - 1, from + MAX_FRAME_WIDTH))
  return [
    `${paint('dim', `${line} │`)} ${before}${marked}`,
    `${paint('dim', `${' '.repeat(String(line).length)} │`)} ${' '.repeat(before.length)}${paint(severity, '^'.repeat(Math.max(1, marked.length)))}`,
  ]
}

/** Marked as in `git diff --word-diff`, so that it reads without colour too. */
function wordDiff({ expected, actual }: Finding, paint: Paint): string[] {
  if (expected === undefined || actual === undefined) return []
  const changes = diffWordsWithSpace(actual, expected, { maxEditLength: 500 }) ?? [
    { value: actual, removed: true, added: false },
    { value: expected, added: true, removed: false },
  ]
  const marked = changes.map(({ value, added, removed }) =>
    added
      ? paint('success', `{+${visible(value)}+}`)
      : removed
        ? paint('error', `[-${visible(value)}-]`)
        : visible(value),
  )
  return marked.join('').split('\n')
}

function renderFinding(finding: Finding, lines: string[], paint: Paint): string {
  const { file, line, column, severity, rule, message, related, snippet } = finding
  const body = [
    oneLine(message),
    ...codeFrame(finding, lines, paint),
    ...wordDiff(finding, paint),
    ...related.slice(0, 10).map((other) => paint('dim', oneLine(`${showLocation(other)}: ${other.message}`))),
    ...(snippet
      ? [
          'To define it:',
          ...visible(snippet)
            .split('\n')
            .map((each) => `  ${each}`),
        ]
      : []),
  ]
  return [
    `${paint('bold', `${oneLine(file)}:${line}:${column}`)} ${paint(severity, severity)} ${paint('dim', rule)}`,
    ...body.map((each) => `  ${each}`),
    '',
  ].join('\n')
}

/** The lines that close a report in a log. */
export function summaryLines(report: Report): string[] {
  const { comparison } = report
  const old = describeCounts(countFindings(report.findings.filter((finding) => finding.new === false)))
  return [
    ...report.suites.map((suite) => `Suite ${describeSuite(suite)}`),
    ...report.notes,
    ...(comparison
      ? [
          `Compared with ${comparison.base}: ${comparison.fixed.length} fixed${old ? `; not shown, as the base has them too: ${old}` : ''}.`,
        ]
      : []),
    `${describeSize(report).join(', ')}; ${report.coverage.percent}% of scenarios implemented`,
    ...(report.results ? [describeResults(report.results.total)] : []),
  ].map(oneLine)
}

export function renderText(report: Report, { color, sourceOf }: TextOptions): string {
  const paint: Paint = (style, text) => (color ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text)
  const files = new Map<string, string[]>()
  const findings = inScope(report.findings).map((finding) =>
    renderFinding(
      finding,
      getOrAdd(files, finding.file, () => sourceOf(finding.file).split('\n')),
      paint,
    ),
  )
  const style = ({ success: 'success', neutral: 'warning', failure: 'error' } as const)[report.conclusion]
  return withoutCommands([...findings, ...summaryLines(report), paint(style, verdictOf(report)), ''].join('\n'))
}
