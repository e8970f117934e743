import type { Node } from './tree-sitter.js'

/** What a closer look says of a file that tree-sitter could not parse. */
export type SecondOpinion =
  | { broken: true; offset: number; message: string }
  /** `text` has the same offsets, without the parts that the grammar may have stumbled over. */
  | { broken: false; text: string }

const PAIRS: Record<string, string> = {
  '(': ')',
  '[': ']',
  '{': '}',
  '@implementation': '@end',
  '@interface': '@end',
  '@protocol': '@end',
}

function tokensOf(root: Node): { type: string; offset: number }[] {
  const tokens: { type: string; offset: number }[] = []
  const cursor = root.walk()
  for (let more = true; more; ) {
    if (cursor.gotoFirstChild()) continue
    if (!cursor.nodeIsMissing && !cursor.nodeIsNamed) tokens.push({ type: cursor.nodeType, offset: cursor.startIndex })
    while (more && !cursor.gotoNextSibling()) more = cursor.gotoParent()
  }
  cursor.delete()
  return tokens
}

/**
 * For languages with no second parser at hand. Syntax that is newer than the grammar still has balanced brackets, so
 * only a file that does not is certainly broken.
 */
export function bracketOpinion(text: string, error: Node): SecondOpinion {
  // The branches of a preprocessor condition need not balance, and a grammar that has lost its way misreads strings.
  if (/^\s*#\s*(if|define)/m.test(text)) return { broken: false, text }
  const tokens = tokensOf(error.tree.rootNode)
  const count = (character: string): number => text.split(character).length - 1
  const balance = new Map<string, number>()
  for (const { type } of tokens) {
    const closer = PAIRS[type.startsWith('@') && type.length > 2 ? type : type.slice(-1)]
    const key = closer ?? (type === '@end' ? type : type.charAt(0))
    if (closer || Object.values(PAIRS).includes(key)) balance.set(key, (balance.get(key) ?? 0) + (closer ? 1 : -1))
  }
  for (const [opener, closer] of Object.entries(PAIRS)) {
    const open = balance.get(closer) ?? 0
    const isConfirmed =
      closer === '@end'
        ? open > 0 && count('@implementation') + count('@interface') > count('@end')
        : open !== 0 && count(opener) !== count(closer)
    if (isConfirmed)
      return {
        broken: true,
        offset: Math.min(error.startIndex, text.trimEnd().length),
        message: `There is one "${closer}" too ${open > 0 ? 'few' : 'many'}.`,
      }
  }
  return { broken: false, text }
}
