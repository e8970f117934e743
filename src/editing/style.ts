import type { SourceFile } from '../syntax/source-file.js'
import { bestBy, groupBy } from '../util/collections.js'

/** The habits of a file, which code that is added to it follows. */
export interface CodeStyle {
  /** One level. */
  indent: string
  quote: string
  /** What ends a statement, in a language that leaves the choice. */
  semicolon: string
}

export const PLAIN_STYLE: CodeStyle = { indent: '  ', quote: "'", semicolon: '' }

function commonest(items: string[]): string | undefined {
  return bestBy(groupBy(items, String), ([, group]) => group.length)?.[0]
}

/** By how much lines are usually indented against the line before. Those inside a starred comment do not count. */
function indentOf(text: string): string | undefined {
  const indents = text.match(/^[ \t]*(?=[^\s*])/gm) ?? []
  const steps = indents.flatMap((indent, index) => {
    const before = indents[index - 1] ?? ''
    return indent.length > before.length && indent.startsWith(before) ? [indent.slice(before.length)] : []
  })
  return commonest(steps)
}

export function styleOf(file: SourceFile, usual: CodeStyle): CodeStyle {
  const { text, root } = file
  const quotes = root.descendantsOfType('string').map(({ startIndex }) => text.charAt(startIndex))
  const statements = root.descendantsOfType(['expression_statement', 'import_statement', 'lexical_declaration'])
  return {
    indent: indentOf(text) ?? usual.indent,
    quote: commonest(quotes.filter((quote) => quote === "'" || quote === '"')) ?? usual.quote,
    semicolon: commonest(statements.map(({ endIndex }) => (text[endIndex - 1] === ';' ? ';' : ''))) ?? usual.semicolon,
  }
}

/** Code is written with a tab for each level. This gives it a style's indentation, on top of `base`. */
export function indented(code: string, { indent }: Pick<CodeStyle, 'indent'>, base = ''): string {
  return code.replace(/^\t*(?=.)/gm, (tabs) => base + indent.repeat(tabs.length))
}

/** One level deeper. */
export function nested(code: string): string {
  return code.replace(/^(?=.)/gm, '\t')
}
