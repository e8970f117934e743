import { inScope, type Report } from '../model/report.js'
import { cutToBytes, plural } from '../util/text.js'
import type { Cause } from './causes.js'
import { groupByCause } from './causes.js'
import { markdownText } from './escape.js'
import { renderChanges } from './markdown-changes.js'
import { renderBriefCause, renderByFeature, renderDetailedCause } from './markdown-findings.js'
import { bullets, folded, ICONS, type Linker, renderLabel } from './markdown-parts.js'
import { patchSection } from './markdown-patch.js'
import { renderResults } from './markdown-results.js'
import { caveatOf, describeSize, describeSuite, notesBesideVerdict, verdictOf, worstFirst } from './words.js'

const CONCLUSION_ICONS = { failure: ICONS.error, neutral: ICONS.warning, success: ICONS.success }

/** Findings and suites beyond these counts are folded. */
const MAX_OPEN_FINDINGS = 6
const MAX_OPEN_SUITES = 3

/** Notices are folded too, unless the report has no more findings than this. */
const FEW_FINDINGS = 3

const MAX_NOTES = 10
const MAX_NOTE_BYTES = 500

/** The patch may take one part in this many of the room. */
const PATCH_ROOM_DIVISOR = 3

/** No finding takes fewer bytes, which bounds the search for how many fit. */
const MIN_FINDING_BYTES = 50

export interface MarkdownOptions {
  title?: string
  linkTo?: Linker
  /** Findings that do not fit are left out, whole. */
  maxBytes?: number
  /** This Markdown says where the full report is. */
  fullReport?: string
  /** The patch holds the fixes that are not offered in any other way. */
  patch?: string
}

function describeTrend({ coverage, comparison }: Report): string {
  const points = comparison ? Math.round((coverage.percent - comparison.coverage.percent) * 10) / 10 : 0
  if (points === 0) return ''
  return ` (${points > 0 ? '+' : '−'}${Math.abs(points)} points)`
}

/** Gives the sections that stand above the findings. */
function renderOpening(report: Report, { title = 'spec-sync' }: MarkdownOptions): string[] {
  const coverage = `**${report.coverage.percent}%** of scenarios implemented${describeTrend(report)}`
  return [
    `### ${CONCLUSION_ICONS[report.conclusion]} ${markdownText(title)}: ${verdictOf(report)}`,
    renderLabel(caveatOf(report) ?? '', MAX_NOTE_BYTES),
    [coverage, ...describeSize(report)].join(' · '),
    ...notesBesideVerdict(report)
      .slice(0, MAX_NOTES)
      .map((note) => `> ${renderLabel(note, MAX_NOTE_BYTES)}`),
  ]
}

/** Gives the sections for the first `count` of the causes, which are ranked worst first. */
function renderFindings(report: Report, ranked: Cause[], count: number, options: MarkdownOptions): string[] {
  const { linkTo, fullReport = 'Run `spec-sync check` for the full report.' } = options
  const inReportOrder = (causes: Cause[]): Cause[] => {
    const wanted = new Map(causes.map((cause) => [cause.finding, cause]))
    return report.findings.flatMap((finding) => wanted.get(finding) ?? [])
  }
  const countIn = (causes: Cause[]): number => causes.reduce((sum, { others }) => sum + 1 + others.length, 0)

  const shown = ranked.slice(0, count)
  const mayBeOpen = ({ finding }: Cause): boolean => finding.severity !== 'notice' || ranked.length <= FEW_FINDINGS
  const open = shown.slice(0, MAX_OPEN_FINDINGS).filter(mayBeOpen)
  const sections = [renderByFeature(inReportOrder(open), (cause) => renderDetailedCause(cause, linkTo))]

  const rest = shown.slice(open.length)
  if (rest.length > 0) {
    const list = renderByFeature(inReportOrder(rest), (cause) => renderBriefCause(cause, linkTo))
    sections.push(folded(plural(countIn(rest), open.length > 0 ? 'more finding' : 'finding'), list))
  }

  const omitted = countIn(ranked.slice(count))
  if (omitted > 0) sections.push(`**${plural(omitted, 'more finding')} did not fit here.** ${fullReport}`)
  return sections
}

function renderSuites({ suites }: Report): string {
  const descriptions = suites.map((suite) => markdownText(describeSuite(suite)))
  if (suites.length <= MAX_OPEN_SUITES) return descriptions.map((text) => `<sub>${text}</sub>`).join('<br>')

  const list = bullets(descriptions, (text) => text)
  return folded(plural(suites.length, 'suite'), list)
}

/** Gives the sections that stand below the findings. */
function renderClosing(report: Report, { linkTo, patch, maxBytes = Infinity }: MarkdownOptions): string[] {
  const sections: string[] = []
  if (patch) sections.push(patchSection('A patch with fixes', patch, maxBytes / PATCH_ROOM_DIVISOR))
  if (report.results) sections.push(renderResults(report.results, linkTo))
  return [...sections, ...renderChanges(report, linkTo), renderSuites(report)]
}

/** Finds by bisection the largest count, up to `most`, that fits. Gives 0 where none does. */
function findLargestCount(most: number, fits: (count: number) => boolean): number {
  if (fits(most)) return most

  let [low, high] = [0, most]
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if (fits(middle)) low = middle
    else high = middle - 1
  }
  return low
}

export function renderMarkdown(report: Report, options: MarkdownOptions = {}): string {
  const ranked = groupByCause(worstFirst(inScope(report.findings)))
  const opening = renderOpening(report, options)
  const closing = renderClosing(report, options)
  const compose = (count: number): string => {
    const sections = [...opening, ...renderFindings(report, ranked, count, options), ...closing]
    return `${sections.filter((section) => section !== '').join('\n\n')}\n`
  }

  const { maxBytes = Infinity } = options
  if (maxBytes === Infinity) return compose(ranked.length)

  const most = Math.min(ranked.length, Math.floor(maxBytes / MIN_FINDING_BYTES))
  const fitting = findLargestCount(most, (count) => Buffer.byteLength(compose(count)) <= maxBytes)
  return cutToBytes(compose(fitting), maxBytes)
}
