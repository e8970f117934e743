import type { Pattern } from '../../model/definition.js'
import type { MatchRules } from '../match-rules.js'
import type { Reading, WrittenPattern } from './reading.js'

type Syntax = Pattern['syntax']
type Cures = NonNullable<MatchRules['syntaxCures']>

const NAMES: Partial<Record<Syntax, string>> = {
  literal: 'literal text',
  regex: 'a regex',
  expression: 'a Cucumber Expression',
  parse: 'a parse format',
  turnip: "Turnip's syntax",
  parkin: "Parkin's syntax",
  'vitest-cucumber': 'a Cucumber Expression',
}

/** A pattern is read in another syntax only if it has a sign of that, since almost any text is a regex. */
const SIGNS: [Syntax, RegExp][] = [
  ['parse', /\{\w*(:[^{}]+)?\}/],
  ['expression', /\{([a-zA-Z_][\w-]*)?\}|\w\(\w+\)|\w\/\w/],
  ['regex', /\\[dwsS.(]|\.[*+]|\[\^|\][*+]|\(\?|^\^|\$$|\([^()]*\||^\/.*\/$|\w\?/],
  ['turnip', /(^|[\s"]):[a-z]\w*/i],
]

/** In JavaScript, a regex literal is a regex, and a string is not. */
const SCRIPT_CURES: Cures = { regex: 'Write it as a regex literal.', expression: 'Write it as a string.' }

/** Gives the syntaxes that a pattern's runner has, each with how to have a pattern read in it. */
export function listCures({ syntax, dialect }: Pattern, { syntaxCures }: MatchRules): Cures {
  if (syntaxCures) return syntaxCures
  if (dialect) return {}
  if (syntax === 'parkin') return { regex: SCRIPT_CURES.regex }
  return syntax === 'expression' || syntax === 'regex' ? SCRIPT_CURES : {}
}

function convert({ source, syntax: own, flags, dialect }: WrittenPattern, syntax: Syntax): WrittenPattern {
  if (syntax !== 'regex') return { syntax, source: own === 'regex' ? source.replace(/^\^|\$$/g, '') : source, dialect }

  // Python's named groups are the one thing that is common in such a pattern, and that JavaScript lacks.
  const bare = source.replace(/^\/(.*)\/$/s, '$1')
  if (dialect) return { syntax, source: bare, dialect, anchor: 'whole' }
  return { syntax, source: `^(?:${bare.replaceAll('(?P<', '(?<')})$`, flags: flags?.includes('i') ? 'i' : '' }
}

/** Reads a pattern in each other syntax that it looks like. Those that the runner has come first. */
export function readInOtherSyntaxes(pattern: WrittenPattern, rules: MatchRules): Reading[] {
  const own = NAMES[pattern.syntax]
  const alike = SIGNS.filter(([syntax, sign]) => NAMES[syntax] !== own && sign.test(pattern.source)).map(
    ([syntax]) => syntax,
  )
  const cures = listCures(pattern, rules)
  const isOffered = (syntax: Syntax): boolean => syntax in cures

  // Any `{name}` is a field of a parse format, so only a type after a colon shows that one was meant.
  const others = alike.filter((syntax) => !isOffered(syntax) && (syntax !== 'parse' || /\{\w*:/.test(pattern.source)))

  return [...alike.filter(isOffered), ...others].map((syntax) => {
    const cure = cures[syntax] ?? `Rewrite it as ${own}.`
    return {
      pattern: convert(pattern, syntax),
      reason: `It is written like ${NAMES[syntax]}, but is read as ${own}.`,
      cure,
    }
  })
}
