/**
 * Turnip patterns: `:name` is quoted text or one word, `a/b` is either, and `(s)` is optional, as is the space on each
 * side of it.
 * https://github.com/Behat/Behat/blob/baab91c750/src/Behat/Behat/Definition/Pattern/Policy/TurnipPatternPolicy.php
 */

import type { Pattern } from '../model/definition.js'
import { once } from '../util/collections.js'
import { escapeRegex } from '../util/text.js'
import type { Compiled } from './compiled.js'
import { compileTemplate } from './templates.js'

const LETTERS_AND_DIGITS = '\\p{L}\\p{N}'
const PLACEHOLDER = `["']?((?<=")[^"]*(?=")|(?<=')[^']*(?=')|-?[${LETTERS_AND_DIGITS}_.,]+)["']?`

/** It takes a placeholder, optional text with its spaces, an escaped slash, alternatives, or any one character. */
const PART = /:\w+|(\s?)\(([^()]+)\)(\s?)|\\\/|\w+(?:\/\w+)+|[\s\S]/gu

function writeOptional(source: string): string {
  return source && `(?:${source})?`
}

function writePart(part: string, before = '', optional?: string, after = ''): string {
  if (optional !== undefined) return [before, writeRegex(optional), after].map(writeOptional).join('')
  if (part === '\\/') return part
  if (/^:\w/.test(part)) return PLACEHOLDER
  return /\w\//.test(part) ? `(?:${part.replaceAll('/', '|')})` : escapeRegex(part)
}

function writeRegex(piece: string): string {
  return piece.replace(PART, writePart)
}

export function compileTurnip(pattern: Pattern): Compiled {
  const compiled = compileTemplate({ ...pattern, flags: 'iu' }, writeRegex)

  // Classes of all scripts take milliseconds to compile, and most steps do without them.
  const forAscii = once(() => new RegExp(compiled.regex.source.replaceAll(LETTERS_AND_DIGITS, 'a-z\\d'), 'i'))
  return { ...compiled, surelyMatches: (text) => !/[^\0-\x7f]/.test(text) && forAscii().test(text) }
}
