import { type AST, RegExpParser } from '@eslint-community/regexpp'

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

const parser = new RegExpParser()

export interface Needs {
  /** Whole words that every matching text has. */
  words: string[]
  /** Pieces of words that it has. */
  fragments: string[]
}

export function needsOf(regex: RegExp): Needs {
  const needs: Needs = { words: [], fragments: [] }
  let text: string
  try {
    const flags = { unicode: regex.unicode, unicodeSets: regex.flags.includes('v') }
    // A regex without anchors may start and end in the middle of a word.
    text = fold(`${UNKNOWN}${outline(parser.parsePattern(regex.source, 0, undefined, flags).alternatives)}${UNKNOWN}`)
  } catch {
    return needs
  }
  for (const { 0: word, index } of text.matchAll(WORD)) {
    const isWhole = word >= '\u2e80' || (text[index - 1] !== UNKNOWN && text[index + word.length] !== UNKNOWN)
    ;(isWhole ? needs.words : needs.fragments).push(word)
  }
  return needs
}
