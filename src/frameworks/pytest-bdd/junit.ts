import type { Row } from '../../model/feature.js'
import type { JunitNaming } from '../framework.js'
import { numberNamesakes } from '../shared/case-names.js'

function escapeAsPython(character: string): string {
  // pytest-bdd has doubled a backslash before pytest does.
  if (character === '\\') return character.repeat(4)

  const code = character.codePointAt(0) ?? 0
  const hex = (digits: number): string => code.toString(16).padStart(digits, '0')
  if (code < 0x7f) return JSON.stringify(character).slice(1, -1)
  if (code <= 0xff) return `\\x${hex(2)}`
  return code <= 0xffff ? `\\u${hex(4)}` : `\\U${hex(8)}`
}

function joinCells({ cells }: Row): string {
  return cells.join('-')
}

/** pytest numbers equal rows. From version 8 on, it may put `_` before the number. */
function suffixesOf(row: Row, repeat: number | undefined): string[] {
  const id = joinCells(row).replace(/[^ -~]|\\/gu, escapeAsPython)
  return repeat === undefined ? [`[${id}]`] : [`[${id}${repeat}]`, `[${id}_${repeat}]`]
}

/** A case has the name of its test function, and then the cells of its row. */
export const junit: JunitNaming = {
  nameCases({ scenarios }) {
    const rowsByScenario = scenarios.map(({ examples }) => examples.flatMap(({ rows }) => rows))
    const repeats = new Map(rowsByScenario.flatMap((rows) => [...numberNamesakes(rows, joinCells)]))

    return ({ example }, functions) => {
      const suffixes = example ? suffixesOf(example.row, repeats.get(example.row)) : ['']
      return functions.flatMap(({ name }) => suffixes.map((suffix) => ({ name: `${name}${suffix}` })))
    }
  },
}
