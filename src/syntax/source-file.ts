import type { Tree } from 'web-tree-sitter'
import { type Location, type Range, rangeAt } from '../model/range.js'
import { once } from '../util/collections.js'
import type { Language, NodeKinds, Parsed } from './language.js'
import type { Span, Stmt } from './syntax.js'
import { ancestorsOf, type Node, parseTree, spanOf } from './tree-sitter.js'

export interface Comment extends Span {
  block: boolean
  /** It has no delimiters. */
  text: string
}

/** Counts, by binary search, the leading items for which `isBefore` holds. */
function countBefore<T>(items: readonly T[], isBefore: (item: T) => boolean): number {
  let low = 0
  for (let high = items.length; low < high; ) {
    const middle = (low + high) >> 1
    if (isBefore(items[middle] as T)) low = middle + 1
    else high = middle
  }
  return low
}

function readComment(source: string, { start, end }: Span): Comment {
  const block = source.startsWith('/*', start)
  const opener = source[start] === '#' ? '#' : '//'
  return { start, end, block, text: source.slice(start + opener.length, block ? end - '*/'.length : end) }
}

/** It keeps nothing alive: an entry goes when its tree does. */
const languageOfTree = new WeakMap<Tree, Language>()

/** Gives the node kinds of the language that a node is written in. */
export function nodeKindsOf(node: Node): NodeKinds {
  const language = languageOfTree.get(node.tree)
  if (!language) throw new Error('the node belongs to no source file')
  return language.nodeKinds
}

/** A parsed file of any language. */
export class SourceFile {
  /** It is set where the language itself would reject the file. */
  readonly error?: { range: Range; message: string }
  /** It is set where the file may be valid, but the grammar could not follow it from here. */
  readonly unclearAt?: Range
  private readonly parsed: Parsed
  private tree?: Tree

  readonly body = once((): Stmt[] => this.parsed.lower())

  readonly comments = once((): Comment[] => this.parsed.comments().map((span) => readComment(this.text, span)))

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
    languageOfTree.set(this.tree, this.language)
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

  get nativeTree(): unknown {
    return this.parsed.nativeTree
  }

  get root(): Node {
    return (this.tree ?? this.parseAs(this.text)).rootNode
  }

  /** Gives the nodes that hold the character at an offset, innermost first. */
  nodesAt(offset: number): Node[] {
    return ancestorsOf(this.root.descendantForIndex(offset, offset + 1))
  }

  /** Gives a call as it is written. A decorator comes with the function that it stands on. */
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
    return this.comments().slice(this.countCommentsBefore(span.start), this.countCommentsBefore(span.end))
  }

  /** Gives the comments that stand directly above an offset, with no code between, in the order of the file. */
  commentsAbove(offset: number): Comment[] {
    const all = this.comments()
    const end = this.countCommentsBefore(offset)

    let first = end
    for (let next = offset; first > 0; first--) {
      const comment = all[first - 1] as Comment
      if (!this.isBlankOrPrefix(this.text.slice(comment.end, next))) break
      next = comment.start
    }
    return all.slice(first, end)
  }

  private countCommentsBefore(offset: number): number {
    return countBefore(this.comments(), (comment) => comment.start < offset)
  }

  private isBlankOrPrefix(between: string): boolean {
    const code = between.trim()
    return code === '' || (this.language.callPrefixes?.includes(code) ?? false)
  }

  /** Frees the tree. After that, no function's body or signature can be read for the first time. */
  dispose(): void {
    this.tree?.delete()
  }
}
