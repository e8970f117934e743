/**
 * Tells whether the runner's own conversions take a text for a type.
 * See https://github.com/reqnroll/Reqnroll/blob/v3.3.3/Reqnroll/Bindings/StepArgumentTypeConverter.cs
 */
import { expandKeys } from '../../../util/collections.js'
import { fitsBits, simpleNameOf } from '../../shared/typed-methods.js'

export type Fit = 'yes' | 'no' | 'maybe'

export interface DotnetType {
  written: string
  /** It is the name in .NET, such as Int32, without a namespace, type arguments or a question mark. */
  name: string
  isNullable: boolean
  /** It is set for an enum of the project. */
  members?: string[]
}

const NAMES = expandKeys({
  sbyte: 'SByte',
  byte: 'Byte',
  short: 'Int16',
  ushort: 'UInt16',
  int: 'Int32',
  uint: 'UInt32',
  long: 'Int64',
  ulong: 'UInt64',
  float: 'Single',
  double: 'Double',
  decimal: 'Decimal',
  bool: 'Boolean',
  char: 'Char',
  string: 'String',
  'object dynamic': 'Object',
  DataTable: 'Table',
})

const BITS = new Map(
  Object.entries({ SByte: 8, Byte: 8, Int16: 16, UInt16: 16, Int32: 32, UInt32: 32, Int64: 64, UInt64: 64 }),
)
const FRACTIONS = ['Single', 'Double', 'Decimal']

export function describeType(written: string): DotnetType {
  const bare = written.replace(/\?$/, '')
  const name = bare.endsWith(']') ? 'Array' : simpleNameOf(bare)
  return { written, name: NAMES.get(name) ?? name, isNullable: bare !== written }
}

function fitWholeNumber(text: string, name: string, bits: number): Fit {
  if (/^(#|0x|&h)/i.test(text)) return 'maybe'
  if (!/^[-+]?\d+$/.test(text)) return 'no'
  return fitsBits(BigInt(text.replace('+', '')), bits, !/^(U|Byte)/.test(name)) ? 'yes' : 'no'
}

/** The separators, and the words for what is no number, are those of a culture. */
function fitFraction(text: string): Fit {
  if (/^-?\d{1,20}$/.test(text)) return 'yes'
  return /^[-+\d.,' ()]*\d[-+\d.,' ()e]*$|nan|inf/i.test(text) ? 'maybe' : 'no'
}

/** An enum also takes a number, and a list of its members. */
function fitEnum(text: string, members: string[]): Fit {
  const known = members.map((member) => member.toLowerCase())
  if (/^[-+\d]/.test(text)) return 'maybe'
  return text
    .replaceAll(' ', '')
    .toLowerCase()
    .split(',')
    .every((part) => known.includes(part))
    ? 'yes'
    : 'no'
}

export function fitText(written: string, { name, isNullable, members }: DotnetType): Fit {
  if (name === 'String' || name === 'Object') return 'yes'
  if (name === 'Table' && !members) return 'no'

  // Other scripts have their own signs and cases.
  const text = written.trim()
  if (/[^ -~]/.test(text) || (isNullable && (text === '' || members))) return 'maybe'

  const bits = BITS.get(name)
  if (members) return fitEnum(text, members)
  if (bits) return fitWholeNumber(text, name, bits)
  if (FRACTIONS.includes(name)) return fitFraction(text)
  if (name === 'Boolean') return /^(true|false)$/i.test(text) ? 'yes' : 'no'
  return name === 'Char' && text.length > 1 ? 'no' : 'maybe'
}

/** A class of the project may have a converter of its own, but no type of .NET has one for a table. */
export function fitTable({ name, members }: DotnetType): Fit {
  if (name === 'Table' || name === 'Object') return 'yes'

  const isOfDotnet =
    BITS.has(name) ||
    FRACTIONS.includes(name) ||
    /^(String|Boolean|Array|I?List|I?Dictionary|IEnumerable|ICollection)$/.test(name)
  return isOfDotnet || members ? 'no' : 'maybe'
}
