import { posix } from 'node:path'
import { structuredPatch } from 'diff'
import type { FileChange } from '../model/edit.js'

/** Git wants a name with unusual characters in quotes, as C writes them. */
function nameIn(side: string, path: string): string {
  return /["\\\t\n]/.test(path) ? JSON.stringify(`${side}/${path}`) : `${side}/${path}`
}

/** A unified diff that `git apply` takes. Paths start at `directory`. */
export function renderPatch(
  changes: readonly Pick<FileChange, 'file' | 'before' | 'after'>[],
  directory = '.',
): string {
  return changes
    .flatMap(({ file, before, after }) => {
      const path = posix.join(directory, file)
      const { hunks } = structuredPatch('', '', before ?? '', after, '', '', { context: 3 })
      const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`
      return [
        `diff --git ${nameIn('a', path)} ${nameIn('b', path)}`,
        ...(before === undefined ? ['new file mode 100644'] : []),
        `--- ${before === undefined ? '/dev/null' : nameIn('a', path)}`,
        `+++ ${nameIn('b', path)}`,
        ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
          `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
          ...lines,
        ]),
      ]
    })
    .map((line) => `${line}\n`)
    .join('')
}
