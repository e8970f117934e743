/** Looks out for syntax that a regex's own language may refuse. The translation goes on, to find what was meant. */

import type { RegexConstruct } from '../../model/definition.js'
import type { Scanner } from './scanner.js'

/** These constructs are known by how they start. More digits after a backslash may be an octal number. */
const OPENINGS: [RegexConstruct, RegExp][] = [
  ['lookaround', /\(\?<?[=!]/y],
  ['atomicGroup', /\(\?>/y],
  ['commentGroup', /\(\?#/y],
  ['specialGroup', /\((?:\?[(|&\d]|\*)/y],
  ['backreference', /\\[1-9](?!\d)|\(\?P=\w+\)|\\k<\w+>/y],
  ['bareBrace', /(?<!\\b\s*)\{(?!\s*[\d#])/y],
]

/** Looks at what comes next, where a character, a class or a group can start. */
export function checkAtom(scanner: Scanner): void {
  const { next = '' } = scanner
  if ('*+?'.includes(next)) scanner.refuse('nothingToRepeat', next)
  if (!'(\\{'.includes(next)) return

  for (const [construct, opening] of OPENINGS) {
    const written = scanner.peek(opening)?.[0]
    if (written) scanner.meet(construct, written)
  }
  scanner.checkEscape()
}

interface Quantifier {
  /** It is `*`, `+`, `?` or a count in braces. */
  count: string
  /** It is `?` for a lazy one, and `+` for a possessive one. */
  manner?: string
  /** It follows no other quantifier. */
  isFirst: boolean
  isInLookbehind: boolean
}

export function checkQuantifier(scanner: Scanner, { count, manner, isFirst, isInLookbehind }: Quantifier): void {
  if (manner === '+') scanner.meet('possessiveQuantifier', `${count}+`)
  if (!isFirst) scanner.meet('stackedQuantifier', count)
  if (!isFirst && !count.startsWith('{')) scanner.meet('stackedSymbol', count)

  const [, least, most] = /^\{(\d*),(\d+)\}$/.exec(count) ?? []
  if (Number(least) > Number(most)) scanner.meet('backwardCount', count)
  if (!isInLookbehind) return

  if (/^[*+]$|,\}/.test(count)) scanner.meet('endlessLookbehind', count)
  else if (count === '?' || Number(least) < Number(most)) scanner.meet('variableLookbehind', count)
}

export function checkGroupName(scanner: Scanner, opening: string, isRepeated: boolean): void {
  if (opening.startsWith('(?P')) scanner.meet('nameWithP', opening)
  else scanner.meet(opening.endsWith("'") ? 'quotedName' : 'nameWithoutP', opening)
  if (opening.includes('_')) scanner.meet('nameWithUnderscore', opening)

  // PCRE's flag `J` allows a name to be repeated.
  if (isRepeated && !scanner.flags.includes('J')) scanner.meet('repeatedName', opening)
}
