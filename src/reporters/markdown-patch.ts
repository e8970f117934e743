import { plural } from '../util/text.js'
import { codeBlock } from './escape.js'
import { folded } from './markdown-parts.js'

/** This much room is kept for the summary and the sentences around the patch. */
const RESERVED_BYTES = 500

/** A file that is too large is passed over, since a later one may still fit. */
function selectFitting(diffs: string[], maxBytes: number): string[] {
  const fitting: string[] = []
  let bytes = RESERVED_BYTES
  for (const diff of diffs) {
    const size = Buffer.byteLength(codeBlock(diff))
    if (bytes + size > maxBytes) continue
    fitting.push(diff)
    bytes += size
  }
  return fitting
}

/** Folds away a patch, with as many whole files as fit. `summary` must not hold a user's text. */
export function patchSection(summary: string, patch: string, maxBytes: number): string {
  // A comment cannot hold a carriage return, so git has to overlook those that were there.
  const diffs = patch.replaceAll('\r\n', '\n').split(/^(?=diff --git )/m)
  const command = patch.includes('\r\n') ? 'git apply --ignore-whitespace' : 'git apply'

  const shown = selectFitting(diffs, maxBytes)
  const omitted = diffs.length - shown.length

  const paragraphs: string[] = []
  if (shown.length > 0) {
    paragraphs.push(`Save this to a file and run \`${command}\` on it, or run \`spec-sync fix\`.`)
    paragraphs.push(codeBlock(shown.join('').slice(0, -1), 'diff'))
  }
  if (omitted > 0)
    paragraphs.push(`The changes to ${plural(omitted, 'file')} did not fit here. \`spec-sync fix\` makes them all.`)
  return folded(summary, paragraphs.join('\n\n'))
}
