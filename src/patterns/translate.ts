import type { RegexDialect } from '../model/definition.js'
import { getOrAdd } from '../util/collections.js'
import { escapeRegex } from '../util/text.js'
import { ANYTHING } from './compiled.js'
import { NAMED_SETS, propertyName, UNICODE_WORD } from './dialects.js'

/** Stands in a source for a part that is computed. */
export const HOLE = '\0'

const stickies = new Map<string, RegExp>()
const MAX_DEPTH = 200
const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', f: '\f', v: '\v', a: '\x07', e: '\x1b' }

export interface Translation {
  /** For the `u` flag. */
  source: string
  ignoresCase: boolean
  /** The construct that could only be replaced by something that matches more. */
  inexact?: string
  groupNames: Map<number, string>
}

/** A character, or a set as the inside of a class. */
type Item = { char: string } | { set: string; negated?: boolean }

/** Rewrites a regex of another language for JavaScript. Throws where that language would refuse it too. */
class Translator {
  private at = 0
  private depth = 0
  inexact?: string
  /** JavaScript's number for each group, by its own number or name: atomic groups need groups of their own. */
  private readonly groups = new Map<string, number>()
  readonly groupNames = new Map<number, string>()
  private written = 0
  private emitted = 0

  constructor(
    private readonly text: string,
    private readonly dialect: RegexDialect,
    private flags: string,
  ) {}

  private take(pattern: RegExp): RegExpExecArray | undefined {
    const sticky = getOrAdd(stickies, pattern.source, () => new RegExp(pattern, `${pattern.flags}y`))
    sticky.lastIndex = this.at
    const match = sticky.exec(this.text) ?? undefined
    if (match) this.at = sticky.lastIndex
    return match
  }

  private get isUnicode(): boolean {
    return (
      !this.flags.includes('a') &&
      (this.dialect.unicode === true || this.flags.includes(this.dialect.unicodeFlag ?? 'u'))
    )
  }

  private widen(construct: string, replacement = `(?:${ANYTHING})`): string {
    this.inexact ??= construct
    return replacement
  }

