import type { RegexDialect } from '../../model/definition.js'

/** The regexes of Rust's `regex` crate. */
export const RUST_REGEXES: RegexDialect = {
  name: 'rust',
  unicode: true,
  posixClasses: 'ascii',
  nestedClasses: true,
  localNumbers: true,
  refuses: [
    'lookaround',
    'backreference',
    'atomicGroup',
    'commentGroup',
    'specialGroup',
    'backwardCount',
    'bareBrace',
    'quotedName',
    'repeatedName',
    'rangeFromSet',
    'rangeToSet',
  ],
  refusedEscapes: 'ceghijklmoqyCEFGHIJKLMNOQRTVXYZ',
  inlineFlags: 'imsuxRU',
}
