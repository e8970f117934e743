import type { Finding } from '../model/finding.js'
import { showLocation } from '../model/range.js'
import { inScope, type Report } from '../model/report.js'
import { groupBy } from '../util/collections.js'
import { cutToBytes, plural } from '../util/text.js'
import { codeBlock, markdownText } from './escape.js'
import { changeSections } from './markdown-changes.js'
import { bullets, folded, ICONS, type Linker, link } from './markdown-parts.js'
import { patchSection } from './markdown-patch.js'
import { resultsSection } from './markdown-results.js'
import { describeSize, describeSuite, diffLines, verdictOf, worstFirst } from './words.js'

/** More findings than this are folded. */
const OPEN_FINDINGS = 6
const MAX_MESSAGE_BYTES = 1000
const MAX_CODE_BYTES = 4000

export interface MarkdownOptions {
  title?: string
  linkTo?: Linker
  /** Findings that do not fit are left out, whole. */
  maxBytes?: number
  /** Markdown that says where the full report is. */
  fullReport?: string
  /** Fixes that are not offered in any other way. */
  patch?: string
}

function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '  ')
}

function renderFinding(finding: Finding, linkTo: Linker | undefined, detailed: boolean): string {
  const others = finding.related.slice(0, 3).map((other) => link(showLocation(other), other, linkTo))
  const message = markdownText(cutToBytes(finding.message, MAX_MESSAGE_BYTES))
  const line = `- ${ICONS[finding.severity]} ${link(showLocation(finding), finding, linkTo)} \`${finding.rule}\`<br>${message}${others.length > 0 ? ` See ${others.join(', ')}.` : ''}`
  const diff = diffLines(finding)
  if (!detailed) return line
  if (diff) return `${line}\n${indent(codeBlock(cutToBytes(diff, MAX_CODE_BYTES), 'diff'))}`
  return finding.snippet
    ? `${line}\n${indent(folded('A definition to paste', codeBlock(cutToBytes(finding.snippet, MAX_CODE_BYTES))))}\n`
    : line
}

function byFeature(findings: Finding[], linkTo: Linker | undefined, detailed: boolean): string {
  const groups = [...groupBy(findings, ({ feature, file }) => feature || file)]
  return groups
    .map(
      ([title, own]) =>
        `#### ${markdownText(cutToBytes(title, 300))}\n\n${own.map((each) => renderFinding(each, linkTo, detailed)).join('\n')}`,
    )
    .join('\n\n')
}

function countsLine(report: Report): string {
  const { coverage, comparison } = report
  const change = comparison ? Math.round((coverage.percent - comparison.coverage.percent) * 10) / 10 : 0
  const trend = change === 0 ? '' : ` (${change > 0 ? '+' : '−'}${Math.abs(change)} points)`
  return [`**${coverage.percent}%** of scenarios implemented${trend}`, ...describeSize(report)].join(' · ')
}

function compose(
  report: Report,
  ranked: Finding[],
  count: number,
  { title = 'spec-sync', linkTo, fullReport }: MarkdownOptions,
  fixes: string | undefined,
): string {
  const order = new Map(report.findings.map((finding, index) => [finding, index]))
  const inOrder = (findings: Finding[]): Finding[] => findings.sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0))
  const shown = ranked.slice(0, count)
  const open = shown.slice(0, OPEN_FINDINGS).filter(({ severity }) => severity !== 'notice' || ranked.length <= 3)
  const rest = shown.slice(open.length)
  const omitted = ranked.length - shown.length
  const isNeutral = report.conclusion === 'neutral'
  const sections = [
    `### ${report.conclusion === 'failure' ? ICONS.error : isNeutral ? ICONS.warning : '✅'} ${markdownText(title)}: ${verdictOf(report)}`,
    countsLine(report),
    ...report.notes.slice(0, 10).map((note) => `> ${markdownText(cutToBytes(note, 500))}`),
    byFeature(inOrder(open), linkTo, true),
    rest.length > 0 &&
      folded(
        plural(rest.length, open.length > 0 ? 'more finding' : 'finding'),
        byFeature(inOrder(rest), linkTo, false),
      ),
    omitted > 0 &&
      `**${plural(omitted, 'more finding')} did not fit here.** ${fullReport ?? 'Run `spec-sync check` for the full report.'}`,
    fixes,
    report.results && resultsSection(report.results, linkTo),
    ...changeSections(report, linkTo),
    report.suites.length > 3
      ? folded(
          plural(report.suites.length, 'suite'),
          bullets(report.suites, (suite) => markdownText(describeSuite(suite))),
        )
      : report.suites.map((suite) => `<sub>${markdownText(describeSuite(suite))}</sub>`).join('<br>'),
  ]
  return `${sections.filter(Boolean).join('\n\n')}\n`
}

export function renderMarkdown(report: Report, options: MarkdownOptions = {}): string {
  const { maxBytes = Infinity, patch } = options
  const fixes = patch && patchSection('A patch with fixes', patch, maxBytes / 3)
  const ranked = worstFirst(inScope(report.findings))
  const fits = (count: number): boolean => Buffer.byteLength(compose(report, ranked, count, options, fixes)) <= maxBytes
  // No finding takes fewer than 50 bytes, which bounds the search.
  let [low, high] = [0, Math.min(ranked.length, Math.floor(maxBytes / 50))]
  if (maxBytes === Infinity || fits(high)) low = high
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if (fits(middle)) low = middle
    else high = middle - 1
  }
  return cutToBytes(compose(report, ranked, low, options, fixes), maxBytes)
}
