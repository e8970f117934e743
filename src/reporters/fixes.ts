import type { Finding } from '../model/finding.js'
import type { Fixes } from '../model/fixes.js'
import { showLocation } from '../model/range.js'
import { metaOf } from '../rules/shared/registry.js'
import { plural, similarity } from '../util/text.js'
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

/** A fix that keeps this much of a text only corrects it. */
const CORRECTION_LIKENESS = 0.6

/** Warns of fixes that lose words of a person's own, or that may leave code under a step that it is not about. */
export function cautionsFor(fixed: readonly Finding[]): string[] {
  return fixed.flatMap((finding) => {
    const { rule, expected = '', actual = '' } = finding
    if (actual === '' || similarity(expected, actual) >= CORRECTION_LIKENESS) return []
    const caution = metaOf(rule).cautionForFix?.(expected, actual)
    return caution ? [`${showLocation(finding)}: ${caution}`] : []
  })
}

export function describeFixes({ files, fixed, skipped }: Fixes, isDry: boolean): string {
  const verbs = isDry ? { create: 'Would create', change: 'Would change' } : { create: 'Created', change: 'Changed' }
  const lines = [
    ...files.map(({ file, created }) => `${created ? verbs.create : verbs.change} ${file}`),
    ...cautionsFor(fixed),
    ...skipped.map(({ finding, reason }) => `Left ${finding.rule} at ${showLocation(finding)}: ${reason}.`),
    files.length > 0
      ? `${isDry ? 'Would fix' : 'Fixed'} ${plural(fixed.length, 'finding')} in ${plural(files.length, 'file')}.`
      : 'Nothing to fix.',
  ]
  return withoutCommands(`${lines.map(oneLine).join('\n')}\n`)
}
