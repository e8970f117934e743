import type { Finding } from '../model/finding.js'
import { showLocation } from '../model/range.js'
import { groupBy } from '../util/collections.js'
import { cutToBytes } from '../util/text.js'
import { codeBlock } from './escape.js'
import { folded, ICONS, type Linker, link, renderLabel } from './markdown-parts.js'
import { diffLines } from './words.js'

const MAX_RELATED = 3
const MAX_MESSAGE_BYTES = 1000
const MAX_CODE_BYTES = 4000

function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '  ')
}

/** Gives a finding as one item of a list. */
export function renderBriefFinding(finding: Finding, linkTo: Linker | undefined): string {
  const heading = `${ICONS[finding.severity]} ${link(showLocation(finding), finding, linkTo)} \`${finding.rule}\``
  const message = renderLabel(finding.message, MAX_MESSAGE_BYTES)

  const links = finding.related.slice(0, MAX_RELATED).map((other) => link(showLocation(other), other, linkTo))
  const pointer = links.length > 0 ? ` See ${links.join(', ')}.` : ''

  return `- ${heading}<br>${message}${pointer}`
}

/** Gives a finding with its diff or its snippet, where it has one. */
export function renderDetailedFinding(finding: Finding, linkTo: Linker | undefined): string {
  const item = renderBriefFinding(finding, linkTo)

  const diff = diffLines(finding)
  if (diff) return `${item}\n${indent(codeBlock(cutToBytes(diff, MAX_CODE_BYTES), 'diff'))}`
  if (!finding.snippet) return item

  const snippet = codeBlock(cutToBytes(finding.snippet, MAX_CODE_BYTES))
  return `${item}\n${indent(folded('A definition to paste', snippet))}\n`
}

/** Lists findings under the title of their feature, or else under their file. */
export function renderByFeature(findings: Finding[], render: (finding: Finding) => string): string {
  const groups = groupBy(findings, ({ feature, file }) => feature || file)
  const sections = Array.from(groups, ([title, own]) => `#### ${renderLabel(title)}\n\n${own.map(render).join('\n')}`)
  return sections.join('\n\n')
}
