import { cutToBytes } from '../util/text.js'
import { markdownText } from './escape.js'

export const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' }

const MAX_BULLETS = 15
const MAX_LIST_BYTES = 5000

/** The address of a line, where it has one. */
export type Linker = (range: { file: string; line: number }) => string | undefined

export function link(text: string, range: { file: string; line: number }, linkTo: Linker | undefined): string {
  const url = linkTo?.(range)
  const label = markdownText(cutToBytes(text, 300))
  return url ? `[${label}](${url})` : label
}

/** `summary` must not hold users' text: Markdown escapes do not work there. */
export function folded(summary: string, body: string): string {
  return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`
}

/** A list of bounded size, so that it leaves room for the findings. */
export function bullets<T>(items: readonly T[], render: (item: T) => string): string {
  let bytes = 0
  const lines = items.slice(0, MAX_BULLETS).flatMap((item) => {
    const line = `- ${render(item)}`
    bytes += Buffer.byteLength(line)
    return bytes <= MAX_LIST_BYTES ? [line] : []
  })
  return [...lines, ...(items.length > lines.length ? [`- and ${items.length - lines.length} more`] : [])].join('\n')
}
