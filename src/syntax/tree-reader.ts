import { judgeByBrackets, type SecondOpinion } from './brackets.js'
import type { Language, Parsed } from './language.js'
import type { Stmt } from './syntax.js'
import { findFirstError, type Node, spanOf } from './tree-sitter.js'

interface Grammar {
  commentTypes: string[]
  lower(root: Node): Stmt[]
  /** Grammars lag behind their languages, so their word alone never makes a parse error. By default, brackets decide. */
  secondOpinion?(text: string, error: Node): SecondOpinion
}

/** Makes the reader of a language from its tree-sitter grammar. */
export function createTreeReader({ commentTypes, lower, secondOpinion = judgeByBrackets }: Grammar): Language['read'] {
  return (file) => {
    const opinion = file.root.hasError ? secondOpinion(file.text, findFirstError(file.root)) : undefined
    if (opinion?.broken === false && opinion.text !== file.text) file.parseAs(opinion.text)

    const { root } = file
    const parsed: Parsed = {
      lower: () => lower(root),
      comments: () => root.descendantsOfType(commentTypes).map(spanOf),
    }
    if (opinion?.broken) return { ...parsed, error: opinion }
    return root.hasError ? { ...parsed, unclearAt: findFirstError(root).startIndex } : parsed
  }
}
