import type { SourceFile } from './source-file.js'
import type { Span } from './syntax.js'
import type { Node } from './tree-sitter.js'

/** Finds the node that a class, a member or a function was lowered from. */
export function findDeclaration(file: SourceFile, { start, end }: Span): Node | undefined {
  return file.nodesAt(start).find(({ startIndex, endIndex }) => startIndex === start && endIndex === end)
}
