const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', '\n': '' }
const ANY_ESCAPE = /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|([0-3][0-7]{0,2}|[4-7][0-7]?)|([\s\S]))/g

export const MAX_CODE_POINT = 0x10ffff

/** Gives the value of what stands between the quotes of a string or template. */
export function unescapeString(raw: string): string {
  return raw.replace(
    ANY_ESCAPE,
    (whole, braced?: string, unit?: string, byte?: string, octal?: string, other?: string) => {
      if (other !== undefined) return ESCAPES[other] ?? other

      const code = octal ? Number.parseInt(octal, 8) : Number.parseInt(braced ?? unit ?? byte ?? '', 16)
      return code <= MAX_CODE_POINT ? String.fromCodePoint(code) : whole
    },
  )
}

/** Unescapes a string of a language that keeps the backslash of an escape that it does not know. */
export function unescapeKnown(raw: string, known = 'nrtbfv\\\'"\n'): string {
  return raw.replace(/\\(u[\da-fA-F]{4}|x[\da-fA-F]{2}|[\s\S])/g, (whole, escaped: string) =>
    escaped.length > 1 || known.includes(escaped) ? unescapeString(whole) : whole,
  )
}

const LINE_BREAK_ESCAPES: Record<string, string> = {
  '\n': '\\n',
  '\r': '\\r',
  '\u2028': '\\u2028',
  '\u2029': '\\u2029',
}

export function quoteString(value: string, quote = "'"): string {
  const escaped = value.replace(/[\\\n\r\u2028\u2029'"`]|\$(?=\{)/g, (char) => {
    const isSpecial = char === '\\' || char === quote || (char === '$' && quote === '`')
    return LINE_BREAK_ESCAPES[char] ?? (isSpecial ? `\\${char}` : char)
  })
  return `${quote}${escaped}${quote}`
}
