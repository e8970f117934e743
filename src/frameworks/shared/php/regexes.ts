import { PHP_REGEXES } from '../../../languages/php/regex-dialect.js'
import type { Pattern } from '../../../model/definition.js'

/** PHP ends a regex at the first delimiter that has no backslash, even inside a class. Braces may nest. */
export function toDelimitedRegex(delimiter: string, source: string, flags = ''): Pattern {
  const pattern: Pattern = { syntax: 'regex', source, flags, dialect: PHP_REGEXES }
  if (delimiter === '{' || !source.replace(/\\./gs, '').includes(delimiter)) return pattern
  return { ...pattern, refusal: `The "${delimiter}" inside it ends the regex too early. Put a backslash before it.` }
}
