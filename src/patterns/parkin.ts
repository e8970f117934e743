import type { Pattern } from '../model/definition.js'
import { escapeRegex } from '../util/text.js'
import type { Compiled } from './compiled.js'
import type { ParameterTypes } from './parameter-types.js'
import { compileRegex } from './regex.js'
import { compileTemplate, eitherOf } from './templates.js'

const TYPES: Record<string, string> = {
  string: `"[^"\\\\]*(?:\\\\.[^"\\\\]*)*"|'[^'\\\\]*(?:\\\\.[^'\\\\]*)*'`,
  int: '-?\\d+',
  float: '-?\\d+\\.\\d+',
  word: `[^"'].*`,
}

function toRegex(text: string, types: ParameterTypes, literal: (text: string) => string): string {
  const optionals = (word: string): string =>
    word
      .split(/\(([^)]*)\)/)
      .map((part, index) => (index % 2 ? `(?:${literal(part)}|\\(${literal(part)}\\))?` : literal(part)))
      .join('')
  const alternatives = (word: string): string =>
    word.includes('/') ? `(?:${[word, ...word.split('/')].map(optionals).join('|')})` : optionals(word)
  const parameter = (name: string): string => {
    const custom = types.registry.lookupByTypeName(name)
    return `(${custom && !custom.builtin ? custom.regexpStrings.join('|') : Object.hasOwn(TYPES, name) ? TYPES[name] : '.*'})`
  }
  return text
    .split(/\{(.*?)\}/)
    .map((part, index) => (index % 2 ? parameter(part) : part.replace(/(?:\([^)]*\)|\S)+/g, alternatives)))
    .join('')
}

/**
 * The expressions of parkin and parse-herkin, in which any `{name}` is a parameter. The flag `live` keeps regex syntax
 * working in a plain string, as old versions do, and `search` drops the anchors.
 */
export function compileParkin({ source, regexText, unanchored }: Pattern, types: ParameterTypes): Compiled {
  const [, body, regexFlags] = (typeof source === 'string' && /^\/(.*)\/([a-z]*)$/s.exec(source)) || []
  if (body !== undefined) return compileRegex({ syntax: 'regex', source: body, flags: regexFlags })
  const pattern: Pattern = { syntax: 'parkin', source }
  const anchored = !unanchored
  // A trailing `$` takes the place of the end anchor, and is then escaped.
  const open = (piece: string): string => (piece === source && piece.endsWith('$') ? '.*' : '')
  const escaped = compileTemplate(pattern, (piece) => toRegex(piece, types, escapeRegex) + open(piece), anchored)
  if (!regexText) return escaped
  const live = compileTemplate(
    pattern,
    (piece) => piece.replace(/\{[A-Za-z_]\w*\}/g, (name) => toRegex(name, types, String)),
    anchored,
  )
  return /[\\^$.*+?[|]/.test(String(source)) ? eitherOf(escaped, live) : escaped
}
