import { toUnicodeEscape } from './escape.js'

/** `JSON.stringify` leaves these as they are: the start of a workflow command, and some characters that steer a terminal. */
const UNSAFE_TO_PRINT = /#(?=#\[)|[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g

/** The JSON is safe to print in an Actions log or on a terminal. The escapes do not change its value. */
export function renderJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2).replace(UNSAFE_TO_PRINT, toUnicodeEscape)}\n`
}
