import type { Problem } from '../../../model/problem.js'
import type { SourceFile } from '../../../syntax/source-file.js'
import { type Node, partsOf, spanOf } from '../../../syntax/tree-sitter.js'

/** The grammar takes a block that is empty or uneven, and Python does not. */

/** With tabs or form feeds, the width of an indent is not its length. */
const OTHER_INDENT = /^ *[\t\f]/m

function startsLine({ text }: SourceFile, { startIndex, startPosition }: Node): boolean {
  const lineStart = startIndex - startPosition.column
  const isContinued = text.slice(Math.max(0, lineStart - 2), lineStart) === '\\\n'
  return !isContinued && text.slice(lineStart, startIndex).trim() === ''
}

function findSlip(file: SourceFile, block: Node): { node: Node; cause: string } | undefined {
  const statements = partsOf(block).filter(({ type }) => type !== 'line_continuation')
  if (statements.length === 0 && block.parent)
    return { node: block.parent, cause: 'this statement has no indented body' }

  const lines = statements.filter((statement) => startsLine(file, statement))
  const width = block.parent ? lines[0]?.startPosition.column : 0
  const node = lines.find(({ startPosition }) => startPosition.column !== width)
  return node && { node, cause: 'this line is not indented like the others of its block' }
}

export function findIndentationError(file: SourceFile): Problem | undefined {
  const { root, text } = file
  if (root.hasError || OTHER_INDENT.test(text)) return undefined

  for (const block of [root, ...root.descendantsOfType('block')]) {
    const slip = findSlip(file, block)
    if (!slip) continue

    const message = `Python stops with an IndentationError, because ${slip.cause}. Correct the indentation.`
    return { kind: 'loadFailure', range: file.rangeOf(spanOf(slip.node)), message }
  }
  return undefined
}
