import type { Node } from './tree-sitter.js'

/** What a closer look says of a file that tree-sitter could not parse. */
export type SecondOpinion =
  | { broken: true; offset: number; message: string }
  /** `text` has the same offsets, without the parts that the grammar may have stumbled over. */
  | { broken: false; text: string }

/** A kind of block that keywords open and close, so that one left open is an error. */
export interface KeywordBlock {
  openers: string[]
  closer: string
  /** These openers never stand without a closer, so counting them in the text confirms what the tokens say. */
  certainOpeners: string[]
}

const BRACKETS = [
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
] as const

const PREPROCESSOR_LINE = /^\s*#\s*(if|define)/m

/** Lists the punctuation and the keywords that are really in the text. */
function listTokens(root: Node): string[] {
  const tokens: string[] = []
  const cursor = root.walk()
  for (let hasMore = true; hasMore; ) {
    if (cursor.gotoFirstChild()) continue
    if (!cursor.nodeIsMissing && !cursor.nodeIsNamed) tokens.push(cursor.nodeType)
    while (hasMore && !cursor.gotoNextSibling()) hasMore = cursor.gotoParent()
  }
  cursor.delete()
  return tokens
}

/** Says that a file is broken at an error. One in the space at the end of the file is moved to the last character. */
export function brokenAt(text: string, error: Node, message: string): SecondOpinion {
  return { broken: true, offset: Math.min(error.startIndex, text.trimEnd().length), message }
}

/**
 * Judges a file of a language that has no second parser at hand. Syntax that is newer than the grammar still has
 * balanced brackets, so only a file without them is certainly broken.
 */
export function judgeByBrackets(text: string, error: Node, keywordBlock?: KeywordBlock): SecondOpinion {
  // The branches of a preprocessor condition need not balance.
  if (PREPROCESSOR_LINE.test(text)) return { broken: false, text }

  // A grammar that has lost its way misreads strings, so the tokens and the plain text must agree.
  const tokens = listTokens(error.tree.rootNode)
  const countTokens = (fits: (token: string) => boolean): number => tokens.filter(fits).length
  const countInText = (piece: string): number => text.split(piece).length - 1

  for (const [opener, closer] of BRACKETS) {
    const open = countTokens((token) => token.endsWith(opener)) - countTokens((token) => token.startsWith(closer))
    if (open !== 0 && countInText(opener) !== countInText(closer))
      return brokenAt(text, error, `There is one "${closer}" too ${open > 0 ? 'few' : 'many'}.`)
  }

  if (keywordBlock) {
    const { openers, closer, certainOpeners } = keywordBlock
    const isOpenByTokens = countTokens((token) => openers.includes(token)) > countTokens((token) => token === closer)
    const isOpenByText = certainOpeners.reduce((sum, opener) => sum + countInText(opener), 0) > countInText(closer)
    if (isOpenByTokens && isOpenByText) return brokenAt(text, error, `There is one "${closer}" too few.`)
  }

  return { broken: false, text }
}
