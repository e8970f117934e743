import type { Pattern } from '../model/definition.js'
import { type MaybeText, piecesOf } from '../model/text.js'
import { isSlip } from '../util/text.js'
import { slotsIn } from './arguments.js'
import type { ParameterTypes } from './parameter-types.js'

/** Reads a string as spec-sync's runner does: a regex between slashes, or else an expression whose `{name}` is free. */
export function freePattern(source: MaybeText): Pattern {
  const [, body, flags] = (typeof source === 'string' && /^\/(.+)\/([a-z]*)$/s.exec(source)) || []
  return body === undefined
    ? { syntax: 'expression', source, freeParameters: true }
    : { syntax: 'regex', source: body, flags }
}

/** Lets a pattern that starts with the keyword of its own definition match steps without that keyword too. */
export function withOptionalKeyword(pattern: Pattern, declaredAs: string): Pattern {
  const keyword = declaredAs.charAt(0).toUpperCase() + declaredAs.slice(1).toLowerCase()
  const [start = ''] = piecesOf(pattern.source)
  const text = pattern.syntax === 'regex' ? start.replace(/^\^/, '') : start

  // A quantifier after the space would have nothing to repeat once the keyword is left out.
  const isRepeated = pattern.syntax === 'regex' && /^\w+ [*+?{]/.test(text)
  return text.startsWith(`${keyword} `) && !isRepeated ? { ...pattern, optionalKeyword: keyword } : pattern
}

export interface MisspeltType {
  written: string
  meant: string
}

/** Finds the free parameters that are one slip from a known type. They match any text, which is seldom what was meant. */
export function findMisspeltTypes(pattern: Pattern, types: ParameterTypes): MisspeltType[] {
  if (pattern.syntax !== 'parkin' && !pattern.freeParameters) return []

  const known = [...types.registry.parameterTypes].flatMap(({ name }) => name || [])
  return slotsIn(pattern).flatMap((slot) => {
    const written = slot.written.slice(1, -1)
    if (known.includes(written) || types.isDeclared(written)) return []
    const meant = known.find((name) => isSlip(written, name))
    return meant === undefined ? [] : [{ written, meant }]
  })
}
