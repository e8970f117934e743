import type { Pattern } from '../../model/definition.js'
import type { MaybeText } from '../../model/text.js'
import { toDelimitedRegex } from '../shared/php/regexes.js'

/**
 * A pattern between delimiters is a regex, and any other has Turnip's syntax.
 * See https://github.com/Behat/Behat/blob/baab91c/src/Behat/Behat/Definition/Pattern/Policy/RegexPatternPolicy.php#L60
 */
export function toPattern(source: MaybeText): Pattern {
  const text = typeof source === 'string' ? source : ''
  const [, delimiter = '', body, flags] =
    /^([/~#`])(.*)\1([imsxADSUXJu]*)$/s.exec(text) ?? /^(\{)(.*)\}([imsxADSUXJu]*)$/s.exec(text) ?? []
  return body === undefined ? { syntax: 'turnip', source } : toDelimitedRegex(delimiter, body, flags)
}
