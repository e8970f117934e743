import { quoteString } from '../languages/strings.js'
import { escapeRegex } from '../model/text.js'
import type { SnippetInput } from './framework.js'
import { TODO_MARKER } from './step-comments.js'

/** Parts that the snippets of several languages share. */

export const TODO_TEXT = `"${TODO_MARKER}: implement this step"`

export function doubleQuoted(text: string): string {
  return quoteString(text, '"')
}

/** A step cut at its quoted texts and numbers. Those are at the odd indexes. */
function piecesOf(text: string): string[] {
  return text.split(/("[^"]*"|(?<![\w.])\d+(?![\w.]))/)
}

export interface Slot {
  name: string
  isNumber: boolean
}

/** Writes a pattern for a step, from how its syntax escapes text and marks an argument. */
export function patternFor(
  text: string,
  plain: (text: string) => string,
  slot: (slot: Slot) => string,
): { pattern: string; slots: Slot[] } {
  const slots: Slot[] = []
  const parts = piecesOf(text).map((piece, index) => {
    if (index % 2 === 0) return plain(piece)
    slots.push({ name: `arg${slots.length + 1}`, isNumber: !piece.startsWith('"') })
    return slot(slots.at(-1) as Slot)
  })
  return { pattern: parts.join(''), slots }
}

export function regexFor(text: string): ReturnType<typeof patternFor> {
  const { pattern, slots } = patternFor(
    text,
    (piece) => escapeRegex(piece).replace(/[\n\u2028\u2029]/g, '\\s'),
    ({ isNumber }) => (isNumber ? '(\\d+)' : '"([^"]*)"'),
  )
  return { pattern: `^${pattern}$`, slots }
}

/** The words of a step that can stand in a function's name. */
export function nameWords({ text }: SnippetInput): string[] {
  const plain = piecesOf(text)
    .filter((_, index) => index % 2 === 0)
    .join(' ')
  return (
    plain
      .normalize('NFD')
      .replace(/\p{M}|'/gu, '')
      .toLowerCase()
      .match(/[a-z][a-z\d]*/g) ?? ['step']
  )
}

export function pascalCase(words: string[]): string {
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')
}

/** The parameters for a step's expression and its table or doc string, each as `format(name, type)`. */
export function typedParameters(
  { step, suggestion }: SnippetInput,
  types: Record<'int' | 'number' | 'string' | 'table', string>,
  format: (name: string, type: string) => string,
): string[] {
  return [
    ...suggestion.parameters.map(({ name, type }, index) =>
      format(`arg${index + 1}`, types[/^int\d*$/.test(name) ? 'int' : type]),
    ),
    ...(step.table ? [format('table', types.table)] : []),
    ...(step.docString === undefined ? [] : [format('docString', types.string)]),
  ]
}
