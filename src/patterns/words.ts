import type { AST } from '@eslint-community/regexpp'
import { isStackOverflow } from '../syntax/overflow.js'
import type { Compiled } from './compiled.js'
import { syntaxOf } from './regex-syntax.js'

/** Scripts from U+2E80 on are written without spaces, so each of their characters is a word. */
const WORD = /[0-9A-Z\x80-\u2e7f]+|[\u2e80-\uffff]/g
const FIRST_UNSPACED = '\u2e80'

/** This stands in an outline for text that is not known. */
const UNKNOWN = '\x01'
/** This stands in an outline for a place where no word can go on. */
const BREAK = ' '

/** Gives the same result for any two texts that a case-insensitive regex takes as equal. */
function fold(text: string): string {
  return text.toLowerCase().toUpperCase()
}

export function wordsOf(text: string): string[] {
  return fold(text).match(WORD) ?? []
}

/** Says whether a file, given by its words, has most of those that a pattern for a step would spell out. */
export function hasMostWords(known: ReadonlySet<string>, stepText: string): boolean {
  const words = wordsOf(stepText.replace(/"[^"]*"|\d+/g, ' '))
  const found = words.filter((word) => known.has(word) || known.has(word.replace(/E?S$/, '')))
  return found.length * 2 > words.length || words.length === 0
}

/** The engine keeps an integer of this size without an allocation. */
const SMALL_INTEGER_MASK = 0x3fffffff

function addToHash(hash: number, code: number): number {
  return (Math.imul(hash, 31) + code) & SMALL_INTEGER_MASK
}

/** Two words may share a hash, which only makes for one more pattern to try. */
export function hashOf(word: string): number {
  let hash = 0
  for (let at = 0; at < word.length; at++) hash = addToHash(hash, word.charCodeAt(at))
  return hash
}

const LAST_ASCII = 0x7f

/** Gives the code of an ASCII digit or of a letter's capital, and 0 for any other character. */
function foldAscii(code: number): number {
  const isSmallLetter = code >= 0x61 && code <= 0x7a
  if (isSmallLetter) return code - 0x20

  const isCapitalOrDigit = (code >= 0x41 && code <= 0x5a) || (code >= 0x30 && code <= 0x39)
  return isCapitalOrDigit ? code : 0
}

/** Gives the same as `wordsOf(text).map(hashOf)`. It runs for every step, so for ASCII it makes no strings. */
export function wordHashesOf(text: string): number[] {
  const hashes: number[] = []
  let hash = 0
  let isInWord = false

  for (let at = 0; at < text.length; at++) {
    const written = text.charCodeAt(at)
    if (written > LAST_ASCII) return wordsOf(text).map(hashOf)

    const code = foldAscii(written)
    if (code) hash = addToHash(isInWord ? hash : 0, code)
    else if (isInWord) hashes.push(hash)
    isInWord = code !== 0
  }

  if (isInWord) hashes.push(hash)
  return hashes
}

function isWordCharacter(character: string): boolean {
  return /[0-9A-Z\x80-\u2e7f]/.test(fold(character))
}

/** Gives the literal text of a regex, with a mark for each part that varies. */
function outline(alternatives: AST.Alternative[]): string {
  const outlines = alternatives.map(({ elements }) => elements.map(outlineElement).join(''))
  if (outlines.length === 1) return outlines[0] as string

  const edge = (at: number): string => (outlines.every((choice) => breaksAt(choice, at)) ? BREAK : '')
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

/** What every text has that a pattern matches. */
export interface Needs {
  /** These are whole words, in the order in which a text has them. */
  words: string[]
  /** These are pieces of words. */
  fragments: string[]
}

function outlineOf(compiled: Compiled): string {
  if (compiled.pieces) return compiled.pieces.join(UNKNOWN)

  const { regex } = compiled
  try {
    // A regex without anchors may start and end in the middle of a word.
    return `${UNKNOWN}${outline(syntaxOf(regex).alternatives)}${UNKNOWN}`
  } catch (error) {
    // A regex that cannot be taken apart needs no word, so it is tried on every step.
    if (error instanceof SyntaxError || isStackOverflow(error)) return ''
    throw error
  }
}

export function needsOf(compiled: Compiled): Needs {
  const needs: Needs = { words: [], fragments: [] }
  const text = fold(outlineOf(compiled))

  for (const { 0: word, index } of text.matchAll(WORD)) {
    const isWhole = word >= FIRST_UNSPACED || (text[index - 1] !== UNKNOWN && text[index + word.length] !== UNKNOWN)
    if (isWhole) needs.words.push(word)
    else needs.fragments.push(word)
  }
  return needs
}
