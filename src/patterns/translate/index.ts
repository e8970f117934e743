/** Rewrites a regex of another language for JavaScript. */

import type { RegexDialect } from '../../model/definition.js'
import { ANYTHING } from '../compiled.js'
import { translateCharacter, translateClass, writeLiteral } from './characters.js'
import { checkAtom, checkGroupName, checkQuantifier } from './checks.js'
import { UNICODE_WORD } from './named-sets.js'
import { HOLE, InvalidRegexError, renameFlags, Scanner } from './scanner.js'

export interface Translation {
  /** It needs the `u` flag. */
  source: string
  ignoresCase: boolean
  /** It names a construct that could only be replaced by something that matches more. */
  inexact?: string
  /** It says why the regex's own language refuses it. `source` then matches what was meant. */
  refusal?: string
  /** It holds the groups that were written, by their number in the translation, each with its name or none. */
  groupNames: Map<number, string>
}

const QUANTIFIER = /([*+?]|\{\d+,?\d*\})([?+]?)/y
const QUANTIFIER_WITH_OPEN_MINIMUM = /([*+?]|\{(?:\d+,?\d*|,\d+)\})([?+]?)/y

function writeBoundary(letter: string, { isUnicode }: Scanner): string {
  if (!isUnicode) return `(?:\\${letter})`

  const word = `[${UNICODE_WORD}]`
  const boundary = `(?<=${word})(?!${word})|(?<!${word})(?=${word})`
  return `(?:(?${letter === 'b' ? '=' : '!'}${boundary}))`
}

/** JavaScript has no atomic group, but a lookahead is never entered again, and a reference takes what it captured. */
function writeAtomic(body: string, groupNumber: number): string {
  return `(?:(?=(${body}))\\${groupNumber})`
}

class Translator {
  readonly groupNames = new Map<number, string>()
  /** It gives JavaScript's number for each group, by the group's own number or name. Atomic groups shift them. */
  private readonly groupNumbers = new Map<string, number>()
  private groupsRead = 0
  private groupsWritten = 0
  private isInLookbehind = false

  constructor(private readonly scanner: Scanner) {}

  translateWhole(): string {
    const result = this.translateSequence()
    if (this.scanner.next !== undefined) throw new InvalidRegexError('a ")" closes no group')
    return result
  }

  /** Translates up to the end of the regex, or of the group in hand. */
  private translateSequence(): string {
    const { scanner } = this
    return scanner.nested(() => {
      let result = ''
      for (this.skipSpace(); scanner.next !== undefined && scanner.next !== ')'; this.skipSpace())
        result += scanner.take(/\|/y) ? '|' : this.translateQuantified()
      return result
    })
  }

