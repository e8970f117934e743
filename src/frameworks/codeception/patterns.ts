import { concat } from '../../evaluate/values.js'
import { PHP_REGEXES } from '../../languages/php/regex-dialect.js'
import type { Pattern } from '../../model/definition.js'
import type { MaybeText } from '../../model/text.js'
import { fromPieces, piecesOf } from '../../model/text.js'
import { escapeRegex } from '../../util/text.js'
import { toDelimitedRegex } from '../shared/php/regexes.js'

/** See https://github.com/Codeception/Codeception/blob/eb7a6a2/src/Codeception/Test/Loader/Gherkin.php#L155-L178 */

/** A placeholder takes text in double quotes, or a number with a sign on either side. */
const PLACEHOLDER = String.raw`(?:"((?:[^"\\]|\\.)*?)"|\D?([\d,.]+)\D?)`

/** It takes a placeholder, alternatives, one optional letter, or any one character. */
const PART = /("?:\w+"?)|(\w+)\/(\w+)|\((\w)\)|[\s\S]/g

function writePart(whole: string, placeholder?: string, either?: string, or?: string, letter?: string): string {
  if (placeholder) return PLACEHOLDER
  if (either) return `(?:${either}|${or})`
  return letter ? `${letter}?` : escapeRegex(whole)
}

export function toPattern(source: MaybeText): Pattern {
  const [, body, flags] = /^\/(.*)\/([a-zA-Z]*)$/s.exec(typeof source === 'string' ? source : '') ?? []
  if (body !== undefined) return toDelimitedRegex('/', body, flags)

  const pieces = piecesOf(source).map((piece) => piece.replace(PART, writePart))
  return { syntax: 'turnip', source, asRegex: concat(['^', fromPieces(pieces), '$']), dialect: PHP_REGEXES }
}
