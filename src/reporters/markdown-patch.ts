import { plural } from '../util/text.js'
import { codeBlock } from './escape.js'
import { folded } from './markdown-parts.js'

/** A patch to fold away, with as many whole files as fit. `summary` is not users' text. */
export function patchSection(summary: string, patch: string, maxBytes: number): string {
  // A comment cannot hold a carriage return.
  const files = patch.replaceAll('\r\n', '\n').split(/^(?=diff --git )/m)
  let bytes = 500
  const shown = files.filter((file) => {
    const size = Buffer.byteLength(codeBlock(file))
    if (bytes + size > maxBytes) return false
    bytes += size
    return true
  })
  const command = `git apply${patch.includes('\r\n') ? ' --ignore-whitespace' : ''}`
  const parts = [
    shown.length > 0 && `Save this to a file and run \`${command}\` on it, or run \`spec-sync fix\`.`,
    shown.length > 0 && codeBlock(shown.join('').slice(0, -1), 'diff'),
    shown.length < files.length &&
      `The changes to ${plural(files.length - shown.length, 'file')} did not fit here. \`spec-sync fix\` makes them all.`,
  ]
  return folded(summary, parts.filter(Boolean).join('\n\n'))
}
