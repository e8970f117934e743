import type { Range } from '../../../model/range.js'

/**
 * Finds a command in the text of its file. Quoting and templates lie between the two, so the command is searched for,
 * from the start of its script, with ever fewer of its words.
 */
export function locateCommand(file: string, text: string, offsets: number[], source: string): Range {
  const words = (source.split('\n')[0] ?? '').replace(/\s*\\$/, '').split(' ')
  const scriptStart = offsets.at(-1) ?? 0

  for (let count = words.length; count > 0; count--) {
    const wanted = words.slice(0, count).join(' ')
    const start = offsets.map((offset) => text.indexOf(wanted, offset)).find((found) => found >= 0)
    if (start !== undefined) return rangeOnLine(file, text, start, wanted.length)
  }
  return rangeOnLine(file, text, scriptStart, 0)
}

function rangeOnLine(file: string, text: string, start: number, length: number): Range {
  const lines = text.slice(0, start).split('\n')
  const column = (lines.at(-1)?.length ?? 0) + 1
  return { file, line: lines.length, column, endLine: lines.length, endColumn: column + length }
}

/** Gives the place of the last of some texts, each of which is searched for after the one before. */
export function offsetOf(text: string, ...marks: string[]): number {
  return marks.reduce((offset, mark) => Math.max(offset, text.indexOf(mark, offset)), 0)
}
