import type { AST } from '@eslint-community/regexpp'
import type { Compiled } from './compiled.js'
import { syntaxOf } from './regex-syntax.js'

/** Scripts from U+2E80 on are written without spaces, so each of their characters is a word. */
const WORD = /[0-9A-Z\x80-\u2e7f]+|[\u2e80-\uffff]/g
/** Stand in an outline for text that is not known, and for a place where no word can go on. */
const UNKNOWN = '\x01'
const BREAK = ' '

/** Equal for any two texts that a case-insensitive regex takes as equal. */
function fold(text: string): string {
  return text.toLowerCase().toUpperCase()
}

export function wordsOf(text: string): string[] {
  return fold(text).match(WORD) ?? []
}

const step = (hash: number, code: number): number => (Math.imul(hash, 31) + code) & 0x3fffffff

/** Small enough to be a plain integer. Two words may share one, which only makes for one more pattern to try. */
export function hashOf(word: string): number {
  let hash = 0
  for (let at = 0; at < word.length; at++) hash = step(hash, word.charCodeAt(at))
  return hash
}

/** As `wordsOf(text).map(hashOf)`. It runs for every step, so for ASCII it makes no strings. */
export function wordHashesOf(text: string): number[] {
  const hashes: number[] = []
  let hash = -1
  for (let at = 0; at <= text.length; at++) {
    const written = at < text.length ? text.charCodeAt(at) : 0
    if (written > 0x7f) return wordsOf(text).map(hashOf)
    const code = written >= 0x61 && written <= 0x7a ? written - 0x20 : written
    if ((code >= 0x41 && code <= 0x5a) || (code >= 0x30 && code <= 0x39)) hash = step(Math.max(hash, 0), code)
    else if (hash >= 0) {
      hashes.push(hash)
      hash = -1
    }
  }
  return hashes
}

function isWordCharacter(character: string): boolean {
  return /[0-9A-Z\x80-\u2e7f]/.test(fold(character))
}

/** The literal text of a regex, with a mark for each part that varies. */
function outline(alternatives: AST.Alternative[]): string {
  const outlines = alternatives.map(({ elements }) => elements.map(outlineElement).join(''))
  if (outlines.length === 1) return outlines[0] as string
  const edge = (at: number): string => (outlines.every((each) => breaksAt(each, at)) ? BREAK : '')
  return `${edge(0)}${UNKNOWN}${edge(-1)}`
}

function breaksAt(text: string, at: number): boolean {
  const character = text.at(at)
  return character !== undefined && character !== UNKNOWN && !isWordCharacter(character)
}

function outlineElement(element: AST.Element): string {
  switch (element.type) {
    case 'Character':
      return String.fromCodePoint(element.value)
    case 'Assertion':
      return element.kind === 'start' || element.kind === 'end' ? BREAK : ''
    case 'Group':
    case 'CapturingGroup':
      return outline(element.alternatives)
    case 'Quantifier':
      return element.min > 0 && outlineElement(element.element) === BREAK ? BREAK : UNKNOWN
    default:
      return UNKNOWN
  }
}

export interface Needs {
  /** Whole words that every matching text has. */
  words: string[]
  /** Pieces of words that it has. */
  fragments: string[]
}

function outlineOf(compiled: Compiled): string {
  if (compiled.pieces) return compiled.pieces.join(UNKNOWN)
  const { regex } = compiled
  try {
    // A regex without anchors may start and end in the middle of a word.
    return `${UNKNOWN}${outline(syntaxOf(regex).alternatives)}${UNKNOWN}`
  } catch {
    return ''
  }
}

/** Its words are in the order in which a text has them. */
export function needsOf(compiled: Compiled): Needs {
  const needs: Needs = { words: [], fragments: [] }
  const text = fold(outlineOf(compiled))
  WORD.lastIndex = 0
  for (let match = WORD.exec(text); match; match = WORD.exec(text)) {
    const { 0: word, index } = match
    const isWhole = word >= '\u2e80' || (text[index - 1] !== UNKNOWN && text[index + word.length] !== UNKNOWN)
    ;(isWhole ? needs.words : needs.fragments).push(word)
  }
  return needs
}
