import type { CallFault } from '../../../model/fault.js'
import type { Captures } from '../all-groups.js'
import { fitsInteger } from '../integers.js'
import type { RustParameter } from './functions.js'

/** Both runners convert a capture with `str::parse`. Only the primitive types are known here. */

const POINTER_BITS = 64
const FLOAT = /^[+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|inf(inity)?|nan)$/i

function findParser(type: string): ((text: string) => boolean) | undefined {
  const [, sign, width] = /^([iu])(8|16|32|64|128|size)$/.exec(type) ?? []
  if (sign) return (text) => fitsInteger(text, { bits: Number(width) || POINTER_BITS, isSigned: sign === 'i' })
  if (type === 'f32' || type === 'f64') return (text) => FLOAT.test(text)
  if (type === 'bool') return (text) => text === 'true' || text === 'false'

  // A backslash may be an escape that the runner takes away.
  return type === 'char' ? (text) => [...text].length === 1 || text.startsWith('\\') : undefined
}

/** Makes the check of a step's text, where each parameter takes the capture at its own position. */
export function prepareParsing(
  parameters: RustParameter[],
  captures: Captures,
): (text: string) => CallFault | undefined {
  const parsed = parameters.flatMap((parameter, index) => {
    const accepts = findParser(parameter.type)
    return accepts ? { ...parameter, index, accepts } : []
  })

  return (text) => {
    for (const { name, type, index, accepts } of parsed) {
      const values = captures.valuesIn(text)
      const value = values?.[index] ?? ''
      if (values?.length !== captures.names.length || accepts(value)) continue

      const message = `"${value}" does not parse as ${type} for the parameter ${name}, so the step fails. Change the step or the type.`
      return { kind: 'conversion', message }
    }
    return undefined
  }
}
