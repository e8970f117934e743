import { cutToBytes } from '../util/text.js'
import { markdownText } from './escape.js'

export const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️', success: '✅' }

const MAX_LABEL_BYTES = 300
const MAX_BULLETS = 15
const MAX_LIST_BYTES = 5000

/** Gives the address of a line, where it has one. */
export type Linker = (location: { file: string; line: number }) => string | undefined

/** Cuts a user's text to size, and escapes it. */
export function renderLabel(text: string, maxBytes = MAX_LABEL_BYTES): string {
  return markdownText(cutToBytes(text, maxBytes))
}

export function link(text: string, location: { file: string; line: number }, linkTo: Linker | undefined): string {
  const url = linkTo?.(location)
  const label = renderLabel(text)
  return url ? `[${label}](${url})` : label
}

/** `summary` must not hold a user's text, because Markdown's escapes do not work there. */
export function folded(summary: string, body: string): string {
  return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`
}

/** The list has a bounded size, so that it leaves room for the findings. */
export function bullets<T>(items: readonly T[], render: (item: T) => string): string {
  const lines: string[] = []
  let bytes = 0
  for (const item of items.slice(0, MAX_BULLETS)) {
    const line = `- ${render(item)}`
    bytes += Buffer.byteLength(line)
    if (bytes > MAX_LIST_BYTES) break
    lines.push(line)
  }

  const omitted = items.length - lines.length
  if (omitted > 0) lines.push(`- and ${omitted} more`)
  return lines.join('\n')
}

export function renderTableRow(cells: readonly (string | number)[]): string {
  return `| ${cells.join(' | ')} |`
}
