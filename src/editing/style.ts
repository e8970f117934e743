import type { SourceFile } from '../syntax/source-file.js'
import { bestBy, groupBy } from '../util/collections.js'

/** The habits of a file, which code that is added to it follows. */
export interface CodeStyle {
  /** This is one level of indentation. */
  indent: string
  quote: string
  /** This ends a statement, in a language that leaves the choice. */
  semicolon: string
}

export const PLAIN_STYLE: CodeStyle = { indent: '  ', quote: "'", semicolon: '' }

function findCommonest(items: string[]): string | undefined {
  return bestBy(groupBy(items, String), ([, group]) => group.length)?.[0]
}

/** Finds how far a line is usually indented against the one before. Lines inside a starred comment do not count. */
function indentOf(text: string): string | undefined {
  const indents = text.match(/^[ \t]*(?=[^\s*])/gm) ?? []
  const steps = indents.flatMap((indent, index) => {
    const before = indents[index - 1] ?? ''
    return indent.length > before.length && indent.startsWith(before) ? [indent.slice(before.length)] : []
  })
  return findCommonest(steps)
}

export function styleOf(file: SourceFile, usual: CodeStyle): CodeStyle {
  const { text, root } = file
  const { strings = [], terminated = [] } = file.language.nodeKinds

  const openers = root.descendantsOfType(strings).map(({ startIndex }) => text.charAt(startIndex))
  const quotes = openers.filter((opener) => opener === "'" || opener === '"')
  const endings = root.descendantsOfType(terminated).map(({ endIndex }) => (text[endIndex - 1] === ';' ? ';' : ''))

  return {
    indent: indentOf(text) ?? usual.indent,
    quote: findCommonest(quotes) ?? usual.quote,
    semicolon: findCommonest(endings) ?? usual.semicolon,
  }
}

/** Replaces the tab that stands for each level of some code with a style's indentation, on top of `base`. */
export function indented(code: string, { indent }: Pick<CodeStyle, 'indent'>, base = ''): string {
  return code.replace(/^\t*(?=.)/gm, (tabs) => base + indent.repeat(tabs.length))
}

/** Moves code one level deeper. */
export function nested(code: string): string {
  return code.replace(/^(?=.)/gm, '\t')
}
