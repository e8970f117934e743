import type { Fixes } from '../model/fixes.js'
import { showPlace } from '../model/place.js'
import { plural } from '../model/text.js'
import { oneLine, visible, withoutCommands } from './escape.js'

/** Line ends stay, so that the patch applies to a file with CRLF. */
export function printablePatch(patch: string): string {
  return withoutCommands(
    patch
      .split(/(\r?\n)/)
      .map((part, index) => (index % 2 ? part : visible(part)))
      .join(''),
  )
}

export function describeFixes({ files, fixed, skipped }: Fixes, isDry: boolean): string {
  const lines = [
    ...files.map(
      ({ file, created }) =>
        `${isDry ? (created ? 'Would create' : 'Would change') : created ? 'Created' : 'Changed'} ${file}`,
    ),
    ...skipped.map(({ finding, reason }) => `Left ${finding.rule} at ${showPlace(finding)}: ${reason}.`),
    files.length > 0
      ? `${isDry ? 'Would fix' : 'Fixed'} ${plural(fixed.length, 'finding')} in ${plural(files.length, 'file')}.`
      : 'Nothing to fix.',
  ]
  return withoutCommands(`${lines.map(oneLine).join('\n')}\n`)
}
