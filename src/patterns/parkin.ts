/**
 * The expressions of Parkin, in which any `{name}` is a parameter.
 * https://github.com/lancetipton/parkin/blob/7163834792/src/matcher/expression.ts
 */

import type { Pattern } from '../model/definition.js'
import { escapeRegex } from '../util/text.js'
import type { Compiled } from './compiled.js'
import type { ParameterTypes } from './parameter-types.js'
import { compileRegex } from './regex.js'
import { compileTemplate, findCustomType, matchEither } from './templates.js'

/** https://github.com/lancetipton/parkin/blob/7163834792/src/matcher/patterns.ts */
const BUILT_IN_TYPES = new Map([
  ['string', `"[^"\\\\]*(?:\\\\.[^"\\\\]*)*"|'[^'\\\\]*(?:\\\\.[^'\\\\]*)*'`],
  ['int', '-?\\d+'],
  ['float', '-?\\d+\\.\\d+'],
  ['word', `[^"'].*`],
])

const REGEX_CHARACTER = /[\\^$.*+?[|]/

function writeParameter(name: string, types: ParameterTypes): string {
  return `(${findCustomType(name, types) ?? BUILT_IN_TYPES.get(name) ?? '.*'})`
}

/** Optional text such as `(s)` also matches with its brackets. */
function writeOptionals(word: string): string {
  const parts = word.split(/\(([^)]*)\)/).map(escapeRegex)
  return parts.map((part, index) => (index % 2 ? `(?:${part}|\\(${part}\\))?` : part)).join('')
}

/** Alternatives such as `a/b` also match with their slash. */
function writeWord(word: string): string {
  if (!word.includes('/')) return writeOptionals(word)

  const choices = [word, ...word.split('/')].map(writeOptionals)
  return `(?:${choices.join('|')})`
}

function writeEscaped(text: string, types: ParameterTypes): string {
  const writeWords = (words: string): string => words.replace(/(?:\([^)]*\)|\S)+/g, writeWord)

  const parts = text.split(/\{(.*?)\}/)
  return parts.map((part, index) => (index % 2 ? writeParameter(part, types) : writeWords(part))).join('')
}

function writeAsRegex(text: string, types: ParameterTypes): string {
  return text.replace(/\{([A-Za-z_]\w*)\}/g, (_, name: string) => writeParameter(name, types))
}

export function compileParkin({ source, regexText, unanchored }: Pattern, types: ParameterTypes): Compiled {
  const [, body, flags] = (typeof source === 'string' && /^\/(.*)\/([a-z]*)$/s.exec(source)) || []
  if (body !== undefined) return compileRegex({ syntax: 'regex', source: body, flags })

  // A trailing `$` takes the place of the end anchor, and is then escaped.
  const openEnd = typeof source === 'string' && source.endsWith('$') ? '.*' : ''
  const pattern: Pattern = { syntax: 'parkin', source }
  const escaped = compileTemplate(pattern, (piece) => writeEscaped(piece, types) + openEnd, !unanchored)
  if (!regexText || !REGEX_CHARACTER.test(String(source))) return escaped

  const asRegex = compileTemplate(pattern, (piece) => writeAsRegex(piece, types), !unanchored)
  return matchEither(escaped, asRegex)
}
