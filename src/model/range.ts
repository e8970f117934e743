/** A position in a file. The path has forward slashes; lines and columns start at 1. */
export interface Place {
  file: string
  line: number
  column: number
}

export function startOf(file: string): Place {
  return { file, line: 1, column: 1 }
}

export function showPlace(place: { file: string; line: number }): string {
  return `${place.file}:${place.line}`
}

export function comparePlaces(a: Place, b: Place): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1
  return a.line - b.line || a.column - b.column
}
