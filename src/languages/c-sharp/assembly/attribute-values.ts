import { UnreadableFile } from '../../../workspace/binary.js'
import { type Cursor, damaged } from './cursor.js'

/** Reads the arguments of a custom attribute, as far as they are strings and plain numbers. See ECMA-335, II.23.3. */

const PROLOG = 1
const NULL_STRING = 0xff

/** A named argument gives its type by a code. An enum is taken to be an `int`, as nearly all are. */
const ENUM = 0x55
const TYPE_BY_CODE: Record<number, string | undefined> = { 2: 'bool', 8: 'int', 14: 'string', [ENUM]: 'int' }

export type ArgumentValue = string | number | undefined

export interface AttributeValues {
  positional: ArgumentValue[]
  named: Map<string, ArgumentValue>
  /** Where it is not, an argument of another type or a fault has ended the reading. */
  isWhole: boolean
}

function readString(blob: Cursor): string | undefined {
  if (blob.peek() !== NULL_STRING) return blob.take(blob.compressed()).toString()
  blob.skip(1)
  return undefined
}

function readValue(blob: Cursor, type: string | undefined): ArgumentValue {
  if (type === 'string') return readString(blob)
  if (type === 'int') return blob.take(4).readInt32LE()
  if (type === 'bool') return blob.number(1)
  throw damaged()
}

function readInto({ positional, named }: AttributeValues, blob: Cursor, parameterTypes: readonly string[]): void {
  if (blob.number(2) !== PROLOG) throw damaged()
  for (const type of parameterTypes) positional.push(readValue(blob, type))

  for (let left = blob.number(2); left > 0; left--) {
    // The first byte tells a field from a property, and an enum has the name of its type after its code.
    blob.skip(1)
    const code = blob.number(1)
    if (code === ENUM) readString(blob)
    named.set(readString(blob) ?? '', readValue(blob, TYPE_BY_CODE[code]))
  }
}

/** An assembly has attributes of all kinds, so it is for the caller to say whether one that is not whole matters. */
export function readAttributeValues(blob: Cursor, parameterTypes: readonly string[]): AttributeValues {
  const values: AttributeValues = { positional: [], named: new Map(), isWhole: true }
  try {
    readInto(values, blob, parameterTypes)
    return values
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error
    return { ...values, isWhole: false }
  }
}
