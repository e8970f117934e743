import type { SecondOpinion } from '../../syntax/brackets.js'
import { judgeByBrackets } from '../../syntax/brackets.js'
import type { Node } from '../../syntax/tree-sitter.js'

/** It finds a `[]` that stands where an expression starts, and so is a collection and no part of a type. */
const EMPTY_COLLECTION = /(?<=(?:[=(,:{[]|=>|\?\?|\s\?|\breturn)\s*)\[(?=[ \t]*\])[ \t]*\]/g

/** The grammar knows a directive only between declarations and statements, and with a line break after it. */
const DIRECTIVE = /^[ \t]*#[ \t]*(if|elif|else|endif|region|endregion|pragma|nullable)\b.*/gm

/** Takes out the valid C# that the grammar stumbles over. The text keeps its offsets. */
export function judgeCSharp(text: string, error: Node): SecondOpinion {
  const opinion = judgeByBrackets(text, error)
  if (opinion.broken) return opinion

  const { rootNode } = error.tree
  const isCode = (offset: number): boolean =>
    !/string|comment/.test(rootNode.descendantForIndex(offset, offset + 1)?.type ?? '')

  const withoutDirectives = text.replace(DIRECTIVE, (line, _, offset: number) =>
    isCode(offset + line.indexOf('#')) ? ' '.repeat(line.length) : line,
  )
  return {
    broken: false,
    text: withoutDirectives.replace(EMPTY_COLLECTION, (found, offset: number) =>
      isCode(offset) ? '_'.repeat(found.length) : found,
    ),
  }
}
