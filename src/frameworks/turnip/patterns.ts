import { concat } from '../../evaluate/values.js'
import { RUBY_REGEXES } from '../../languages/ruby/regex-dialect.js'
import type { Pattern } from '../../model/definition.js'
import type { MaybeText } from '../../model/text.js'
import { ANY_TEXT, piecesOf } from '../../model/text.js'
import { escapeRegex } from '../../util/text.js'

/**
 * Turns a step's pattern into the regex that Turnip makes of it.
 * See https://github.com/jnicklas/turnip/blob/1311e6c/lib/turnip/step_definition.rb
 * and https://github.com/jnicklas/turnip/blob/1311e6c/lib/turnip/placeholder.rb
 */

/** A placeholder takes quoted text or one word, unless the project has one of its name. */
export const DEFAULT_PLACEHOLDER = `['"]?(?:(?<=")[^"]*(?=")|(?<=')[^']*(?=')|(?<!['"])[[:alnum:]_-]+(?!['"]))['"]?`

/** It takes a placeholder, optional text with its spaces, alternatives, or any one character. */
const PART = /:(\w+)|( ?)\(((?:(?!:\w)[^)])+)\)( ?)|(\p{L}+(?:\/\p{L}+)+)|[\s\S]/gu

/** The regexes of the project's own placeholders, by name. */
export type Placeholders = ReadonlyMap<string, MaybeText>

function writeParts(piece: string, placeholders: Placeholders): MaybeText[] {
  return [...piece.matchAll(PART)].flatMap(([whole, name, before, optional, after, alternatives]) => {
    if (name) return ['(', placeholders.get(name) ?? DEFAULT_PLACEHOLDER, ')']
    if (optional) return [before ? ' ?' : '', '(?:', ...writeParts(optional, placeholders), ')?', after ? ' ?' : '']
    return alternatives ? `(?:${alternatives.replaceAll('/', '|')})` : escapeRegex(whole)
  })
}

export function toPattern(source: MaybeText, placeholders: Placeholders = new Map()): Pattern {
  const parts = piecesOf(source).flatMap((piece, index) => [
    index > 0 ? ANY_TEXT : '',
    ...writeParts(piece, placeholders),
  ])
  return { syntax: 'turnip', source, asRegex: concat(['^', ...parts, '$']), dialect: RUBY_REGEXES }
}
