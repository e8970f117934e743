/** Text of which only some pieces are known: anything may stand between two neighbouring pieces. */
export interface PartialText {
  kind: 'partial'
  pieces: string[]
}

export type MaybeText = string | PartialText

export const ANY_TEXT: PartialText = { kind: 'partial', pieces: ['', ''] }

export function piecesOf(text: MaybeText): string[] {
  return typeof text === 'string' ? [text] : text.pieces
}

export function fromPieces(pieces: string[]): MaybeText {
  return pieces.length === 1 ? (pieces[0] as string) : { kind: 'partial', pieces }
}

export function showText(text: MaybeText): string {
  return piecesOf(text).join('…')
}

export function couldBe(partial: MaybeText, text: string): boolean {
  if (typeof partial === 'string') return partial === text
  const [first = '', ...middle] = partial.pieces
  const last = middle.pop() ?? ''
  if (!text.startsWith(first) || !text.endsWith(last)) return false
  let offset = first.length
  for (const piece of middle) {
    const found = text.indexOf(piece, offset)
    if (found < 0) return false
    offset = found + piece.length
  }
  return offset <= text.length - last.length
}
