import { showLocation } from '../model/range.js'
import { groupBy } from '../util/collections.js'
import { cutToBytes } from '../util/text.js'
import type { Cause } from './causes.js'
import { describeOthers } from './causes.js'
import { codeBlock } from './escape.js'
import { folded, ICONS, type Linker, link, renderLabel } from './markdown-parts.js'
import { diffLines } from './words.js'

const MAX_RELATED = 3
const MAX_MESSAGE_BYTES = 1000
const MAX_CODE_BYTES = 4000

function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '  ')
}

/** Gives a cause as one item of a list. */
export function renderBriefCause(cause: Cause, linkTo: Linker | undefined): string {
  const { finding } = cause
  const heading = `${ICONS[finding.severity]} ${link(showLocation(finding), finding, linkTo)} \`${finding.rule}\``
  const message = renderLabel(finding.message, MAX_MESSAGE_BYTES)

  const links = finding.related.slice(0, MAX_RELATED).map((other) => link(showLocation(other), other, linkTo))
  const pointer = links.length > 0 ? ` See ${links.join(', ')}.` : ''

  const others = describeOthers(cause, (other) => link(showLocation(other), other, linkTo))
  return `- ${heading}<br>${message}${pointer}${others ? `<br>${others}` : ''}`
}

/** Gives a cause with its diff or its snippet, where it has one. */
export function renderDetailedCause(cause: Cause, linkTo: Linker | undefined): string {
  const { finding } = cause
  const item = renderBriefCause(cause, linkTo)

  const diff = diffLines(finding)
  if (diff) return `${item}\n${indent(codeBlock(cutToBytes(diff, MAX_CODE_BYTES), 'diff'))}`
  if (!finding.snippet) return item

  const snippet = codeBlock(cutToBytes(finding.snippet, MAX_CODE_BYTES))
  return `${item}\n${indent(folded('A definition to paste', snippet))}\n`
}

/** Lists causes under the title of their first feature, or else under their file. */
export function renderByFeature(causes: Cause[], render: (cause: Cause) => string): string {
  const groups = groupBy(causes, ({ finding }) => finding.feature || finding.file)
  const sections = Array.from(groups, ([title, own]) => `#### ${renderLabel(title)}\n\n${own.map(render).join('\n')}`)
  return sections.join('\n\n')
}
