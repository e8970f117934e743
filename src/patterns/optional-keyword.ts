import type { Pattern } from '../model/definition.js'
import { fromPieces, piecesOf } from '../model/text.js'
import type { Compiled } from './compiled.js'

/** Compiles a pattern whose first word is a keyword that the step's text may lack. */
export function compileWithOptionalKeyword(
  pattern: Pattern,
  keyword: string,
  compile: (pattern: Pattern) => Compiled,
): Compiled {
  const [start = '', ...rest] = piecesOf(pattern.source)
  const withStart = (text: string): Pattern => ({ ...pattern, source: fromPieces([text, ...rest]) })

  if (pattern.syntax === 'regex') {
    // A regex without an anchor is searched for. Where its keyword is left out, it has to match from the start.
    const optional = start.startsWith('^') ? `(?:${keyword} )?` : `(?:${keyword} |^)`
    return compile(withStart(start.replace(`${keyword} `, optional)))
  }

  const whole = compile(pattern)
  const bare = compile(withStart(start.slice(keyword.length + 1)))
  return {
    regex: new RegExp(whole.regex.source.replace(`^${keyword} `, `^(?:${keyword} )?`), whole.regex.flags),
    doubt: whole.doubt,
    invalid: whole.invalid,
    expression: whole.expression && {
      source: whole.expression.source,
      match: (text) => whole.expression?.match(text) ?? bare.expression?.match(text) ?? null,
    },
  }
}
