import type { Edit } from '../model/edit.js'
import { compareLocations } from '../model/range.js'
import { getOrAdd, groupBy } from '../util/collections.js'

/** The edits that cure one thing. They are applied together or not at all. */
export interface EditGroup {
  edits: Edit[]
  /** Insertions at one point stand in the order of their groups, which only groups of one kind have. */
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

function collide(a: Edit, b: Edit): boolean {
  return a.creates === true || (compareLocations(a, endOf(b)) < 0 && compareLocations(b, endOf(a)) < 0)
}

/** As many groups as go together, the earlier ones first. An edit that several have, such as an import, counts once. */
export function combine<G extends EditGroup>(groups: readonly G[]): { taken: G[]; edits: Edit[] } {
  const edits = new Map<string, Edit>()
  const byLine = new Map<string, Map<string, { edit: Edit; kind?: string }>>()
  const linesOf = ({ file, line, endLine }: Edit): Map<string, { edit: Edit; kind?: string }>[] =>
    Array.from({ length: endLine - line + 1 }, (_, index) =>
      getOrAdd(byLine, `${file}\0${line + index}`, () => new Map()),
    )
  const taken = groups.filter(({ edits: own, kind }) => {
    const fresh = own.filter((edit) => !edits.has(keyOf(edit)))
    const clashes = (edit: Edit): boolean =>
      linesOf(edit).some((others) =>
        [...others.values()].some(
          (other) =>
            collide(other.edit, edit) ||
            (other.kind !== kind &&
              isInsertion(edit) &&
              isInsertion(other.edit) &&
              compareLocations(edit, other.edit) === 0),
        ),
      )
    if (fresh.some(clashes)) return false
    for (const edit of fresh) {
      edits.set(keyOf(edit), edit)
      // Insertions at one point are alike to the edits that come later, so one stands for all.
      for (const line of linesOf(edit)) line.set(keyOf({ ...edit, text: '' }), { edit, kind })
    }
    return true
  })
  return { taken, edits: [...edits.values()] }
}

export function lineEndOf(text: string): string {
  const ends = [...groupBy(text.match(/\r\n?|\n/g) ?? [], String)]
  return ends.sort((a, b) => b[1].length - a[1].length)[0]?.[0] ?? '\n'
}

/** `text` keeps its line ends, and new lines get the one that it uses most. */
export function applyEdits(text: string, edits: readonly Edit[], lineEnd = lineEndOf(text)): string {
  const starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)]
  const offsetAt = ({ line, column }: { line: number; column: number }): number =>
    (starts[line - 1] ?? text.length) + column - 1
  const pieces: string[] = []
  let done = 0
  for (const edit of edits.toSorted((a, b) => compareLocations(a, b) || compareLocations(endOf(a), endOf(b)))) {
    pieces.push(text.slice(done, offsetAt(edit)), edit.text.replaceAll('\n', lineEnd))
    done = offsetAt(endOf(edit))
  }
  return pieces.join('') + text.slice(done)
}
