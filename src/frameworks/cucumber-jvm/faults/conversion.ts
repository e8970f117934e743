/**
 * Says why Cucumber could not hand a value to a parameter. Each answer completes "Cucumber would fail the step: ".
 * See https://github.com/cucumber/cucumber-expressions/blob/f1bff03/java/src/main/java/io/cucumber/cucumberexpressions/BuiltInParameterTransformer.java
 * and https://github.com/cucumber/cucumber-jvm/blob/v7.34.7/datatable/src/main/java/io/cucumber/datatable/DataTableTypeRegistryTableConverter.java
 */
import { listSome } from '../../../util/text.js'
import { fitsBits } from '../../shared/typed-methods.js'
import type { Transformers } from './transformers.js'
import type { JavaType } from './types.js'

const BUILT_IN_CLASSES = new Map([
  ['int', 'Integer'],
  ['long', 'Long'],
  ['short', 'Short'],
  ['byte', 'Byte'],
  ['float', 'Float'],
  ['double', 'Double'],
  ['biginteger', 'BigInteger'],
  ['bigdecimal', 'BigDecimal'],
  ['word', 'String'],
  ['string', 'String'],
])

/** Reflection widens a number to any primitive that comes later. */
const WIDENING = ['Byte', 'Short', 'Integer', 'Long', 'Float', 'Double']

const BITS: Record<string, number> = { Byte: 8, Short: 16, Integer: 32, Long: 64 }
const WHOLE_NUMBER = /^([-+]?)(?:(?:0x|#)([\da-f]+)|(0[0-7]+)|(0|[1-9]\d*))$/i

export function findBuiltInType(slot: string): JavaType | undefined {
  const name = BUILT_IN_CLASSES.get(slot)
  return name === undefined ? undefined : { written: name, kind: 'value', name, isPrimitive: false }
}

function mayBeAssigned(given: JavaType, wanted: JavaType): boolean {
  if (given.kind === 'unknown' || wanted.kind === 'unknown') return true
  if (given.kind === 'enum' && wanted.kind === 'enum') return given.name === wanted.name
  // A class may extend another, or implement a collection.
  if (given.kind !== 'value' || wanted.kind !== 'value') return given.kind !== 'value' && wanted.kind !== 'value'

  const from = given.name === 'Character' ? WIDENING.indexOf('Short') : WIDENING.indexOf(given.name)
  return given.name === wanted.name || (wanted.isPrimitive && from >= 0 && from < WIDENING.indexOf(wanted.name))
}

/** A parameter type with a name gives its own class, whatever the method declares. */
export function explainWrongClass(slot: string, given: JavaType, wanted: JavaType): string | undefined {
  if (mayBeAssigned(given, wanted)) return undefined
  return `{${slot}} gives ${given.written}, but its parameter is ${wanted.written}. Change the type of the parameter, or the pattern.`
}

/** Follows `Integer.decode`, to which a leading zero means an octal number. */
function explainWholeNumber(text: string, type: string, bits: number): string | undefined {
  const [isNumber, sign, hexadecimal, octal, decimal = ''] = WHOLE_NUMBER.exec(text) ?? []
  if (!isNumber && /^[-+]?0\d+$/.test(text))
    return `it reads "${text}" as an octal number, which it is not. Remove the leading zero.`
  if (!isNumber) return `"${text}" is no ${type}. Change the value, or the type of the parameter.`

  const size = BigInt(hexadecimal ? `0x${hexadecimal}` : octal ? `0o${octal}` : decimal)
  return fitsBits(sign === '-' ? -size : size, bits)
    ? undefined
    : `${text} is out of the range of ${type}. Change the value, or take a wider type.`
}

/** Tells whether the built-in conversion refuses some texts for a type. */
export function refusesSomeText(type: JavaType): boolean {
  return type.kind !== 'unknown' && !(type.kind === 'value' && type.name === 'String')
}

/** `text` is undefined for an optional group that matched nothing. */
export function explainText(text: string | undefined, type: JavaType): string | undefined {
  const { written } = type
  if (type.kind === 'unknown') return undefined
  if (text === undefined) {
    const isRefused = type.kind === 'value' && type.isPrimitive
    return isRefused
      ? `an optional group matches nothing, and ${written} cannot be null. Take a type that can.`
      : undefined
  }

  if (type.kind === 'enum') {
    if (type.constants.includes(text)) return undefined
    return `"${text}" is no constant of ${written}. Write one of ${listSome(type.constants)}, in the same case.`
  }
  if (type.kind !== 'value') return `nothing makes ${written} of text. Add a @ParameterType for it, or take a String.`

  // Java reads the digits and the signs of other scripts too.
  if (/[^ -~]/.test(text)) return undefined

  const bits = BITS[type.name]
  if (bits) return explainWholeNumber(text, written, bits)

  // A decimal number is read by a locale, and only as far as it goes.
  const isRefused =
    (type.name === 'Character' && text.length !== 1) ||
    (type.name === 'BigInteger' && !/^[-+]?\d+$/.test(text)) ||
    (/^(Float|Double|BigDecimal)$/.test(type.name) && !/\d|NaN|Infinity/.test(text))
  return isRefused ? `"${text}" is no ${written}. Change the value, or the type of the parameter.` : undefined
}

export function explainDocString(type: JavaType, transformers: Transformers): string | undefined {
  if (transformers.mayConvertDocStrings || !refusesSomeText(type)) return undefined
  return `nothing makes ${type.written} of a doc string. Take a String, or add a @DocStringType.`
}

/** With `keepsRows`, the version is known not to flatten a wide table into a list of its cells. */
export function explainTable(
  table: string[][],
  type: JavaType,
  transformers: Transformers,
  keepsRows: boolean,
): string | undefined {
  const item = type.kind === 'list' ? type.item : type
  if (transformers.mayConvertAnyTable || !('name' in item)) return undefined

  const names = [item.name, ...(item.written.match(/\w+/g) ?? [])]
  if (names.some((name) => transformers.tableTypes.has(name))) return undefined
  if (item.kind !== 'value')
    return `nothing makes ${item.written} of a table. Add a @DataTableType for it, or take a DataTable.`

  const isWide = (table[0]?.length ?? 0) > 1
  if (type.kind === 'list')
    return keepsRows && isWide
      ? `${type.written} takes a table of one column. Take a list of lists, or a DataTable.`
      : undefined
  return isWide || table.length > 1
    ? `${type.written} cannot hold a table of several cells. Take a DataTable.`
    : undefined
}
