import type { Language } from './language.js'
import type { SourceFile } from './source-file.js'
import type { Sources } from './sources.js'
import type { Span } from './syntax.js'

/** Searches of source text whose hits the syntax confirms, so that a comment or a string never counts. */

/** The grammars have one of these words in the type of each leaf that holds a comment or the text of a string. */
const PROSE = /comment|string|heredoc|nowdoc/

export function isInCode(file: SourceFile, offset: number): boolean {
  const node = file.root.descendantForIndex(offset, offset + 1)
  return !(node?.isNamed && PROSE.test(node.type))
}

/** Tells whether a match of the pattern starts in code. The pattern must not start with space. */
export function hasCode(file: SourceFile, pattern: RegExp, span: Span = { start: 0, end: file.text.length }): boolean {
  for (const { index } of file.slice(span).matchAll(new RegExp(pattern, `${pattern.flags}g`))) {
    if (isInCode(file, span.start + index)) return true
  }
  return false
}

/** Asks questions about files by their paths, and parses only those whose text leaves the answer open. */
export class CodeSearch {
  constructor(
    private readonly sources: Sources,
    private readonly languages: readonly Language[],
  ) {}

  /** A file with a syntax error is judged by its text alone, so that it is still loaded and its error is reported. */
  confirms(path: string, prefilter: RegExp, holds: (file: SourceFile) => boolean): boolean {
    if (!prefilter.test(this.sources.workspace.textOf(path))) return false

    const file = this.sources.get(path, this.languages)
    return file instanceof Error || file.error !== undefined || holds(file)
  }

  has(path: string, pattern: RegExp): boolean {
    return this.confirms(path, pattern, (file) => hasCode(file, pattern))
  }
}

const HEADER_TOKEN =
  /\/\/.*|#(?!\[).*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\{|\b(package|namespace)\s+([\w.`\\]+)/g

/**
 * Finds the package or namespace that a file declares before its first brace. Every file of a repository is asked for
 * it, which rules out a parse, so this steps over comments and strings by itself.
 */
export function findDeclaredNamespace(text: string, keyword: 'package' | 'namespace'): string {
  for (const [token, word, name = ''] of text.matchAll(HEADER_TOKEN)) {
    if (word === keyword) return name
    if (token === '{') break
  }
  return ''
}
