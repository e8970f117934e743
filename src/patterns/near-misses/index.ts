import type { Pattern } from '../../model/definition.js'
import { compilePattern } from '../compile.js'
import type { Compiled } from '../compiled.js'
import type { MatchRules } from '../match-rules.js'
import type { ParameterTypes } from '../parameter-types.js'
import { watched } from '../watchdog.js'
import { listCures, readInOtherSyntaxes } from './other-syntax.js'
import { readAsPlainText, reveal } from './plain-text.js'
import type { Diagnosis, Reading, WrittenPattern } from './reading.js'
import { readPlaceholders, readWithoutSlips } from './slips.js'

/** How a runner reads its patterns. */
export interface Reader {
  types: ParameterTypes
  rules: MatchRules
}

/** A step, as it is written and as patterns are matched against it. */
export interface Subject {
  written: string
  text: string
}

function isWritten(pattern: Pattern): pattern is WrittenPattern {
  return typeof pattern.source === 'string' && pattern.syntax !== 'method'
}

/** A reading that the runner would refuse, or that is only partly known, proves nothing. */
function compileReading({ pattern }: Reading, types: ParameterTypes): RegExp | undefined {
  const { regex, invalid, doubt } = compilePattern(pattern, types)
  return invalid || doubt ? undefined : reveal(regex)
}

/**
 * Says why a pattern misses a step that it seems to be meant for, and what to do. Each reason is proved: the pattern,
 * read the other way, matches. That needs a watchdog.
 */
export function explainNearMiss(
  pattern: Pattern,
  compiled: Compiled,
  { written, text }: Subject,
  { types, rules }: Reader,
): Diagnosis | undefined {
  if (!isWritten(pattern) || compiled.stoppedOn !== undefined) return undefined

  // A reading that backtracks badly is stopped as its pattern would be.
  const fits = (regex: RegExp | undefined): boolean =>
    regex !== undefined && watched(compiled, text, () => regex.test(text))
  const readings = [
    ...readWithoutSlips(pattern),
    ...readPlaceholders(pattern, written),
    ...readAsPlainText(pattern, text, listCures(pattern, rules).regex ?? 'Put a parameter in its place.'),
    ...readInOtherSyntaxes(pattern, rules),
  ]
  const proved = readings.find((reading) => fits(compileReading(reading, types)))
  if (proved) return { reason: proved.reason, cure: proved.cure }

  const { regex, invalid, doubt } = compiled
  const differsInCase = !invalid && !doubt && !regex.ignoreCase && fits(new RegExp(regex, `${regex.flags}i`))
  return differsInCase
    ? { reason: 'It differs only in upper and lower case.', cure: 'Write both in the same way.' }
    : undefined
}

/** Says of a pattern that the runner refuses whether it is whole in another syntax, and what to do. */
export function explainRefusal(pattern: Pattern, { types, rules }: Reader): string | undefined {
  if (!isWritten(pattern)) return undefined

  // Much of what is refused is a valid regex by chance, so only one with a class or a wildcard counts.
  const isMeant = ({ pattern: { syntax, source } }: Reading): boolean =>
    syntax === 'regex' ? /\\[dwsS]|\.[*+]|\[\^/.test(source) : /\{\w+(:\w+)?\}/.test(source)
  const whole = readInOtherSyntaxes(pattern, rules).find(
    (reading) => isMeant(reading) && compileReading(reading, types),
  )
  return whole && `${whole.reason} ${whole.cure}`
}
