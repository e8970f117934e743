import { type CodeStyle, PLAIN_STYLE } from '../../../editing/style.js'
import type { Pattern, StepDefinition } from '../../../model/definition.js'
import { keywordOf, type Step, type StepKind } from '../../../model/feature.js'
import { TODO_WORDS } from '../../../model/repair.js'
import { type MaybeText, piecesOf } from '../../../model/text.js'
import type { ParameterTypes } from '../../../patterns/parameter-types.js'
import { type Suggestion, suggestExpression } from '../../../patterns/suggest.js'
import { quoteString } from '../../../syntax/strings.js'
import { escapeRegex } from '../../../util/text.js'

// These are the parts that the snippets of several languages share.

export interface Slot {
  name: string
  type: 'number' | 'quoted' | 'any'
}

export interface SnippetInput {
  step: Step
  /** The step's text, with its placeholders filled. */
  text: string
  /** The text, with a slot for each argument. */
  parts: (string | Slot)[]
  suggestion: Suggestion
  /** The words from which to make the name of a function. */
  words: string[]
  /** What registers it: `Given`, `steps.When`, `ctx.Step`. */
  callee: string
  style?: CodeStyle
  /** The files that hold the suite's definitions. */
  files: string[]
  /** The definitions that the step runs with. */
  definitions: StepDefinition[]
  /** The definition that the snippet will follow. */
  beside?: StepDefinition
}

export interface Snippet {
  /** It is indented by spaces, or in Go by tabs. */
  code: string
  /** What it matches. */
  pattern: Pattern
  kind?: StepKind
}

const ARGUMENT = /("[^"]*"|(?<![\w.:/-])\d{1,9}(?![\w.:/-]))/

/** Gives the words of a text that can stand in a name. */
export function nameWords(text: string, fallback = 'step'): string[] {
  const plain = text.normalize('NFD').replace(/\p{M}|'/gu, '')
  return plain.toLowerCase().match(/[a-z][a-z\d]*/g) ?? [fallback]
}

/**
 * Collects what a snippet is made from. `wording` has an unknown part where any text may stand. With `exact`, not even
 * numbers and quoted texts become arguments.
 */
export function snippetInput(
  step: Step,
  text: string,
  types: ParameterTypes,
  { wording = text, exact = false }: { wording?: MaybeText; exact?: boolean } = {},
): Omit<SnippetInput, 'files' | 'definitions'> {
  let count = 0
  const slot = (type: Slot['type']): Slot => ({ name: `arg${++count}`, type })

  // Splitting leaves the arguments at the odd positions.
  const toPart = (text: string, index: number): string | Slot => {
    if (index % 2 === 0) return text
    return slot(text.startsWith('"') ? 'quoted' : 'number')
  }
  const parts = piecesOf(wording).flatMap((piece, position) => [
    ...(position > 0 ? [slot('any')] : []),
    ...(exact ? [piece] : piece.split(ARGUMENT).map(toPart)),
  ])

  const words = nameWords(parts.filter((part) => typeof part === 'string').join(' '))
  return {
    step,
    text,
    parts,
    words,
    suggestion: suggestExpression(wording, exact ? undefined : types),
    callee: keywordOf(step.kind),
  }
}

export const TODO_TEXT = `"${TODO_WORDS}"`

export function doubleQuoted(text: string): string {
  return quoteString(text, '"')
}

/** Puts a text in the quotes of the file that it goes into. */
export function quoted(text: string, { style = PLAIN_STYLE }: { style?: CodeStyle }): string {
  return quoteString(text, style.quote)
}

export function slotsOf({ parts }: Pick<SnippetInput, 'parts'>): Slot[] {
  return parts.filter((part) => typeof part !== 'string')
}

/** Writes a pattern for a step, from how its syntax escapes text and marks an argument. */
export function patternFor(
  { parts }: Pick<SnippetInput, 'parts'>,
  plain: (text: string) => string,
  slot: (slot: Slot) => string,
): string {
  return parts.map((part) => (typeof part === 'string' ? plain(part) : slot(part))).join('')
}

/** `named` opens the group of a slot. */
export function regexFor(input: Pick<SnippetInput, 'parts'>, named = (_: Slot): string => '('): string {
  const body = patternFor(
    input,
    (text) => escapeRegex(text).replace(/[\n\u2028\u2029]/g, '\\s'),
    (slot) =>
      ({ number: `${named(slot)}\\d+)`, quoted: `"${named(slot)}[^"]*)"`, any: `${named(slot)}.*)` })[slot.type],
  )
  return `^${body}$`
}

/** Writes a Cucumber Expression, or a regex beside a regex, since older runners know nothing else. */
export function expressionOrRegex(input: SnippetInput, dialect: Pattern['dialect']): Pattern & { source: string } {
  return input.beside?.pattern.syntax === 'regex'
    ? { syntax: 'regex', source: regexFor(input), dialect }
    : { syntax: 'expression', source: input.suggestion.expression, dialect }
}

export function pascalCase(words: string[]): string {
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')
}

/** Writes the parameters for a step's pattern and its table or doc string, each as `format(name, type)`. */
export function typedParameters(
  input: SnippetInput,
  { syntax }: Pattern,
  types: Record<'int' | 'number' | 'string' | 'table', string>,
  format: (name: string, type: string) => string,
): string[] {
  const { step, suggestion } = input
  const own =
    syntax === 'expression'
      ? suggestion.parameters.map(({ name, type }) => types[/^int\d*$/.test(name) ? 'int' : type])
      : slotsOf(input).map(({ type }) => types[type === 'number' ? 'int' : 'string'])
  return [
    ...own.map((type, index) => format(`arg${index + 1}`, type)),
    ...(step.table ? [format('table', types.table)] : []),
    ...(step.docString === undefined ? [] : [format('docString', types.string)]),
  ]
}

/** Takes `base` as a name, with a number after it if the text has that name already. */
export function freeName(base: string, text: string, taken: Set<string>): string {
  const isFree = (name: string): boolean => !taken.has(name) && !text.includes(name)
  let name = base
  for (let count = 2; !isFree(name); count++) name = `${base}${count}`
  taken.add(name)
  return name
}
