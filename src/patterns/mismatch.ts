import type { AST } from '@eslint-community/regexpp'
import type { Pattern } from '../model/definition.js'
import { slotsIn } from './arguments.js'
import { groupsOf, syntaxOf } from './regex-syntax.js'

const MAX_ELEMENTS = 400

/** The parts of a regex in a row, with plain groups opened. */
function elementsOf(alternatives: AST.Alternative[]): AST.Element[] | undefined {
  const [only, other] = alternatives
  return only && !other
    ? only.elements.flatMap((each) => (each.type === 'Group' && elementsOf(each.alternatives)) || [each])
    : undefined
}

function lettersOf(elements: AST.Element[]): string {
  const end = elements.findIndex(({ type }) => type !== 'Character')
  return elements
    .slice(0, end < 0 ? undefined : end)
    .map((each) => (each.type === 'Character' ? String.fromCodePoint(each.value) : ''))
    .join('')
}

/** Where a pattern's regex stops matching a text, as a sentence. */
export function whyNoMatch(pattern: Pattern, regex: RegExp, text: string): string {
  if (!regex.ignoreCase && new RegExp(regex, `${regex.flags}i`).test(text))
    return 'It differs only in upper and lower case.'
  const syntax = syntaxOf(regex)
  const elements = elementsOf(syntax.alternatives)
  if (!elements || elements.length > MAX_ELEMENTS) return 'None of its alternatives matches.'
  const reach = (count: number): number | undefined => {
    const source = elements
      .slice(0, count)
      .map(({ raw }) => raw)
      .join('')
    const match = new RegExp(source, regex.flags).exec(text)
    return match ? match.index + match[0].length : undefined
  }
  let failed = elements.findIndex((_, index) => reach(index + 1) === undefined)
  // A word is shown whole, not from the letter that differs.
  const isLetter = (each: AST.Element | undefined): boolean =>
    each?.type === 'Character' && /[\p{L}\d]/u.test(String.fromCodePoint(each.value))
  while (
    failed > 0 &&
    isLetter(elements[failed - 1]) &&
    (isLetter(elements[failed]) || /^[\p{L}\d]/u.test(text.slice(reach(failed))))
  )
    failed--
  const element = elements[failed]
  const position = reach(failed) ?? 0
  const outer = groupsOf(syntax).filter(({ isOuter }) => isOuter)
  const slot = slotsIn(pattern)[outer.findIndex(({ node }) => node === element)]
  const letters = lettersOf(elements.slice(failed))
  const wanted =
    element?.type === 'Assertion' && element.kind === 'end'
      ? 'the end'
      : letters
        ? `"${letters}"`
        : (slot?.written ?? element?.raw)
  const start = position > 0 ? `After "${text.slice(0, position)}" it wants` : 'It wants to start with'
  return `${start} ${wanted}, but the step ${position < text.length ? `has "${text.slice(position)}"` : 'ends'}.`
}
