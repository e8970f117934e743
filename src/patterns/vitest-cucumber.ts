/**
 * A step's own text, or text with `{type}`. Once it has a type, every character but `?` has its meaning in a regex.
 * https://github.com/amiceli/vitest-cucumber/blob/cdcc6e0eb4/src/parser/expression/ExpressionStep.ts
 */

import type { Pattern } from '../model/definition.js'
import { expandKeys } from '../util/collections.js'
import type { Compiled } from './compiled.js'
import type { ParameterTypes } from './parameter-types.js'
import { compileLiteral, compileTemplate, findCustomType, matchEither } from './templates.js'

const ANY_VALUE = '.+'

/** Dates, currencies and lists have many forms, so any text passes for them. */
const BUILT_IN_TYPES = expandKeys({
  boolean: 'true|false',
  word: '\\w+',
  char: '\\w',
  string: `"[^"]*"|'[^']*'`,
  email: '[^\\s@]+@[^\\s@]+\\.[^\\s@]+',
  url: '\\S+',
  int: '-?\\d+',
  number: '-?\\d+(?:\\.\\d+)?',
  'date currency list any': ANY_VALUE,
})

function findType(name: string, types: ParameterTypes): string | undefined {
  return findCustomType(name, types) ?? BUILT_IN_TYPES.get(name) ?? (types.isDeclared(name) ? ANY_VALUE : undefined)
}

export function compileVitestExpression(pattern: Pattern, types: ParameterTypes): Compiled {
  let hasType = false
  const writeParameter = (written: string, name: string): string => {
    const regex = findType(name, types)
    hasType ||= regex !== undefined
    return regex === undefined ? written : `(${regex})`
  }

  const typed = compileTemplate(pattern, (piece) =>
    piece.replaceAll('?', '\\?').replace(/\{([\w-]+)(?::[^}]*)?\}/g, writeParameter),
  )
  const literal = compileLiteral(pattern)
  return hasType ? matchEither(typed, literal) : literal
}
