import { posix } from 'node:path'
import { structuredPatch } from 'diff'
import type { FileChange } from '../model/edit.js'

const CONTEXT_LINES = 3

type Change = Pick<FileChange, 'file' | 'before' | 'after'>

/** Git wants a name with unusual characters in quotes, as C writes them. */
function quotePath(path: string): string {
  return /["\\\t\n]/.test(path) ? JSON.stringify(path) : path
}

/** In a unified diff, an empty range is numbered by the line before it. */
function showRange(start: number, count: number): string {
  return `${count === 0 ? start - 1 : start},${count}`
}

function renderHeader({ file, before }: Change, directory: string): string[] {
  const path = posix.join(directory, file)
  const [oldName, newName] = [quotePath(`a/${path}`), quotePath(`b/${path}`)]

  const origin = before === undefined ? ['new file mode 100644', '--- /dev/null'] : [`--- ${oldName}`]
  return [`diff --git ${oldName} ${newName}`, ...origin, `+++ ${newName}`]
}

function renderHunks({ before = '', after }: Change): string[] {
  const { hunks } = structuredPatch('', '', before, after, '', '', { context: CONTEXT_LINES })
  return hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${showRange(oldStart, oldLines)} +${showRange(newStart, newLines)} @@`,
    ...lines,
  ])
}

/** Gives a unified diff that `git apply` takes. Its paths start at `directory`. */
export function renderPatch(changes: readonly Change[], directory = '.'): string {
  const lines = changes.flatMap((change) => [...renderHeader(change, directory), ...renderHunks(change)])
  return lines.map((line) => `${line}\n`).join('')
}
