import type { RegexDialect } from '../../model/definition.js'

/** The regexes of `java.util.regex`, which Kotlin uses too. */
export const JAVA_REGEXES: RegexDialect = {
  name: 'java',
  unicodeFlag: 'U',
  asciiProperties: true,
  nestedClasses: true,
  localNumbers: true,
  refuses: [
    'bareBrace',
    'commentGroup',
    'specialGroup',
    'stackedSymbol',
    'backwardCount',
    'nameWithP',
    'quotedName',
    'nameWithUnderscore',
    'repeatedName',
    'rangeToSet',
  ],
  refusedEscapes: 'gijlmoqyCEFIJKLMOTUY',
  inlineFlags: 'cdimsuxU',
}
