import type { Compiled } from '../../patterns/compiled.js'
import { wordsOf } from '../../patterns/words.js'
import { escapeRegex } from '../../util/text.js'
import type { Literal } from './literals.js'

/** Reads a literal as a pattern, in whichever syntax it seems to have. */

/** A string with one of these is meant as a regex. */
const REGEX_SIGN = /^\^|\$$|\(\?|\.[*+]|\\[dwsS]|\[\^|\([^()]*\|/
/** These are the ways in which runners and their languages leave a place for a value. */
const PLACEHOLDER = /[$#]?\{[^{}]*\}|<[^<>\s]+>|(?<!\S)["']?[:$][a-z_]\w*["']?|%[sd]/i
const KEYWORD = /^(?:Given|When|Then|And|But) /

/** With fewer words than this beside its placeholders, a literal would fit steps by chance. */
const MIN_WORDS = 2

function translateRegex(source: string): string {
  return source
    .replace(/^\/(.*)\/[a-z]*$/s, '$1')
    .replace(/\(\?P?<[^=!>][^>]*>/g, '(')
    .replace(/\(\?[a-z]+\)|\\[AzZ]/g, '')
    .replace(/[$#]\{[^{}]*\}/g, '.+')
}

/** Brackets may be optional text, and slashes may part alternatives. */
function translateText(text: string): string {
  return text.replace(/\(([^()]*)\)|\p{L}+(?:\/\p{L}+)+|[^\p{L}\d ]/gu, (part, optional?: string) => {
    if (optional !== undefined) return `(?:${escapeRegex(part)}|${escapeRegex(optional)})?`
    return /\p{L}/u.test(part) ? `(?:${part}|${part.replaceAll('/', '|')})` : escapeRegex(part)
  })
}

/** Gives the words that a literal spells out, without its placeholders and escapes. */
export function plainWordsOf(text: string): string[] {
  const plain = text.replace(/\\[a-z]|\(\?P?<\w+>|\[[^\]]*\]/gi, ' ').split(PLACEHOLDER)
  return wordsOf(plain.join(' '))
}

/** It is undefined for a literal that is no pattern. */
export function compileLoosely({ text, isRegex }: Literal): Compiled | undefined {
  const isLikeRegex = isRegex || REGEX_SIGN.test(text)
  const pieces = text.replace(KEYWORD, '').split(PLACEHOLDER)
  if ((isLikeRegex || pieces.length > 1) && plainWordsOf(text).length < MIN_WORDS) return undefined

  const source = isLikeRegex ? translateRegex(text) : pieces.map(translateText).join('.+')
  try {
    return { regex: new RegExp(`^(?:${source}):?$`, 'i') }
  } catch (error) {
    if (error instanceof SyntaxError) return undefined
    throw error
  }
}
