import type { Tree } from 'web-tree-sitter'
import type { Location, Range } from '../model/range.js'
import { rangeAt } from '../model/range.js'
import { once } from '../util/collections.js'
import type { Language, Parsed } from './language.js'
import type { Span, Stmt } from './syntax.js'
import type { Node } from './tree-sitter.js'
import { ancestorsOf, parseTree, spanOf } from './tree-sitter.js'

export interface Comment extends Span {
  block: boolean
  /** Without its delimiters. */
  text: string
}

/** The number of leading items for which `isBefore` holds. */
function countBefore<T>(items: readonly T[], isBefore: (item: T) => boolean): number {
  let low = 0
  for (let high = items.length; low < high; ) {
    const middle = (low + high) >> 1
    if (isBefore(items[middle] as T)) low = middle + 1
    else high = middle
  }
  return low
}

export class SourceFile {
  /** Set where the language itself would reject the file. */
  readonly error?: { range: Range; message: string }
  /** Set where the file may be valid, but the grammar could not follow it from here. */
  readonly unclearAt?: Range
  private readonly parsed: Parsed
  private tree?: Tree

  readonly body = once((): Stmt[] => this.parsed.lower())

  readonly comments = once((): Comment[] =>
    this.parsed.comments().map(({ start, end }) => {
      const block = this.text.startsWith('/*', start)
      return {
        start,
        end,
        block,
        text: this.text.slice(start + (this.text[start] === '#' ? 1 : 2), block ? end - 2 : end),
      }
    }),
  )

  private readonly lineStarts = once((): number[] => {
    const starts = [0]
    for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) starts.push(at + 1)
    return starts
  })

  constructor(
    readonly path: string,
    readonly text: string,
    readonly language: Language,
    private readonly grammar: string,
  ) {
    this.parsed = language.read(this)
    const { error, unclearAt } = this.parsed
    this.error = error && { range: this.rangeAt(error.offset), message: error.message }
    this.unclearAt = unclearAt === undefined ? undefined : this.rangeAt(unclearAt)
  }

  parseAs(text: string): Tree {
    this.tree?.delete()
    this.tree = parseTree(this.grammar, text)
    return this.tree
  }

  rangeOf({ start, end }: Span): Range {
    const { line, column } = this.locationAt(start)
    const { line: endLine, column: endColumn } = this.locationAt(end)
    return { file: this.path, line, column, endLine, endColumn }
  }

  /** Gives the empty range at an offset. */
  rangeAt(offset: number): Range {
    return rangeAt(this.locationAt(offset))
  }

  private locationAt(offset: number): Location {
    const starts = this.lineStarts()
    const line = countBefore(starts, (start) => start <= offset)
    return { file: this.path, line, column: offset - (starts[line - 1] as number) + 1 }
  }

  offsetAt({ line, column }: Pick<Range, 'line' | 'column'>): number {
    return (this.lineStarts()[line - 1] ?? this.text.length) + column - 1
  }

  get root(): Node {
    return (this.tree ?? this.parseAs(this.text)).rootNode
  }

  /** The nodes that hold the character at an offset, innermost first. */
  nodesAt(offset: number): Node[] {
    return ancestorsOf(this.root.descendantForIndex(offset, offset + 1))
  }

  /** A call as written; for a decorator, with the function that it stands on. */
  declarationOf(call: Span): string {
    const { decorated } = this.language.nodeKinds
    const isDecorator = decorated && this.text[call.start - 1] === '@'
    const whole = isDecorator ? this.nodesAt(call.start).find(({ type }) => type === decorated) : undefined
    return this.slice(whole ? spanOf(whole) : call)
  }

  slice(span: Span): string {
    return this.text.slice(span.start, span.end)
  }

  commentsIn(span: Span): Comment[] {
    const all = this.comments()
    const from = countBefore(all, (comment) => comment.start < span.start)
    return all.slice(
      from,
      countBefore(all, (comment) => comment.start < span.end),
    )
  }

  /** The comments that stand directly above an offset, with no code between, in the order of the file. */
  commentsAbove(offset: number): Comment[] {
    const all = this.comments()
    const end = countBefore(all, (comment) => comment.start < offset)
    let first = end
    for (let next = offset; first > 0; first--) {
      const comment = all[first - 1] as Comment
      if (!/^\s*(await\s+|void\s+)?$/.test(this.text.slice(comment.end, next))) break
      next = comment.start
    }
    return all.slice(first, end)
  }

  /** Frees the tree. Bodies that have not been lowered yet can no longer be. */
  dispose(): void {
    this.tree?.delete()
  }
}
