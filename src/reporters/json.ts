/** JSON that is safe to print in an Actions log or on a terminal. The escapes do not change its value. */
export function renderJson(value: unknown): string {
  const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
  return `${JSON.stringify(value, null, 2).replace(/#(?=#\[)|[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, escaped)}\n`
}
