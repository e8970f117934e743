const ZERO_WIDTH_SPACE = '&#8203;'
const HTML_ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' }
const MIN_FENCE_LENGTH = 3

/** These are control characters, line separators, marks that reorder text, and halves of surrogate pairs. */
const UNSAFE_TO_PRINT = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]|\p{Cs}/gu

/** Beside Markdown's own punctuation, this finds what would start an address or an emoji. */
const SPECIAL_IN_MARKDOWN = /[\\`*_[\]<>|~&$@#]|:(?=[/\w+-])|(?<=www)\./gi

export function toUnicodeEscape(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** Shows the characters that would steer a terminal or reorder the text around them. */
export function visible(text: string): string {
  return text.replace(UNSAFE_TO_PRINT, (char) => (char === '\n' || char === '\t' ? char : toUnicodeEscape(char)))
}

export function oneLine(text: string): string {
  return visible(text).replaceAll('\n', '\\n').replaceAll('\t', ' ')
}

/**
 * The Actions runner obeys `::` at the start of a line, and `##[` anywhere.
 * See https://github.com/actions/runner/blob/079cdb1d05/src/Runner.Common/ActionCommand.cs
 */
export function withoutCommands(text: string): string {
  return text.replaceAll('##[', '##\\[').replace(/^([\s\u0085]*)::/gm, '$1:\\:')
}

/** Makes a text safe to stand in a line of Markdown. */
export function markdownText(text: string): string {
  return oneLine(text).replace(SPECIAL_IN_MARKDOWN, (char) => {
    // A backslash does not stop GitHub from linking `@name` or `#12`, but an invisible space does.
    if (char === '@' || char === '#') return `${char}${ZERO_WIDTH_SPACE}`
    return HTML_ENTITIES[char] ?? `\\${char}`
  })
}

/** The fence is longer than any run of backticks inside it. */
export function fenced(lines: readonly string[], language: string): string {
  const backtickRuns: string[] = lines.join('\n').match(/`+/g) ?? []
  const fence = '`'.repeat(backtickRuns.reduce((length, run) => Math.max(length, run.length + 1), MIN_FENCE_LENGTH))
  return [`${fence}${language}`, ...lines, fence].join('\n')
}

/** The Action finds its own comment by an HTML comment, so an invisible space breaks up any copy of that marker. */
export function codeBlock(text: string, language = ''): string {
  return fenced([visible(text).replace(/<!--(?=\s*spec-sync)/g, '<!\u200b--')], language)
}