  private skipSpace(): void {
    if (this.scanner.flags.includes('x')) this.scanner.take(/(?:\s+|#.*)+/y)
  }

  private translateQuantified(): string {
    const { scanner } = this
    const groupsBefore = this.groupsWritten
    let result = this.translateAtom()
    this.skipSpace()

    const quantifier = scanner.dialect.openMinimum ? QUANTIFIER_WITH_OPEN_MINIMUM : QUANTIFIER
    for (let isFirst = true; ; isFirst = false) {
      const [, count, manner] = scanner.take(quantifier) ?? []
      if (!count) return result
      checkQuantifier(scanner, { count, manner, isFirst, isInLookbehind: this.isInLookbehind })
      this.skipSpace()

      const repeated = `${isFirst ? result : `(?:${result})`}${count.replace('{,', '{0,')}`
      if (manner !== '+') result = `${repeated}${manner}`
      // A possessive quantifier needs a group around the atom, which would renumber any inside it.
      else if (this.groupsWritten === groupsBefore) result = writeAtomic(repeated, ++this.groupsWritten)
      else result = scanner.widen('a possessive group', repeated)
    }
  }

  private translateAtom(): string {
    const { scanner } = this
    checkAtom(scanner)
    if (scanner.take(/\(/y)) return this.translateGroup()
    if (scanner.take(/\[/y)) return translateClass(scanner)
    if (scanner.take(/\./y)) return scanner.flags.includes('s') ? '[^]' : '[^\\n]'
    if (scanner.take(/\0/y)) return `(?:${ANYTHING})`
    if (scanner.take(/\^|\\[AG]/y)) return '(?:^)'
    if (scanner.take(/\$|\\[zZ]/y)) return '(?:$)'
    return this.translateSpecialEscape() ?? translateCharacter(scanner)
  }

  /** Translates an escape that stands for something other than one character. */
  private translateSpecialEscape(): string | undefined {
    const { scanner } = this

    const quoted = scanner.take(/\\Q([\s\S]*?)(?:\\E|$)/y)?.[1]
    if (quoted !== undefined) {
      const parts = [...quoted].map((char) => (char === HOLE ? ANYTHING : writeLiteral(char, scanner)))
      return `(?:${parts.join('')})`
    }

    const boundary = scanner.take(/\\([bB])/y)?.[1]
    if (boundary) return writeBoundary(boundary, scanner)

    const [, number, name] = scanner.take(/\\(?:([1-9])|k[<{']?(\w+)[>}']?)/y) ?? []
    const reference = number ?? name
    if (reference) return this.writeReference(reference)

    const unsupported = scanner.take(/\\(g[<{'][^>}']*.|[XRKC])/y)?.[0]
    return unsupported && scanner.widen(unsupported)
  }

  private writeReference(group: string): string {
    const number = this.groupNumbers.get(group)
    return number ? `(?:\\${number})` : this.scanner.widen(`a reference to the group ${group}`)
  }

  /** Translates a group whose opening bracket has been taken. */
  private translateGroup(): string {
    const { scanner } = this

    const [, on = '', off = '', end] = scanner.take(/\?([a-zA-Z]*)(?:-([a-zA-Z]*))?(?<!\?R)([:)])/y) ?? []
    if (end) return this.translateFlagGroup(on, off, end === ':')

    const isComment = scanner.take(/\?#[^)]*\)/y)
    if (isComment) return ''

    const look = scanner.take(/\?(<?[=!])/y)?.[1]
    if (look) return this.translateLookaround(look)

    const reference = scanner.take(/\?P=(\w+)\)/y)?.[1]
    if (reference) return this.writeReference(reference)

    if (scanner.take(/\?>/y)) {
      const number = ++this.groupsWritten
      return writeAtomic(this.translateGroupBody(), number)
    }

    const [opening, name] = scanner.take(/\?P?[<']([\p{L}\d_]+)[>']/uy) ?? []
    if (name) checkGroupName(scanner, `(${opening}`, this.groupNumbers.has(name))
    if (!name && scanner.take(/[?*]/y)) return this.skipUnknownGroup()
    return this.translateCapture(name ?? '')
  }

  private translateLookaround(look: string): string {
    const { isInLookbehind } = this
    this.isInLookbehind = look.startsWith('<')
    const body = this.translateGroupBody()
    this.isInLookbehind = isInLookbehind
    return `(?:(?${look}${body}))`
  }

  /** Flags hold for the body of their group. Without a body, they hold to the end of the group around them. */
  private translateFlagGroup(on: string, off: string, hasBody: boolean): string {
    const { scanner } = this
    scanner.checkFlags(`${on}${off}`)

    const before = scanner.flags
    const removed = renameFlags(off, scanner.dialect)
    const added = renameFlags(on, scanner.dialect)
    scanner.flags = [...before, ...added].filter((flag) => !removed.includes(flag)).join('')
    if (!hasBody) return ''

    const body = this.translateGroupBody()
    scanner.flags = before
    return `(?:${body})`
  }

  private translateCapture(name: string): string {
    const number = ++this.groupsWritten
    this.groupNumbers.set(String(++this.groupsRead), number).set(name, number)
    this.groupNames.set(number, name)
    return `(${this.translateGroupBody()})`
  }

  /** A condition, a recursion or a verb has no translation, so any text passes for it. */
  private skipUnknownGroup(): string {
    const opening = this.scanner.around('(?'.length)
    const { groupsWritten } = this
    this.translateGroupBody()
    this.groupsWritten = groupsWritten
    return this.scanner.widen(`${opening}…)`)
  }

  private translateGroupBody(): string {
    const { scanner } = this
    const { flags } = scanner
    const body = this.translateSequence()
    if (!scanner.take(/\)/y)) throw new InvalidRegexError('a group is not closed')
    scanner.flags = flags
    return body
  }
}

/** With `selfContained`, the result needs no flag for case, so that it can stand inside another regex. */
export function translate(source: string, dialect: RegexDialect, flags: string, selfContained = false): Translation {
  const [leadingGroup = '', leadingFlags = ''] = /^\(\?([a-zA-Z]+)\)/.exec(source) ?? []
  const allFlags = renameFlags(`${flags}${leadingFlags}`, dialect)

  // JavaScript's own flag serves only where no part of the regex turns it off.
  const ignoresCase = !selfContained && allFlags.includes('i') && !/\(\?[a-z]*-[a-z]*i/.test(source)
  const ownFlags = ignoresCase ? allFlags.replaceAll('i', '') : allFlags

  const scanner = new Scanner(source.slice(leadingGroup.length), dialect, ownFlags)
  scanner.checkFlags(leadingFlags)
  const translator = new Translator(scanner)
  return {
    source: translator.translateWhole(),
    ignoresCase,
    inexact: scanner.inexact,
    refusal: scanner.refusal,
    groupNames: translator.groupNames,
  }
}
