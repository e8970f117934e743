import type { RegexDialect } from '../../model/definition.js'

/** The regexes of Ruby's Onigmo. */
export const RUBY_REGEXES: RegexDialect = {
  name: 'ruby',
  dotAllFlag: 'm',
  posixClasses: 'unicode',
  openMinimum: true,
  nestedClasses: true,
  hexDigitEscape: true,
  literalUnknownEscapes: true,
  refuses: ['nameWithP', 'endlessLookbehind', 'variableLookbehind'],
  inlineFlags: 'adimux',
}
