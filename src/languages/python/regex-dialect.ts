import type { RegexDialect } from '../../model/definition.js'

/** The regexes of Python's `re`. */
export const PYTHON_REGEXES: RegexDialect = {
  name: 'python',
  unicode: true,
  openMinimum: true,
  refuses: [
    'stackedQuantifier',
    'backwardCount',
    'nameWithoutP',
    'quotedName',
    'repeatedName',
    'endlessLookbehind',
    'variableLookbehind',
    'rangeFromSet',
    'rangeToSet',
  ],
  refusedEscapes: 'ceghijklmopqyCEFGHIJKLMOPQRTVXY',
  inlineFlags: 'aimstuxL',
}
