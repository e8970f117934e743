import { bracketOpinion, type SecondOpinion } from './brackets.js'
import type { Language } from './language.js'
import type { Stmt } from './syntax.js'
import { firstError, type Node, spanOf } from './tree-sitter.js'

interface Grammar {
  commentTypes: string[]
  lower(root: Node): Stmt[]
  /** Grammars lag behind their languages, so their word alone never makes a parse error. By default, brackets decide. */
  secondOpinion?(text: string, error: Node): SecondOpinion
}

/** Reads a language with its tree-sitter grammar. */
export function treeReader({ commentTypes, lower, secondOpinion = bracketOpinion }: Grammar): Language['read'] {
  return (file) => {
    const opinion = file.root.hasError ? secondOpinion(file.text, firstError(file.root)) : undefined
    if (opinion?.broken === false && opinion.text !== file.text) file.parseAs(opinion.text)
    const { root } = file
    return {
      ...(opinion?.broken ? { error: opinion } : root.hasError && { unclearAt: firstError(root).startIndex }),
      lower: () => lower(root),
      comments: () => root.descendantsOfType(commentTypes).map(spanOf),
    }
  }
}
