import type { Pattern } from '../../model/definition.js'
import { unique } from '../../util/collections.js'
import type { Reading, WrittenPattern } from './reading.js'

/** Some characters that mean more in a syntax than themselves. */
interface Construct {
  /** It finds them where they are not escaped. */
  finder: RegExp
  /** It completes "In this syntax, ". */
  meaning: string
  /** Writes one of them as plain text. It is absent where the syntax cannot. */
  escape?(character: string): string
}

interface Use {
  construct: Construct
  index: number
  written: string
}

/** Any of the uses may be meant as text, so each one doubles the readings. */
const MAX_USES = 7

const withBackslash = (character: string): string => `\\${character}`
const doubled = (character: string): string => character + character

const SLASH: Construct = {
  finder: /(?<!\\)\//g,
  meaning: 'a slash is an alternation between words',
  escape: withBackslash,
}
const BRACKETS = /(?<!\\)\([^()]*\)/g
const BRACES = /(?<![\\{])\{[^{}]*\}/g
const OPTIONAL_TEXT = 'brackets mark optional text'

const REGEX_CONSTRUCTS: Construct[] = [
  { finder: /(?<!\\)\((?!\?)[^()]*\)/g, meaning: 'brackets make a group', escape: withBackslash },
  { finder: /(?<!\\)\[[^[\]^\\]*\]/g, meaning: 'square brackets stand for one character', escape: withBackslash },
  { finder: /(?<!\\)\{\d+(,\d*)?\}/g, meaning: 'braces repeat what is before them', escape: withBackslash },
  { finder: /(?<![\\(*+])\?/g, meaning: 'a question mark makes what is before it optional', escape: withBackslash },
  { finder: /(?<![\\.\]]|\\\w)[+*]/g, meaning: 'a plus or a star repeats what is before it', escape: withBackslash },
  { finder: /(?<!\\)\$(?!$)/g, meaning: 'a dollar sign is the end of the text', escape: withBackslash },
]

const SYNTAXES: Partial<Record<Pattern['syntax'], { name: string; constructs: Construct[] }>> = {
  expression: {
    name: 'a Cucumber Expression',
    constructs: [
      SLASH,
      { finder: BRACKETS, meaning: OPTIONAL_TEXT, escape: withBackslash },
      { finder: BRACES, meaning: 'braces mark a parameter', escape: withBackslash },
    ],
  },
  regex: { name: 'a regex', constructs: REGEX_CONSTRUCTS },
  parse: {
    name: 'a parse format',
    constructs: [
      { finder: BRACES, meaning: 'braces mark a parameter', escape: doubled },
      { finder: /\{\{|\}\}/g, meaning: 'two braces stand for one', escape: doubled },
    ],
  },
  turnip: {
    name: "Turnip's syntax",
    constructs: [
      SLASH,
      { finder: BRACKETS, meaning: OPTIONAL_TEXT },
      { finder: /:\w+/g, meaning: 'a colon before a word marks a parameter' },
    ],
  },
  parkin: {
    name: "Parkin's syntax",
    constructs: [
      { ...SLASH, escape: undefined },
      { finder: BRACKETS, meaning: OPTIONAL_TEXT },
    ],
  },
  'vitest-cucumber': {
    name: 'a pattern with parameters',
    constructs: REGEX_CONSTRUCTS,
  },
}

/** Where a syntax has no escape, its characters are hidden from it as those of a private block. */
const PRIVATE_BLOCK = 0xf700

function hide(character: string): string {
  return character.replace(/[():/]/, () => String.fromCharCode(PRIVATE_BLOCK + character.charCodeAt(0)))
}

/** Turns what `readAsPlainText` has hidden back into plain text, in the regex that a reading is compiled to. */
export function reveal(regex: RegExp): RegExp {
  const show = (hidden: string): string => `\\x${(hidden.charCodeAt(0) - PRIVATE_BLOCK).toString(16)}`
  return new RegExp(regex.source.replace(/[\uf728-\uf73a]/g, show), regex.flags)
}

/** Lists each way to pick some of the items, the fewest first. */
function listSubsets<T>(items: T[]): T[][] {
  const all: T[][] = [[]]
  for (const item of items) all.push(...all.map((subset) => [...subset, item]))
  return all.slice(1).sort((a, b) => a.length - b.length)
}

/** The special characters of a use are its first and its last. */
function escapeUses(source: string, uses: Use[]): string {
  const characters = source.split('')
  for (const { construct, index, written } of uses)
    for (const place of [index, index + written.length - 1])
      characters[place] = (construct.escape ?? hide)(source.charAt(place))
  return characters.join('')
}

function describeCure({ syntax, source }: WrittenPattern, uses: Use[], asRegex: string): string {
  if (uses.some(({ construct }) => !construct.escape)) return `It has no escape for that. ${asRegex}`
  if (syntax === 'regex') return `To mean the text itself, write /${source}/.`
  return `To mean the text itself, write "${source}"${syntax === 'parse' ? '' : ', with each backslash doubled in an ordinary string'}.`
}

/** Reads as plain text the special characters of a pattern that a step has too. `asRegex` says how to write a regex. */
export function readAsPlainText(pattern: WrittenPattern, text: string, asRegex: string): Reading[] {
  const { name, constructs = [] } = SYNTAXES[pattern.syntax] ?? {}
  const isInText = ({ written }: Use): boolean => text.includes(written.startsWith('{') ? written : written.charAt(0))
  const uses = constructs
    .flatMap((construct) =>
      Array.from(pattern.source.matchAll(construct.finder), ({ 0: written, index }) => ({ construct, index, written })),
    )
    .filter(isInText)

  const choices = uses.length > MAX_USES ? [uses] : listSubsets(uses)
  return choices.map((chosen) => {
    const escaped = { ...pattern, source: escapeUses(pattern.source, chosen) }
    const meanings = unique(chosen.map(({ construct }) => construct.meaning)).join(', and ')
    return { pattern: escaped, reason: `In ${name}, ${meanings}.`, cure: describeCure(escaped, chosen, asRegex) }
  })
}
