import { MAX_CODE_POINT } from '../../syntax/strings.js'
import { unique } from '../../util/collections.js'
import { escapeRegex } from '../../util/text.js'
import { findNamedSet, findPropertySet } from './named-sets.js'
import { HOLE, InvalidRegexError, type Scanner, UntranslatableRegexError } from './scanner.js'

/** Translates single characters, escapes and character classes. */

/** A character, or a set that is written as the inside of a class. */
type Item = { char: string } | { set: string; negated?: boolean }

const ANY_CHARACTER = '\\s\\S'
const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', f: '\f', v: '\v', a: '\x07', e: '\x1b' }
const SHORTHANDS: Record<string, string> = { d: 'digit', w: 'word', s: 'space' }

function widenToAnyCharacter(scanner: Scanner, construct: string): string {
  return scanner.widen(construct, ANY_CHARACTER)
}

/** Reads an escape that gives a character by its number. */
function readCodePoint(scanner: Scanner): Item | undefined {
  const [written, braced, byte, unit, octal] =
    scanner.take(/\\(?:[xu]\{([\da-f]+)\}|x([\da-f]{2})|u([\da-f]{4})|(0[0-7]{0,2}))/iy) ?? []
  if (!written) return undefined

  const code = octal ? Number.parseInt(octal, 8) : Number.parseInt(braced ?? byte ?? unit ?? '', 16)
  if (code > MAX_CODE_POINT) throw new UntranslatableRegexError(`${written} is no character`)
  return { char: String.fromCodePoint(code) }
}

/** Reads `\d`, `\w`, `\s` or `\h`. A capital negates it. */
function readShorthand(scanner: Scanner): Item | undefined {
  const letter = scanner.take(/\\([dwsh])/iy)?.[1]
  if (!letter) return undefined

  const lower = letter.toLowerCase()
  const name = SHORTHANDS[lower] ?? (scanner.dialect.hexDigitEscape ? 'xdigit' : 'blank')
  return { set: findNamedSet(name, scanner.isUnicode) as string, negated: letter !== lower }
}

/** Reads a property such as `\p{Alpha}`. Both `\P` and a caret before the name negate it. */
function readProperty(scanner: Scanner): Item | undefined {
  const [, letter, property] = scanner.take(/\\([pP])(\{[^}]*\}|\w)/y) ?? []
  if (!property) return undefined

  const name = property.replace(/[{}^]/g, '')
  const set = findNamedSet(name.toLowerCase(), !scanner.dialect.asciiProperties) ?? findPropertySet(name)
  if (!set) return { set: widenToAnyCharacter(scanner, `\\p${property}`) }
  return { set, negated: (letter === 'P') !== property.includes('^') }
}

function readOtherEscape(scanner: Scanner): Item | undefined {
  const char = scanner.take(/\\([\s\S])/uy)?.[1]
  if (char === undefined) return undefined

  const control = CONTROLS[char]
  const mayHaveMeaning = /[a-z]/i.test(char) && !control && !scanner.dialect.literalUnknownEscapes
  return mayHaveMeaning ? { set: widenToAnyCharacter(scanner, `\\${char}`) } : { char: control ?? char }
}

/** Gives undefined at the end of the regex. */
function readItem(scanner: Scanner): Item | undefined {
  scanner.checkEscape()
  const escaped = readCodePoint(scanner) ?? readShorthand(scanner) ?? readProperty(scanner) ?? readOtherEscape(scanner)
  if (escaped) return escaped

  const char = scanner.take(/[\s\S]/uy)?.[0]
  if (char === HOLE) return { set: ANY_CHARACTER }
  return char === undefined ? undefined : { char }
}

/** Node 20 has no inline flags, so a letter under `(?i)` is written in each of its cases. */
function casesOf(char: string, { flags }: Scanner): string[] {
  if (!flags.includes('i')) return [char]
  return unique([char, char.toLowerCase(), char.toUpperCase()]).filter(({ length }) => length === char.length)
}

export function writeLiteral(char: string, scanner: Scanner): string {
  const cases = casesOf(char, scanner)
  return cases.length > 1 ? `[${cases.join('')}]` : escapeRegex(char)
}

/** Translates the character or the escape that comes next, outside a class. */
export function translateCharacter(scanner: Scanner): string {
  const item = readItem(scanner) ?? { char: '' }
  return 'char' in item ? writeLiteral(item.char, scanner) : `[${item.negated ? '^' : ''}${item.set}]`
}

function escapeInClass(char: string): string {
  return char.replace(/[\\\][^-]/, '\\$&')
}

