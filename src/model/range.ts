import { groupBy } from '../util/collections.js'

/** A position in a file. The path has forward slashes. Lines and columns start at 1, and columns count UTF-16 units. */
export interface Location {
  file: string
  line: number
  column: number
}

/** A part of a file. `endColumn` is the column after its last character. */
export interface Range extends Location {
  endLine: number
  endColumn: number
}

/** Makes a range that is known only by its start. A finding there reaches to the end of the line. */
export function rangeAt({ file, line, column }: Location): Range {
  return { file, line, column, endLine: line, endColumn: column }
}

export function startOf(file: string): Range {
  return rangeAt({ file, line: 1, column: 1 })
}

export function showLocation({ file, line }: Pick<Location, 'file' | 'line'>): string {
  return `${file}:${line}`
}

export function compareLocations(a: Location, b: Location): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1
  return a.line - b.line || a.column - b.column
}

/** Gives the first place in each file, and puts the files with the most places first. */
export function rankFiles(places: readonly Range[]): Range[] {
  const groups = [...groupBy(places, ({ file }) => file).values()]
  return groups.sort((a, b) => b.length - a.length).map((group) => group.toSorted(compareLocations)[0] as Range)
}
