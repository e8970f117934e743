export const UNICODE_WORD = '\\p{L}\\p{M}\\p{N}\\p{Pc}'

/** As the inside of a class: for ASCII, and for all scripts. */
export const NAMED_SETS: Record<string, [string, string?]> = {
  alpha: ['A-Za-z', '\\p{L}\\p{M}'],
  alnum: ['A-Za-z0-9', '\\p{L}\\p{M}\\p{Nd}'],
  digit: ['0-9', '\\p{Nd}'],
  lower: ['a-z', '\\p{Ll}'],
  upper: ['A-Z', '\\p{Lu}'],
  word: ['\\w', UNICODE_WORD],
  punct: ['!-\\/:-@\\[-`\\{-~', '!-\\/:-@\\[-`\\{-~\\p{P}'],
  print: [' -~', ' -~\\xa0-\\uffff'],
  graph: ['!-~', '!-~\\xa1-\\uffff'],
  space: ['\\s'],
  blank: [' \\t'],
  xdigit: ['0-9A-Fa-f'],
  cntrl: ['\\x00-\\x1f\\x7f'],
  ascii: ['\\x00-\\x7f'],
}

/** The JavaScript name of a Unicode property; undefined where there is none. */
export function propertyName(written: string): string | undefined {
  const name = written.replace(/^Is/, '')
  return [name, `Script=${name}`].find((candidate) => {
    try {
      return new RegExp(`\\p{${candidate}}`, 'u')
    } catch {
      return false
    }
  })
}