  private item(): Item | undefined {
    const [, hex, letter, property, other] =
      this.take(/\\(?:[xu]\{([\da-f]+)\}|([dwsh])|p(\{[^}]*\}|\w)|(x[\da-f]{2}|u[\da-f]{4}|0[0-7]{0,2}|[\s\S]))/iu) ??
      []
    const isUpper = /[A-Z]/.test(letter ?? (property ? (this.text[this.at - property.length - 1] as string) : ''))
    if (hex) return { char: String.fromCodePoint(Number.parseInt(hex, 16)) }
    if (letter) {
      const name = { d: 'digit', w: 'word', s: 'space', h: this.dialect.hexDigitEscape ? 'xdigit' : 'blank' }[
        letter.toLowerCase()
      ] as string
      return { set: this.namedSet(name, this.isUnicode) as string, negated: isUpper }
    }
    if (property) {
      const name = property.replace(/[{}^]/g, '')
      const known = propertyName(name)
      const set = this.namedSet(name.toLowerCase(), !this.dialect.asciiProperties) ?? (known && `\\p{${known}}`)
      return set
        ? { set, negated: isUpper !== property.includes('^') }
        : { set: this.widen(`\\p${property}`, '\\s\\S') }
    }
    if (other === undefined) {
      const char = this.take(/[\s\S]/u)?.[0]
      return char === undefined ? undefined : char === HOLE ? { set: '\\s\\S' } : { char }
    }
    if (other.length > 2 || other.startsWith('0'))
      return {
        char: String.fromCharCode(
          other.startsWith('0') ? Number.parseInt(other, 8) : Number.parseInt(other.slice(1), 16),
        ),
      }
    return /[a-z]/i.test(other) && !CONTROLS[other] && !this.dialect.literalUnknownEscapes
      ? { set: this.widen(`\\${other}`, '\\s\\S') }
      : { char: CONTROLS[other] ?? other }
  }

  private namedSet(name: string, unicode: boolean): string | undefined {
    const sets = Object.hasOwn(NAMED_SETS, name) ? NAMED_SETS[name] : undefined
    return (unicode ? sets?.[1] : undefined) ?? sets?.[0]
  }

  /** Node 20 has no inline flags, so a letter under one becomes a class of its cases. */
  private cases(char: string): string[] {
    return this.flags.includes('i')
      ? [...new Set([char, char.toLowerCase(), char.toUpperCase()])].filter((each) => each.length === char.length)
      : [char]
  }

  private literal(char: string): string {
    const cases = this.cases(char)
    return cases.length > 1 ? `[${cases.join('')}]` : escapeRegex(char)
  }

  private characterClass(): string {
    if (++this.depth > MAX_DEPTH) throw new RangeError('it nests too deeply')
    const negated = this.take(/\^/)
    const inClass = (char: string): string => char.replace(/[\\\][^-]/, '\\$&')
    let plain = ''
    let others: string[] = []
    let condition = ''
    const union = (): string =>
      others.length > 0 ? `(?:${[...(plain ? [`[${plain}]`] : []), ...others].join('|')})` : `[${plain}]`
    for (let isFirst = true; isFirst || !this.take(/\]/); isFirst = false) {
      const [, not, name] = (this.dialect.posixClasses && this.take(/\[:(\^?)(\w+):\]/)) || []
      if (!name && this.dialect.nestedClasses && this.take(/\[/)) others.push(this.characterClass())
      else if (this.dialect.nestedClasses && this.take(/&&/))
        [condition, plain, others] = [`${condition}(?=${union()})`, '', []]
      else if (this.dialect.classSubtraction && !isFirst && this.take(/-\[/))
        condition += `(?!${this.characterClass()})`
      else {
        const item = name
          ? {
              set: this.namedSet(name, this.dialect.posixClasses === 'unicode') ?? this.widen(`[:${name}:]`, '\\s\\S'),
              negated: not === '^',
            }
          : this.item()
        if (!item) throw new Error('a character class is not closed')
        const end = 'char' in item && this.take(/-(?![\][])/) ? this.item() : undefined
        if ('set' in item && item.negated) others.push(`[^${item.set}]`)
        else if ('set' in item) plain += item.set
        else if (!end || 'set' in end)
          plain += `${this.cases(item.char).map(inClass).join('')}${end ? `\\-${end.set}` : ''}`
        else {
          const ends = this.cases(end.char)
          const isLetters = /^[a-z]{2}$|^[A-Z]{2}$/.test(item.char + end.char)
          plain += this.cases(item.char)
            .slice(0, isLetters ? 2 : 1)
            .map((start, index) => `${inClass(start)}-${inClass(ends[index] ?? end.char)}`)
            .join('')
        }
      }
    }
    this.depth--
    if (others.length === 0 && !condition) return `[${negated ? '^' : ''}${plain}]`
    return negated ? `(?:(?!${condition}${union()})[^])` : `(?:${condition}${union()})`
  }

  private setFlags(on: string, off: string): void {
    // Ruby says `m` for what the others call `s`.
    const named = (flags: string): string => flags.replace(this.dialect.dotAllFlag ?? 's', 's')
    this.flags = [...this.flags, ...named(on)].filter((flag) => !named(off).includes(flag)).join('')
  }

  private inner(): string {
    const { flags } = this
    const body = this.sequence()
    if (!this.take(/\)/)) throw new Error('a group is not closed')
    this.flags = flags
    return body
  }

  private backReference(name: string): string {
    const number = this.groups.get(name)
    return number ? `(?:\\${number})` : this.widen(`a reference to the group ${name}`)
  }

  private group(): string {
    const [, on = '', off = '', end] = this.take(/\?([a-zA-Z]*)(?:-([a-zA-Z]*))?(?<!\?R)([:)])/) ?? []
    if (end) {
      const { flags } = this
      this.setFlags(on, off)
      if (end === ')') return ''
      const body = this.inner()
      this.flags = flags
      return `(?:${body})`
    }
    if (this.take(/\?#[^)]*\)/)) return ''
    const [, look] = this.take(/\?(<?[=!])/) ?? []
    if (look) return `(?:(?${look}${this.inner()}))`
    const [, reference] = this.take(/\?P=(\w+)\)/) ?? []
    if (reference) return this.backReference(reference)
    if (this.take(/\?>/)) {
      const number = ++this.emitted
      return `(?:(?=(${this.inner()}))\\${number})`
    }
    const [, name] = this.take(/\?P?[<']([\p{L}\d_]+)[>']/u) ?? []
    if (!name && this.take(/[?*]/)) {
      const start = this.text.slice(this.at - 2, this.at + 2)
      const { emitted } = this
      this.inner()
      this.emitted = emitted
      return this.widen(`${start}…)`)
    }
    this.emitted++
    for (const key of [String(++this.written), name ?? '']) this.groups.set(key, this.emitted)
    this.groupNames.set(this.emitted, name ?? '')
    return `(${this.inner()})`
  }

  private atom(): string {
    if (this.take(/\(/)) return this.group()
    if (this.take(/\[/)) return this.characterClass()
    if (this.take(/\./)) return this.flags.includes('s') ? '[^]' : '[^\\n]'
    if (this.take(/\0/)) return `(?:${ANYTHING})`
    if (this.take(/\^|\\[AG]/)) return '(?:^)'
    if (this.take(/\$|\\[zZ]/)) return '(?:$)'
    const [, quoted] = this.take(/\\Q([\s\S]*?)(?:\\E|$)/) ?? []
    if (quoted !== undefined)
      return `(?:${[...quoted].map((char) => (char === HOLE ? ANYTHING : this.literal(char))).join('')})`
    const [, boundary] = this.take(/\\([bB])/) ?? []
    const word = `[${UNICODE_WORD}]`
    if (boundary)
      return this.isUnicode
        ? `(?:(?${boundary === 'b' ? '=' : '!'}(?<=${word})(?!${word})|(?<!${word})(?=${word})))`
        : `(?:\\${boundary})`
    const [, number, name] = this.take(/\\(?:([1-9])|k[<{']?(\w+)[>}']?)/) ?? []
    if (number ?? name) return this.backReference(number ?? name ?? '')
    const [unsupported] = this.take(/\\(g[<{'][^>}']*.|[XRKC])/) ?? []
    if (unsupported) return this.widen(unsupported)
    const item = this.item() ?? { char: '' }
    return 'char' in item ? this.literal(item.char) : `[${item.negated ? '^' : ''}${item.set}]`
  }

  sequence(): string {
    if (++this.depth > MAX_DEPTH) throw new RangeError('it nests too deeply')
    let result = ''
    const skipSpace = (): unknown => this.flags.includes('x') && this.take(/(?:\s+|#.*)+/)
    for (skipSpace(); this.at < this.text.length && this.text[this.at] !== ')'; skipSpace()) {
      if (this.take(/\|/)) {
        result += '|'
        continue
      }
      const groupsBefore = this.emitted
      let atom = this.atom()
      skipSpace()
      const quantifier = this.dialect.openMinimum
        ? /([*+?]|\{(?:\d+,?\d*|,\d+)\})([?+]?)/
        : /([*+?]|\{\d+,?\d*\})([?+]?)/
      for (let match = this.take(quantifier), count = 0; match; match = this.take(quantifier), count++) {
        const repeated = `${count > 0 ? `(?:${atom})` : atom}${match[1]?.replace('{,', '{0,')}`
        // A possessive quantifier needs a group around the atom, which would renumber any inside it.
        if (match[2] !== '+') atom = `${repeated}${match[2]}`
        else
          atom =
            this.emitted === groupsBefore
              ? `(?:(?=(${repeated}))\\${++this.emitted})`
              : this.widen('a possessive group', repeated)
      }
      result += atom
    }
    this.depth--
    return result
  }

  whole(): string {
    const result = this.sequence()
    if (this.at < this.text.length) throw new Error('a ")" closes no group')
    return result
  }
}

/** With `selfContained`, the result needs no flag for case, so that it can stand inside another regex. */
export function translate(source: string, dialect: RegexDialect, flags: string, selfContained = false): Translation {
  const [start = '', leading = ''] = /^\(\?([a-zA-Z]+)\)/.exec(source) ?? []
  const all = `${flags}${leading}`.replace(dialect.dotAllFlag ?? 's', 's')
  const ignoresCase = !selfContained && all.includes('i') && !/\(\?[a-z]*-[a-z]*i/.test(source)
  const translator = new Translator(source.slice(start.length), dialect, ignoresCase ? all.replaceAll('i', '') : all)
  return { source: translator.whole(), ignoresCase, inexact: translator.inexact, groupNames: translator.groupNames }
}
