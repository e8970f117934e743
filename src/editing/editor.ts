import type { Edit } from '../model/edit.js'
import { startOf } from '../model/range.js'
import type { SourceFile } from '../syntax/source-file.js'
import type { Span } from '../syntax/syntax.js'
import { type CodeStyle, indented } from './style.js'

export function newFile(file: string, code: string, style: CodeStyle): Edit {
  return { ...startOf(file), endLine: 1, endColumn: 1, text: `${indented(code, style)}\n`, creates: true }
}

/**
 * Makes edits that put whole lines of code into a source file, in its style. The code has a tab for each level.
 * A `separator`, such as an empty line, parts the new code from its neighbour.
 */
export class Editor {
  readonly text: string

  constructor(
    readonly source: SourceFile,
    readonly style: CodeStyle,
  ) {
    this.text = source.text
  }

  replace({ start, end }: Span, text: string): Edit {
    return { ...this.source.rangeOf({ start, end }), text }
  }

  insert(offset: number, text: string): Edit {
    return this.replace({ start: offset, end: offset }, text)
  }

  lineStart(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1
  }

  lineEnd(offset: number): number {
    const end = this.text.indexOf('\n', offset)
    return end < 0 ? this.text.length : end
  }

  indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.text.slice(this.lineStart(offset), this.lineEnd(offset)))?.[0] ?? ''
  }

  startsLine(offset: number): boolean {
    return this.text.slice(this.lineStart(offset), offset).trim() === ''
  }

  /** Tells whether nothing but a line comment follows. */
  private endsLine(offset: number): boolean {
    return /^[ \t;]*((\/\/|#).*)?$/.test(this.text.slice(offset, this.lineEnd(offset)))
  }

  hasBlankAbove(offset: number): boolean {
    const start = this.lineStart(offset)
    return start > 0 && this.startsLine(start - 1)
  }

  above(offset: number, code: string, separator = ''): Edit {
    const base = this.indentAt(offset)
    const lines = `${indented(code, this.style, base)}\n${separator}`
    return this.startsLine(offset)
      ? this.insert(this.lineStart(offset), lines)
      : this.insert(offset, `\n${lines}${base}`)
  }

  /** Adds code as the next statement, or the next member. */
  below({ start, end }: Span, code: string, separator = ''): Edit {
    const base = this.indentAt(start)
    const lines = `\n${separator}${indented(code, this.style, base)}`
    return this.endsLine(end) ? this.insert(this.lineEnd(end), lines) : this.insert(end, `${lines}\n${base}`)
  }

  /** Gives the indentation of what stands in a block with braces. */
  private indentIn({ start, end }: Span): string {
    const first = /\n([ \t]*)\S/.exec(this.text.slice(start, end - 1))
    return first?.[1] ?? this.indentAt(start) + this.style.indent
  }

  atStartOf(block: Span, code: string): Edit {
    const inside = block.start + 1
    if (this.text.slice(inside, block.end - 1).trim() === '') return this.atEndOf(block, code)

    const base = this.indentIn(block)
    const lines = `\n${indented(code, this.style, base)}`
    return this.endsLine(inside) ? this.insert(this.lineEnd(inside), lines) : this.insert(inside, `${lines}\n${base}`)
  }

  atEndOf(block: Span, code: string, separator = ''): Edit {
    const closer = block.end - 1
    const last = block.start + this.text.slice(block.start, closer).trimEnd().length
    const isEmpty = last === block.start + 1

    const lines = `\n${isEmpty ? '' : separator}${indented(code, this.style, this.indentIn(block))}`
    if (!isEmpty && this.startsLine(closer)) return this.insert(this.lineEnd(last), lines)

    // The brace is rewritten too, so that a second addition waits until the block has its shape.
    return this.replace({ start: last, end: block.end }, `${lines}\n${this.indentAt(block.start)}}`)
  }

  atEndOfFile(code: string, separator = ''): Edit {
    const last = this.text.trimEnd().length
    const lines = indented(code, this.style)
    return last === 0
      ? this.replace({ start: 0, end: this.text.length }, `${lines}\n`)
      : this.insert(this.lineEnd(last), `\n${separator}${lines}`)
  }

  /** Removes code, and its lines too where it has them to itself. */
  remove({ start, end }: Span): Edit {
    const rest = this.text.slice(end, this.lineEnd(end))
    if (rest.trim() !== '') return this.replace({ start, end: end + rest.search(/\S/) }, '')
    if (!this.startsLine(start)) return this.replace({ start: this.text.slice(0, start).trimEnd().length, end }, '')

    const nextLine = Math.min(this.lineEnd(end) + 1, this.text.length)
    return this.replace({ start: this.lineStart(start), end: nextLine }, '')
  }
}
