import { argument, namedArgument } from '../../evaluate/arguments.js'
import type { Evaluator } from '../../evaluate/evaluator.js'
import { handlerOfMember } from '../../evaluate/handlers.js'
import { type Call, is, textOf } from '../../evaluate/values.js'
import { DOTNET_REGEXES } from '../../languages/c-sharp/regex-dialect.js'
import type { Pattern, StepDefinition } from '../../model/definition.js'
import { type MaybeText, showText } from '../../model/text.js'
import { field } from '../../syntax/lowering.js'
import type { SourceFile } from '../../syntax/source-file.js'
import type { Member } from '../../syntax/syntax.js'
import { spanOf } from '../../syntax/tree-sitter.js'
import { escapeRegex } from '../../util/text.js'
import { nameOf } from '../shared/class-tests.js'

const WHOLE_REGEX = { syntax: 'regex', dialect: DOTNET_REGEXES, anchor: 'whole' } as const
const WORD = /\p{Lu}?\p{Ll}+|\p{Lu}|\d+/gu

/**
 * A method's name is a pattern of words in any case. A parameter's name in capitals, or `P0`, stands for its value.
 * See https://github.com/reqnroll/Reqnroll/blob/2ee23f4/Reqnroll/Bindings/StepDefinitionRegexCalculator.cs#L36-L68
 */
export function patternOfMethodName(methodName: string, parameterNames: readonly string[]): Pattern {
  // F# allows any text as a name, and the runner takes that for a regex.
  if (/[^\p{L}\p{N}\p{M}\p{Pc}]/u.test(methodName)) return { ...WHOLE_REGEX, source: methodName }

  const slots = parameterNames.flatMap((name, index) => [name.toUpperCase(), `P${index}`]).map(escapeRegex)
  const wording = methodName.replace(/^(Given|When|Then)_?/, '').replace(/Async$/, '')

  // The split keeps each slot, so slots are at the odd positions.
  const pieces = slots.length > 0 ? wording.split(new RegExp(`(${slots.join('|')})`)) : [wording]
  const parts = pieces.flatMap((piece, index) => (index % 2 === 1 ? ['(.*?)'] : (piece.match(WORD) ?? [])))
  return { ...WHOLE_REGEX, source: `\\W*${parts.join('\\W*')}\\W*`, flags: 'i' }
}

function readMethodName(file: SourceFile, method: Member): Pick<StepDefinition, 'pattern' | 'patternRange'> {
  const parameterNames = handlerOfMember(file, method)?.parameters.map(({ name }) => name) ?? []
  const declaration = file.nodesAt(method.start).find(({ type }) => type === 'method_declaration')
  const name = field(declaration, 'name')
  return {
    pattern: patternOfMethodName(nameOf(method), parameterNames),
    patternRange: name && file.rangeOf(spanOf(name)),
  }
}

/** See https://github.com/reqnroll/Reqnroll/blob/2ee23f4/Reqnroll/Bindings/CucumberExpressions/CucumberExpressionDetector.cs#L7-L26 */
function looksLikeRegex(text: string, isRegexOnly: boolean): boolean {
  if (/^\^|\$$/.test(text)) return true

  // Braces around a number are a quantifier, where there are no expressions.
  if (/\{\w*\}/.test(text)) return isRegexOnly && /\{\d/.test(text)
  return isRegexOnly || /\([^)]+[*+]\)|\.\*|\\\.|\\d\+/.test(text)
}

/** `isRegex` is set where the attribute says which syntax it has. */
export function patternOfText(source: MaybeText, isRegexOnly: boolean, isRegex?: boolean): Pattern {
  if (!(isRegex ?? looksLikeRegex(showText(source), isRegexOnly)))
    return { syntax: 'expression', source, dialect: DOTNET_REGEXES }

  // The runner puts a ^ in front, which gives a leading quantifier something to repeat.
  const startsWithQuantifier = typeof source === 'string' && /^[*+?]/.test(source)
  return { ...WHOLE_REGEX, source, ...(startsWithQuantifier && { asRegex: `^${source}` }) }
}

/** Reads the pattern of a step attribute. One that has none takes it from its method's name. */
export function readStepPattern(
  attribute: Call,
  method: Member,
  isRegexOnly: boolean,
  evaluator: Evaluator,
): Pick<StepDefinition, 'pattern' | 'patternRange'> {
  const value = argument(attribute, 0, 'regex', evaluator) ?? argument(attribute, 0, 'expression', evaluator)
  if (value === undefined) return readMethodName(attribute.file, method)

  const forced = namedArgument(attribute, 'ExpressionType', evaluator)
  const isRegex = is(forced, 'unknown') ? forced.path.at(-1) === 'RegularExpression' : undefined
  return { pattern: patternOfText(textOf(value), isRegexOnly, isRegex) }
}
