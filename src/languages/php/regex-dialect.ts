import type { RegexDialect } from '../../model/definition.js'

/** The regexes of PHP's PCRE. */
export const PHP_REGEXES: RegexDialect = {
  name: 'php',
  posixClasses: 'ascii',
  localNumbers: true,
  refuses: ['backwardCount', 'repeatedName', 'endlessLookbehind'],
  refusedEscapes: 'luLU',
}
