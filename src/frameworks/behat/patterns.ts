import { PHP_REGEXES } from '../../languages/php/regex-dialect.js'
import type { Pattern } from '../../model/definition.js'
import type { MaybeText } from '../../model/text.js'

/**
 * A pattern between delimiters is a regex, and any other has Turnip's syntax.
 * See https://github.com/Behat/Behat/blob/baab91c/src/Behat/Behat/Definition/Pattern/Policy/RegexPatternPolicy.php#L60
 */
export function toPattern(source: MaybeText): Pattern {
  const text = typeof source === 'string' ? source : ''
  const [, , body, flags] = /^([/~#`])(.*)\1([a-zA-Z]*)$/s.exec(text) ?? /^(\{)(.*)\}([a-zA-Z]*)$/s.exec(text) ?? []
  return body === undefined
    ? { syntax: 'turnip', source }
    : { syntax: 'regex', source: body, flags, dialect: PHP_REGEXES }
}
