import type { AST } from '@eslint-community/regexpp'
import type { Pattern } from '../model/definition.js'
import { slotsIn } from './arguments.js'
import { groupsOf, syntaxOf } from './regex-syntax.js'

/** Each element costs a match of all those before it, so a longer regex is not taken apart. */
const MAX_ELEMENTS = 400

const STARTS_WITH_LETTER = /^[\p{L}\d]/u

/** Lists the parts of a regex in a row, with plain groups opened. Gives undefined where it has alternatives. */
function listElements(alternatives: AST.Alternative[]): AST.Element[] | undefined {
  const [only, other] = alternatives
  if (!only || other) return undefined
  return only.elements.flatMap(
    (element) => (element.type === 'Group' && listElements(element.alternatives)) || [element],
  )
}

function characterOf(element: AST.Element | undefined): string {
  return element?.type === 'Character' ? String.fromCodePoint(element.value) : ''
}

function readLeadingText(elements: AST.Element[]): string {
  const end = elements.findIndex(({ type }) => type !== 'Character')
  return (end < 0 ? elements : elements.slice(0, end)).map(characterOf).join('')
}

/** Finds the first element that fails, and how far those before it reach in the text. */
function findFailure(elements: AST.Element[], flags: string, text: string): { index: number; offset: number } {
  const reachOf = (count: number): number | undefined => {
    const sources = elements.slice(0, count).map(({ raw }) => raw)
    const match = new RegExp(sources.join(''), flags).exec(text)
    return match ? match.index + match[0].length : undefined
  }
  const isLetterAt = (index: number): boolean => STARTS_WITH_LETTER.test(characterOf(elements[index]))
  const isInsideWord = (index: number): boolean =>
    isLetterAt(index - 1) && (isLetterAt(index) || STARTS_WITH_LETTER.test(text.slice(reachOf(index))))

  // A word is shown whole, not from the letter that differs.
  let index = elements.findIndex((_, last) => reachOf(last + 1) === undefined)
  while (index > 0 && isInsideWord(index)) index--
  return { index, offset: reachOf(index) ?? 0 }
}

/** Names what the element at an index wants, as the author of the pattern wrote it where that is known. */
function describeWanted(pattern: Pattern, syntax: AST.Pattern, elements: AST.Element[], index: number): string {
  const element = elements[index]
  if (element?.type === 'Assertion' && element.kind === 'end') return 'the end'

  const literal = readLeadingText(elements.slice(index))
  if (literal) return `"${literal}"`

  const outerGroups = groupsOf(syntax).filter(({ isOuter }) => isOuter)
  const slot = slotsIn(pattern)[outerGroups.findIndex(({ node }) => node === element)]
  return `${slot?.written ?? element?.raw}`
}

/** Says, in a sentence, where a pattern's regex stops matching a text. */
export function whyNoMatch(pattern: Pattern, regex: RegExp, text: string): string {
  if (!regex.ignoreCase && new RegExp(regex, `${regex.flags}i`).test(text))
    return 'It differs only in upper and lower case.'

  const syntax = syntaxOf(regex)
  const elements = listElements(syntax.alternatives)
  if (!elements || elements.length > MAX_ELEMENTS) return 'None of its alternatives matches.'

  const { index, offset } = findFailure(elements, regex.flags, text)
  const start = offset > 0 ? `After "${text.slice(0, offset)}" it wants` : 'It wants to start with'
  const found = offset < text.length ? `has "${text.slice(offset)}"` : 'ends'
  return `${start} ${describeWanted(pattern, syntax, elements, index)}, but the step ${found}.`
}
