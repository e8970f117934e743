import type { Edit } from '../model/edit.js'
import { compareLocations } from '../model/range.js'
import { bestBy, getOrAdd, groupBy } from '../util/collections.js'

const LINE_END = /\r\n?|\n/g

/** The edits that cure one thing. They are applied together or not at all. */
export interface EditGroup {
  edits: Edit[]
  /** Insertions at one point stand in the order of their groups, but only groups of one kind have an order. */
  kind?: string
}

interface PlacedEdit {
  edit: Edit
  kind?: string
}

function keyOf(edit: Edit): string {
  return [edit.file, edit.line, edit.column, edit.endLine, edit.endColumn, edit.text].join('\0')
}

function endOf({ file, endLine, endColumn }: Edit): { file: string; line: number; column: number } {
  return { file, line: endLine, column: endColumn }
}

function isInsertion(edit: Edit): boolean {
  return !edit.creates && compareLocations(edit, endOf(edit)) === 0
}

function clash(
  { edit: earlier, kind: earlierKind }: PlacedEdit,
  { edit: later, kind: laterKind }: PlacedEdit,
): boolean {
  if (earlier.creates) return true

  const overlap = compareLocations(earlier, endOf(later)) < 0 && compareLocations(later, endOf(earlier)) < 0
  if (overlap) return true

  const insertAtOnePoint = isInsertion(earlier) && isInsertion(later) && compareLocations(earlier, later) === 0
  return insertAtOnePoint && earlierKind !== laterKind
}

/** Holds edits by the lines that they touch, so that a new one is compared only with its neighbours. */
class EditsByLine {
  private readonly lines = new Map<string, Map<string, PlacedEdit>>()

  add(placed: PlacedEdit): void {
    // The text is left out of the key: of several insertions at one point, one stands for all.
    const key = keyOf({ ...placed.edit, text: '' })
    for (const line of this.linesOf(placed.edit)) line.set(key, placed)
  }

  clashesWith(placed: PlacedEdit): boolean {
    return this.linesOf(placed.edit).some((line) => [...line.values()].some((earlier) => clash(earlier, placed)))
  }

  private linesOf({ file, line, endLine }: Edit): Map<string, PlacedEdit>[] {
    return Array.from({ length: endLine - line + 1 }, (_, index) =>
      getOrAdd(this.lines, `${file}\0${line + index}`, () => new Map()),
    )
  }
}

/** Takes each group that does not clash with an earlier one. An edit that several have, such as an import, counts once. */
export function combine<G extends EditGroup>(groups: readonly G[]): { taken: G[]; edits: Edit[] } {
  const taken: G[] = []
  const edits = new Map<string, Edit>()
  const byLine = new EditsByLine()

  for (const group of groups) {
    const fresh = group.edits.filter((edit) => !edits.has(keyOf(edit))).map((edit) => ({ edit, kind: group.kind }))
    if (fresh.some((placed) => byLine.clashesWith(placed))) continue

    taken.push(group)
    for (const placed of fresh) {
      edits.set(keyOf(placed.edit), placed.edit)
      byLine.add(placed)
    }
  }
  return { taken, edits: [...edits.values()] }
}

/** Gives the line end that a text uses most. */
export function lineEndOf(text: string): string {
  const byLineEnd = groupBy(text.match(LINE_END) ?? [], (lineEnd) => lineEnd)
  return bestBy(byLineEnd.values(), (alike) => alike.length)?.[0] ?? '\n'
}

/** The text keeps its own line ends, and new lines get `lineEnd`. */
export function applyEdits(text: string, edits: readonly Edit[], lineEnd = lineEndOf(text)): string {
  const lineStarts = [0, ...Array.from(text.matchAll(LINE_END), (match) => match.index + match[0].length)]
  const offsetOf = ({ line, column }: { line: number; column: number }): number =>
    (lineStarts[line - 1] ?? text.length) + column - 1
  const inOrder = edits.toSorted((a, b) => compareLocations(a, b) || compareLocations(endOf(a), endOf(b)))

  const pieces: string[] = []
  let copiedUpTo = 0
  for (const edit of inOrder) {
    pieces.push(text.slice(copiedUpTo, offsetOf(edit)), edit.text.replaceAll('\n', lineEnd))
    copiedUpTo = offsetOf(endOf(edit))
  }
  return pieces.join('') + text.slice(copiedUpTo)
}
