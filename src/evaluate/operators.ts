import { concat, is, isPrimitive, isText, likely, truthOf, unknown, type Value } from './values.js'

const ARITHMETIC: Record<string, (a: number, b: number) => Value> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
}

export function applyUnary(operator: string, value: Value): Value {
  if (operator === '-' && typeof value === 'number') return -value

  const truth = truthOf(value)
  return operator === '!' && truth !== undefined ? !truth : unknown()
}

function isPartlyUnknown(value: Value): boolean {
  return is(value, 'unknown') || is(value, 'partial')
}

/** Gives undefined where the answer cannot be known. */
export function areEqual(left: Value, right: Value): boolean | undefined {
  return isPartlyUnknown(left) || isPartlyUnknown(right) ? undefined : left === right
}

/** Languages differ on whether primitives of two types are equal, such as 1 and '1', so that stays open. */
function areLooselyEqual(left: Value, right: Value): boolean | undefined {
  const areOfTwoTypes = isPrimitive(left) && isPrimitive(right) && typeof left !== typeof right
  if (areOfTwoTypes && left != null && right != null) return undefined
  return areEqual(left ?? null, right ?? null)
}

function applyEquality(operator: string, left: Value, right: Value): Value {
  const isLoose = operator === '==' || operator === '!='
  const equal = isLoose ? areLooselyEqual(left, right) : areEqual(left, right)
  if (equal === undefined) return unknown()
  return operator.startsWith('!') ? !equal : equal
}

function joinsAsText(value: Value): boolean {
  return isText(likely(value)) || is(value, 'regex')
}

export function applyBinary(operator: string, left: Value, right: Value): Value {
  if (/^[=!]==?$/.test(operator)) return applyEquality(operator, left, right)
  if (typeof left === 'number' && typeof right === 'number') return ARITHMETIC[operator]?.(left, right) ?? unknown()
  return operator === '+' && (joinsAsText(left) || joinsAsText(right)) ? concat([left, right]) : unknown()
}
