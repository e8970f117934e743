/** An integer type of a fixed width. */
export interface IntegerType {
  bits: number
  isSigned: boolean
}

/** Tells whether a text is a decimal integer, with or without a sign, that the type can hold. */
export function fitsInteger(text: string, { bits, isSigned }: IntegerType): boolean {
  if (!(isSigned ? /^[+-]?\d+$/ : /^\+?\d+$/).test(text)) return false

  const limit = 2n ** BigInt(isSigned ? bits - 1 : bits)
  const value = BigInt(text)
  return value >= -limit && value < limit
}
