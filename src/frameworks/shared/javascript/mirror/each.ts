import type { Evaluator } from '../../../../evaluate/evaluator.js'
import { is, isPrimitive, type Value } from '../../../../evaluate/values.js'
import { fromPieces, type MaybeText } from '../../../../model/text.js'

const FORMAT = /%[sdifjop#$%]|\$(?:#|\w+(?:\.\w+)*)/g

/** The title of an `.each` test, with its `%s` and `$name` as unknown parts. */
export function eachTitle(title: string): MaybeText {
  const pieces = title.replaceAll('%%', '\0').split(FORMAT)
  return fromPieces(pieces.map((piece) => piece.replaceAll('\0', '%')))
}

/** The titles that the rows give, where every part of them is known. */
export function expandEach(title: string, rows: Value, evaluator: Evaluator): string[] | undefined {
  if (!is(rows, 'list') || rows.doubtful) return undefined
  let known = true
  const titles = rows.items.map((row, index) => {
    const pending = is(row, 'list') ? [...row.items] : [row]
    return title.replace(FORMAT, (format) => {
      if (format === '%%') return '%'
      if (format.endsWith('#')) return String(index)
      const byName = (): Value =>
        format
          .slice(1)
          .split('.')
          .reduce((owner, key) => evaluator.member(owner, key), row)
      const value = format.startsWith('$') ? byName() : pending.shift()
      known &&= isPrimitive(value) && value !== undefined && !/^%[jop$]/.test(format)
      return String(value)
    })
  })
  return known ? titles : undefined
}
