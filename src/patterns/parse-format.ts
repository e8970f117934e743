/**
 * The formats of Python's `parse` library: `{name}` and `{name:type}`, with `?`, `*` or `+` after the type for a count.
 * https://github.com/behave/behave/blob/43d0a93240/behave/matchers.py#L439-L446
 */

import type { Pattern } from '../model/definition.js'
import { expandKeys } from '../util/collections.js'
import { escapeRegex } from '../util/text.js'
import { ANYTHING, type Compiled, type Doubt } from './compiled.js'
import type { ParameterTypes } from './parameter-types.js'
import { compileTemplate, findCustomType } from './templates.js'

const DECIMAL = '[-+ ]?\\d*\\.\\d+'
const ANY_VALUE = '.+?'

const BUILT_IN_TYPES = expandKeys({
  '': ANY_VALUE,
  d: '[-+ ]?(?:\\d+|0[xX][\\da-fA-F]+|0[bB][01]+|0[oO][0-7]+)',
  n: '[-+ ]?\\d{1,3}(?:[,.]\\d{3})*',
  b: '[-+ ]?(?:0[bB])?[01]+',
  o: '[-+ ]?(?:0[oO])?[0-7]+',
  x: '[-+ ]?(?:0[xX])?[\\da-fA-F]+',
  'f F': DECIMAL,
  e: `${DECIMAL}[eE][-+]?\\d+|nan|NAN|[-+]?inf|[-+]?INF`,
  g: '[-+ ]?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?|nan|NAN|[-+]?inf|[-+]?INF',
  '%': '[-+ ]?\\d+(?:\\.\\d+)?%',
  l: '[a-zA-Z]+',
  w: '[\\p{L}\\p{N}_]+',
  W: '[^\\p{L}\\p{N}_]+',
  s: '\\s+',
  S: '\\S+',
  D: '\\D+',
})

/** Dates have many forms, so any text passes for them. */
const DATE_TYPE = /^t[a-z]$|%/

const FIELD_OR_BRACE = /(\{\{|\}\}|\{[\w.[\]-]*(?::[^}]+?)?\})/

/** It takes apart what follows the colon of a field: the alignment and the width, the type, and the count. */
const FORMAT = /^((?:.?[<>=^])?0?\d*(?:\.\d+)?)(.*?)([?*+]?)$/

function findType(name: string, types: ParameterTypes): string | undefined {
  const custom = findCustomType(name, types)
  if (custom !== undefined || types.isDeclared(name)) return custom
  return BUILT_IN_TYPES.get(name) ?? (DATE_TYPE.test(name) ? ANY_VALUE : undefined)
}

function writeField(written: string, regexOfType: (name: string) => string): string {
  const format = /:(.*)\}/.exec(written)?.[1] ?? ''
  const [, alignment, type = '', count] = FORMAT.exec(format) ?? []

  const one = `(?:${regexOfType(type)})`
  const values = count === '*' || count === '+' ? `${one}(?:\\s*,\\s*${one})*` : one
  const optional = count === '?' || count === '*' ? '?' : ''
  const padding = alignment ? ' *' : ''
  return `${padding}(${values})${optional}${padding}`
}

export function compileParseFormat(pattern: Pattern, types: ParameterTypes): Compiled {
  let doubt: Doubt | undefined
  const regexOfType = (name: string): string => {
    const regex = findType(name, types)
    // A type may be registered by a library that is not read, so an unknown one is never certainly wrong.
    if (regex === undefined) doubt ??= { cause: 'parameter-type', name, declared: true }
    return regex ?? ANYTHING
  }

  const writePart = (part: string, index: number): string => {
    if (index % 2 === 0) return escapeRegex(part)
    return part === '{{' || part === '}}' ? `\\${part.charAt(0)}` : writeField(part, regexOfType)
  }
  const writeRegex = (piece: string): string => piece.split(FIELD_OR_BRACE).map(writePart).join('')

  // A field may hold line breaks.
  const compiled = compileTemplate({ ...pattern, flags: `${pattern.flags ?? ''}su` }, writeRegex, !pattern.unanchored)
  return { ...compiled, doubt: compiled.doubt ?? doubt }
}
