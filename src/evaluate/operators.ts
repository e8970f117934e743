import { concat, is, isPrimitive, likely, truthOf, unknown, type Value } from './values.js'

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

function typeName(value: Value): Value {
  if (isPrimitive(value)) return typeof value
  if (value.kind === 'unknown') return unknown()
  if (value.kind === 'partial') return 'string'
  return ['closure', 'class', 'native'].includes(value.kind) ? 'function' : 'object'
}

export function applyUnary(operator: string, value: Value): Value {
  if (operator === 'typeof') return typeName(value)
  if (operator === 'void') return undefined
  if (operator === '-' && typeof value === 'number') return -value
  const truth = truthOf(value)
  return operator === '!' && truth !== undefined ? !truth : unknown()
}

/** Undefined where it cannot be known. */
export function areEqual(left: Value, right: Value): boolean | undefined {
  const isOpen = (value: Value): boolean => is(value, 'unknown') || is(value, 'partial')
  return isOpen(left) || isOpen(right) ? undefined : left === right
}

export function applyBinary(operator: string, left: Value, right: Value): Value {
  if (/^[=!]==?$/.test(operator)) {
    const loose = operator.length === 2
    if (loose && isPrimitive(left) && isPrimitive(right) && typeof left !== typeof right && (left ?? right) != null) {
      return left == null || right == null ? operator === '!=' : unknown()
    }
    const equal = loose ? areEqual(left ?? null, right ?? null) : areEqual(left, right)
    return equal === undefined ? unknown() : equal === operator.startsWith('=')
  }
  if (typeof left === 'number' && typeof right === 'number') return ARITHMETIC[operator]?.(left, right) ?? unknown()
  if (operator === 'instanceof' && is(right, 'unknown') && right.path.join() === 'RegExp' && !is(left, 'unknown')) {
    return is(left, 'regex')
  }
  const isText = (value: Value): boolean => typeName(likely(value)) === 'string' || is(value, 'regex')
  return operator === '+' && (isText(left) || isText(right)) ? concat([left, right]) : unknown()
}
