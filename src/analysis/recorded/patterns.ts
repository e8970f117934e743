import type { MessageRules } from '../../frameworks/framework.js'
import type { Glue, ParameterTypeDefinition, Pattern, StepDefinition } from '../../model/definition.js'
import type { RecordedDefinition, RecordedRun, RecordedType } from '../../model/recording.js'
import type { MaybeText } from '../../model/text.js'
import { couldBe, fromPieces, piecesOf } from '../../model/text.js'

/** Turns what a runner has recorded into definitions, and compares its patterns with those of the source. */

/** A runner does not record a pattern quite as it is written: it may add or drop escapes, anchors, slashes and flags. */
export function keyOf(source: string): string {
  return source
    .replaceAll('\\', '')
    .replace(/^\/(.*)\/[a-z]*$/s, '$1')
    .replace(/^\^|\$$/g, '')
}

/** Says whether a pattern that is only partly known could turn out as the recorded one. */
export function couldBecome(partial: MaybeText, recorded: string): boolean {
  const pieces = keyOf(piecesOf(partial).join('\0')).split('\0')
  return couldBe(fromPieces(pieces), keyOf(recorded))
}

/** A runner with no rules of its own may have a plugin that writes messages. Its patterns are like those of its source. */
export function guessRules({ definitions }: Glue): MessageRules {
  const patterns = definitions.map(({ pattern }) => pattern)
  const { dialect, anchor } = patterns.find(({ syntax }) => syntax === 'regex') ?? patterns[0] ?? {}
  return { dialect, readRegex: ({ source }) => ({ source, anchor }) }
}

export function toDefinition(recorded: RecordedDefinition, run: RecordedRun, rules: MessageRules): StepDefinition {
  const { range, source, isRegex } = recorded
  const { dialect } = rules
  // The runner has accepted the expression, so a type that is not known here is no mistake.
  const pattern: Pattern = isRegex
    ? { syntax: 'regex', dialect, ...rules.readRegex(recorded, run) }
    : { syntax: 'expression', dialect, source, freeParameters: true }

  // The file may be out of date, so nothing in it can make a step ambiguous, or be the project's to tidy.
  return { range, keyword: 'Step', pattern, sourceText: source, certainty: 'conditional', external: true }
}

export function toParameterType(recorded: RecordedType, rules: MessageRules): ParameterTypeDefinition | undefined {
  if (rules.readType) return rules.readType(recorded)

  const { range, name, regexps } = recorded
  const patterns = regexps.map((source): Pattern => ({ syntax: 'regex', source, dialect: rules.dialect }))
  return { range, name, regexps: patterns, useForSnippets: false, conditional: true }
}
