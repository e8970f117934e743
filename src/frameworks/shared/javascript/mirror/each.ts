import type { Evaluator } from '../../../../evaluate/evaluator.js'
import { is, isPrimitive, list, struct, type Value } from '../../../../evaluate/values.js'
import { fromPieces, type MaybeText } from '../../../../model/text.js'

const FORMAT = /%[sdifjop#$%]|\$(?:#|\w+(?:\.\w+)*)/g
/** What these print differs between the runners. */
const UNCERTAIN_FORMAT = /^%[jop$]/

/** Gives the rows of `.each`. In a tagged template, the first text names the columns, and the values fill the rows. */
export function readRows([first, ...cells]: Value[]): Value {
  const heading = is(first, 'list') && cells.length > 0 ? first.items[0] : undefined
  if (typeof heading !== 'string') return first

  const columns = heading.split('|').map((column) => column.trim())
  const makeRow = (_: unknown, row: number): Value =>
    struct(columns.map((column, index) => [column, cells[row * columns.length + index]]))
  return list(Array.from({ length: Math.ceil(cells.length / columns.length) }, makeRow))
}

/** Gives the title of an `.each` test, with its `%s` and `$name` as unknown parts. */
export function eachTitle(title: string): MaybeText {
  const pieces = title.replaceAll('%%', '\0').split(FORMAT)
  return fromPieces(pieces.map((piece) => piece.replaceAll('\0', '%')))
}

/** It is undefined where a part of the title is not known. */
function fillTitle(title: string, row: Value, index: number, evaluator: Evaluator): string | undefined {
  const cells = is(row, 'list') ? [...row.items] : [row]
  const readField = (path: string): Value => path.split('.').reduce((owner, key) => evaluator.member(owner, key), row)

  let isKnown = true
  const filled = title.replace(FORMAT, (format) => {
    if (format === '%%') return '%'
    if (format.endsWith('#')) return String(index)

    const value = format.startsWith('$') ? readField(format.slice(1)) : cells.shift()
    if (!isPrimitive(value) || value === undefined || UNCERTAIN_FORMAT.test(format)) isKnown = false
    return String(value)
  })
  return isKnown ? filled : undefined
}

/** Gives the titles that the rows run under, where every part of them is known. */
export function expandEach(title: string, rows: Value, evaluator: Evaluator): string[] | undefined {
  if (!is(rows, 'list') || rows.doubtful) return undefined

  const titles = rows.items.map((row, index) => fillTitle(title, row, index, evaluator))
  return titles.every((filled) => filled !== undefined) ? titles : undefined
}
