/** What the syntaxes share that become a regex piece by piece. */
import type { Pattern } from '../model/definition.js'
import { piecesOf } from '../model/text.js'
import { escapeRegex } from '../util/text.js'
import { ANYTHING, type Compiled, EVERYTHING } from './compiled.js'
import type { ParameterTypes } from './parameter-types.js'
import { compileRegex } from './regex.js'

export function compileTemplate(
  { source, flags }: Pattern,
  toRegex: (piece: string) => string,
  anchored = true,
): Compiled {
  const pieces = piecesOf(source)
  const body = pieces.map(toRegex).join(ANYTHING)
  const compiled = compileRegex({ syntax: 'regex', source: anchored ? `^(?:${body})$` : body, flags })
  if (pieces.length === 1) return compiled

  // The parts that are not known may be what makes it valid.
  return { regex: compiled.invalid ? EVERYTHING : compiled.regex, doubt: { cause: 'computed' } }
}

export function compileLiteral(pattern: Pattern): Compiled {
  return compileTemplate(pattern, escapeRegex)
}

/** Combines two readings of one pattern into one that matches what either does. */
export function matchEither(main: Compiled, other: Compiled): Compiled {
  if (other.invalid) return main
  if (main.invalid) return other
  return { ...main, regex: new RegExp(`${main.regex.source}|${other.regex.source}`, main.regex.flags) }
}

/** Gives the source of the regex of a parameter type that the project defines. */
export function findCustomType(name: string, { registry }: ParameterTypes): string | undefined {
  const type = registry.lookupByTypeName(name)
  return type && !type.builtin ? type.regexpStrings.join('|') : undefined
}
