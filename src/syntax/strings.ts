const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', '\n': '' }

/** The value of what stands between the quotes of a string or template. */
export function unescapeString(raw: string): string {
  return raw.replace(
    /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|([0-3][0-7]{0,2}|[4-7][0-7]?)|([\s\S]))/g,
    (whole, braced?: string, unit?: string, byte?: string, octal?: string, other?: string) => {
      if (other !== undefined) return ESCAPES[other] ?? other
      const code = octal ? Number.parseInt(octal, 8) : Number.parseInt(braced ?? unit ?? byte ?? '', 16)
      return code <= 0x10ffff ? String.fromCodePoint(code) : whole
    },
  )
}

/** For languages that keep the backslash of an escape that they do not know. */
export function unescapeKnown(raw: string, known = 'nrtbfv\\\'"\n'): string {
  return raw.replace(/\\(u[\da-fA-F]{4}|x[\da-fA-F]{2}|[\s\S])/g, (whole, rest: string) =>
    rest.length > 1 || known.includes(rest) ? unescapeString(whole) : whole,
  )
}

const WRITTEN: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\u2028': '\\u2028', '\u2029': '\\u2029' }

export function quoteString(value: string, quote = "'"): string {
  const escaped = value.replace(/[\\\n\r\u2028\u2029'"`]|\$(?=\{)/g, (char) => {
    const special = char === '\\' || char === quote || (char === '$' && quote === '`')
    return WRITTEN[char] ?? (special ? `\\${char}` : char)
  })
  return `${quote}${escaped}${quote}`
}
