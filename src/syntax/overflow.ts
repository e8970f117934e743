/** Tells whether the stack ran out. The engine reports that as a syntax error when it is compiling a regex. */
export function isStackOverflow(error: unknown): boolean {
  if (error instanceof RangeError) return error.message.includes('call stack size')
  return error instanceof SyntaxError && error.message.endsWith(': Stack overflow')
}
