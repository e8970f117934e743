import { fitsBits } from './typed-methods.js'

/** An integer type of a fixed width. */
export interface IntegerType {
  bits: number
  isSigned: boolean
}

/** Tells whether a text is a decimal integer, with or without a sign, that the type can hold. */
export function fitsInteger(text: string, { bits, isSigned }: IntegerType): boolean {
  return (isSigned ? /^[+-]?\d+$/ : /^\+?\d+$/).test(text) && fitsBits(BigInt(text), bits, isSigned)
}
