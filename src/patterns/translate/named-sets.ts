export const UNICODE_WORD = '\\p{L}\\p{M}\\p{N}\\p{Pc}'

/** Each set is written as the inside of a class. One without `unicode` is the same for all scripts. */
const NAMED_SETS: Record<string, { ascii: string; unicode?: string }> = {
  alpha: { ascii: 'A-Za-z', unicode: '\\p{L}\\p{M}' },
  alnum: { ascii: 'A-Za-z0-9', unicode: '\\p{L}\\p{M}\\p{Nd}' },
  digit: { ascii: '0-9', unicode: '\\p{Nd}' },
  lower: { ascii: 'a-z', unicode: '\\p{Ll}' },
  upper: { ascii: 'A-Z', unicode: '\\p{Lu}' },
  word: { ascii: '\\w', unicode: UNICODE_WORD },
  punct: { ascii: '!-\\/:-@\\[-`\\{-~', unicode: '!-\\/:-@\\[-`\\{-~\\p{P}' },
  print: { ascii: ' -~', unicode: ' -~\\xa0-\\uffff' },
  graph: { ascii: '!-~', unicode: '!-~\\xa1-\\uffff' },
  space: { ascii: '\\s' },
  blank: { ascii: ' \\t' },
  xdigit: { ascii: '0-9A-Fa-f' },
  cntrl: { ascii: '\\x00-\\x1f\\x7f' },
  ascii: { ascii: '\\x00-\\x7f' },
}

/** Gives a set such as `alpha` as the inside of a class. */
export function findNamedSet(name: string, coversAllScripts: boolean): string | undefined {
  const set = Object.hasOwn(NAMED_SETS, name) ? NAMED_SETS[name] : undefined
  return coversAllScripts ? (set?.unicode ?? set?.ascii) : set?.ascii
}

function isValidEscape(written: string): boolean {
  try {
    return Boolean(new RegExp(written, 'u'))
  } catch (error) {
    if (error instanceof SyntaxError) return false
    throw error
  }
}

/** Gives JavaScript's escape for a Unicode property or script, if it has one. */
export function findPropertySet(written: string): string | undefined {
  const name = written.replace(/^Is/, '')
  return [`\\p{${name}}`, `\\p{Script=${name}}`].find(isValidEscape)
}
