const ZERO_WIDTH_SPACE = '&#8203;'

/** Shows the characters that would steer a terminal or reorder the text around them. */
export function visible(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]|\p{Cs}/gu, (char) =>
    char === '\n' || char === '\t' ? char : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

export function oneLine(text: string): string {
  return visible(text).replaceAll('\n', '\\n').replaceAll('\t', ' ')
}

/** The Actions runner obeys `::` at the start of a line, and `##[` anywhere. */
export function withoutCommands(text: string): string {
  return text.replaceAll('##[', '##\\[').replace(/^([\s\u0085]*)::/gm, '$1:\\:')
}

/** For a line of Markdown. A backslash does not stop GitHub from linking `@name` or `#12`; an invisible space does. */
export function markdownText(text: string): string {
  return oneLine(text).replace(/[\\`*_[\]<>|~&$@#]|:(?=[/\w+-])|(?<=www)\./gi, (char) => {
    if (char === '@' || char === '#') return `${char}${ZERO_WIDTH_SPACE}`
    return { '<': '&lt;', '>': '&gt;', '&': '&amp;' }[char] ?? `\\${char}`
  })
}

/** The fence is longer than any run of backticks inside it. */
export function fenced(lines: readonly string[], language: string): string {
  const longest = (lines.join('\n').match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2)
  const fence = '`'.repeat(longest + 1)
  return [`${fence}${language}`, ...lines, fence].join('\n')
}

export function codeBlock(text: string, language = ''): string {
  return fenced([visible(text).replace(/<!--(?=\s*spec-sync)/g, '<!\u200b--')], language)
}
