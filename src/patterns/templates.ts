import type { Pattern } from '../model/definition.js'
import { piecesOf } from '../model/text.js'
import { escapeRegex } from '../util/text.js'
import { ANYTHING, type Compiled } from './compiled.js'
import { compileRegex } from './regex.js'

/** Compiles a syntax that can be turned into a regex piece by piece. */
export function compileTemplate(
  { source, flags }: Pattern,
  toRegex: (piece: string) => string,
  anchored = true,
): Compiled {
  const pieces = piecesOf(source)
  const body = pieces.map(toRegex).join(ANYTHING)
  const compiled = compileRegex({ syntax: 'regex', source: anchored ? `^(?:${body})$` : body, flags })
  return pieces.length > 1
    ? { regex: compiled.invalid ? /(?:)/ : compiled.regex, doubt: { cause: 'computed' } }
    : compiled
}

export function compileLiteral(pattern: Pattern): Compiled {
  return compileTemplate(pattern, escapeRegex)
}

/** A step that fits either. */
export function eitherOf(main: Compiled, other: Compiled): Compiled {
  return other.invalid
    ? main
    : main.invalid
      ? other
      : { ...main, regex: new RegExp(`${main.regex.source}|${other.regex.source}`, main.regex.flags) }
}
