import type { RegexConstruct, RegexDialect } from '../../model/definition.js'
import { ANYTHING } from '../compiled.js'
import { REFUSALS } from './refusals.js'

/** This stands in a source for a part that is computed. */
export const HOLE = '\0'

/** Groups and classes are read by recursion, so this keeps the stack safe. */
const MAX_DEPTH = 200

/** The regex's own language would refuse it too. */
export class InvalidRegexError extends Error {}

/** The regex may be valid in its own language, but it cannot be written for JavaScript. */
export class UntranslatableRegexError extends Error {}

/** A position in a regex of another language, with the flags that hold there. */
export class Scanner {
  /** It names the first construct that could only be replaced by something that matches more. */
  inexact?: string
  /** It says, of the first construct that the regex's own language refuses, why and what to do. */
  refusal?: string
  private offset = 0
  private depth = 0

  constructor(
    private readonly text: string,
    readonly dialect: RegexDialect,
    public flags: string,
  ) {}

  /** It is undefined at the end of the regex. */
  get next(): string | undefined {
    return this.text[this.offset]
  }

  /** Tells whether `\w`, `\d` and `\b` cover all scripts here. */
  get isUnicode(): boolean {
    if (this.flags.includes('a')) return false
    return this.dialect.unicode === true || this.flags.includes(this.dialect.unicodeFlag ?? 'u')
  }

  /** Steps over a match of a sticky pattern, if one starts here. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset
    const match = pattern.exec(this.text) ?? undefined
    if (match) this.offset = pattern.lastIndex
    return match
  }

  /** Gives the match of a sticky pattern, if one starts here, and stays in place. */
  peek(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset
    return pattern.exec(this.text) ?? undefined
  }

  /** Notes what the language refuses. After a construct that has no translation, the scanner may have lost its way. */
  refuse(cause: keyof typeof REFUSALS, written: string): void {
    if (this.inexact === undefined) this.refusal ??= `"${written}" ${REFUSALS[cause]}`
  }

  /** Notes a construct that only some languages take. */
  meet(construct: RegexConstruct, written: string): void {
    if (this.dialect.refuses?.includes(construct)) this.refuse(construct, written)
  }

  /** Looks at the escape that comes next, if one does. */
  checkEscape(): void {
    const letter = this.next === '\\' ? this.text[this.offset + 1] : undefined
    if (letter && this.dialect.refusedEscapes?.includes(letter)) this.refuse('escape', `\\${letter}`)
  }

  checkFlags(flags: string): void {
    const { inlineFlags = flags } = this.dialect
    for (const flag of flags) if (!inlineFlags.includes(flag)) this.refuse('flag', flag)
  }

  /** Gives this many characters on each side of the position. */
  around(count: number): string {
    return this.text.slice(this.offset - count, this.offset + count)
  }

  nested<T>(read: () => T): T {
    if (++this.depth > MAX_DEPTH) throw new UntranslatableRegexError('it nests too deeply')
    const result = read()
    this.depth--
    return result
  }

  /** Notes a construct that has no translation, and gives the wider one that stands in for it. */
  widen(construct: string, replacement = `(?:${ANYTHING})`): string {
    this.inexact ??= construct
    return replacement
  }
}

/** Gives flags under JavaScript's names. */
export function renameFlags(flags: string, { dotAllFlag }: RegexDialect): string {
  return dotAllFlag ? flags.replace(dotAllFlag, 's') : flags
}