function readPosixClass(scanner: Scanner): Item | undefined {
  const { posixClasses } = scanner.dialect
  const [, caret, name] = (posixClasses && scanner.take(/\[:(\^?)(\w+):\]/y)) || []
  if (!name) return undefined

  const set = findNamedSet(name, posixClasses === 'unicode') ?? widenToAnyCharacter(scanner, `[:${name}:]`)
  return { set, negated: caret === '^' }
}

/** Looks at the range that a character starts, if any. Two dashes are an operator in some languages. */
function checkRange(first: string, scanner: Scanner): void {
  const [rest, set, last] = scanner.peek(/-(?:(\\[dws])|([^\\\][\s\0-]))/iuy) ?? []
  if (first === '-') return

  if (set) scanner.meet('rangeToSet', `${first}${rest}`)
  if (last && Number(last.codePointAt(0)) < Number(first.codePointAt(0)))
    scanner.refuse('backwardRange', `${first}${rest}`)
}

/** Translates a character in a class, and the range that it starts, if any. */
function translateRange(first: string, scanner: Scanner): string {
  const starts = casesOf(first, scanner).map(escapeInClass)
  checkRange(first, scanner)
  const last = scanner.take(/-(?![\][])/y) && readItem(scanner)
  if (!last) return starts.join('')
  // A set ends no range, so the dash before it stands for itself.
  if ('set' in last) return `${starts.join('')}\\-${last.set}`

  const ends = casesOf(last.char, scanner)
  const isLetterRange = /^[a-z]{2}$|^[A-Z]{2}$/.test(first + last.char)
  const ranges = starts.map((start, index) => `${start}-${escapeInClass(ends[index] ?? last.char)}`)
  return ranges.slice(0, isLetterRange ? 2 : 1).join('')
}

/** JavaScript's classes cannot hold each other, so a class may need alternatives and lookaheads. */
class ClassBuilder {
  /** This is the inside of one plain class. */
  private plain = ''
  private alternatives: string[] = []
  /** A character must also pass these lookaheads. */
  private conditions = ''

  add(item: Item, scanner: Scanner): void {
    if ('char' in item) this.plain += translateRange(item.char, scanner)
    else if (item.negated) this.addClass(`[^${item.set}]`)
    else this.plain += item.set
  }

  addClass(written: string): void {
    this.alternatives.push(written)
  }

  subtract(written: string): void {
    this.conditions += `(?!${written})`
  }

  /** Makes what the class holds so far a condition on what follows. */
  intersect(): void {
    this.conditions += `(?=${this.writeUnion()})`
    this.plain = ''
    this.alternatives = []
  }

  private writeUnion(): string {
    const plain = `[${this.plain}]`
    if (this.alternatives.length === 0) return plain
    return `(?:${(this.plain ? [plain, ...this.alternatives] : this.alternatives).join('|')})`
  }

  write(negated: boolean): string {
    if (this.alternatives.length === 0 && !this.conditions) return `[${negated ? '^' : ''}${this.plain}]`

    const body = `${this.conditions}${this.writeUnion()}`
    return negated ? `(?:(?!${body})[^])` : `(?:${body})`
  }
}

function readClassPart(scanner: Scanner, builder: ClassBuilder, isFirst: boolean): void {
  const { nestedClasses, classSubtraction } = scanner.dialect
  const posixClass = readPosixClass(scanner)

  if (posixClass) builder.add(posixClass, scanner)
  else if (nestedClasses && scanner.take(/\[/y)) builder.addClass(translateClass(scanner))
  else if (nestedClasses && scanner.take(/&&/y)) builder.intersect()
  else if (classSubtraction && !isFirst && scanner.take(/-\[/y)) builder.subtract(translateClass(scanner))
  else {
    const rangeFromSet = scanner.peek(/\\[dws]-[^\][\s-]/iy)?.[0]
    if (rangeFromSet) scanner.meet('rangeFromSet', rangeFromSet)

    const item = readItem(scanner)
    if (!item) throw new InvalidRegexError('a character class is not closed')
    builder.add(item, scanner)
  }
}

/** Translates a class whose opening bracket has been taken. */
export function translateClass(scanner: Scanner): string {
  return scanner.nested(() => {
    const negated = Boolean(scanner.take(/\^/y))
    const builder = new ClassBuilder()

    // A closing bracket that comes first stands for itself.
    readClassPart(scanner, builder, true)
    while (!scanner.take(/\]/y)) readClassPart(scanner, builder, false)
    return builder.write(negated)
  })
}
