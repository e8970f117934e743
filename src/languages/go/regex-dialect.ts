import type { RegexDialect } from '../../model/definition.js'

/** The regexes of Go's `regexp`. */
export const GO_REGEXES: RegexDialect = {
  name: 'go',
  posixClasses: 'ascii',
  localNumbers: true,
  refuses: [
    'lookaround',
    'backreference',
    'atomicGroup',
    'commentGroup',
    'specialGroup',
    'possessiveQuantifier',
    'stackedQuantifier',
    'backwardCount',
    'quotedName',
    'rangeToSet',
  ],
  refusedEscapes: 'ceghijklmoquyCEFGHIJKLMNORTUVXYZ',
  inlineFlags: 'imsU',
}
