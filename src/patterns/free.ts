import type { Pattern } from '../model/definition.js'
import type { MaybeText } from '../model/text.js'

/** A string as spec-sync's runner reads it: a regex between slashes, or else an expression in which `{name}` is free. */
export function freePattern(source: MaybeText): Pattern {
  const [, body, flags] = (typeof source === 'string' && /^\/(.+)\/([a-z]*)$/s.exec(source)) || []
  return body === undefined ? { syntax: 'expression', source, flags: 'free' } : { syntax: 'regex', source: body, flags }
}
