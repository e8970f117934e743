import { posix } from 'node:path'
import type { Encoding } from '../workspace/workspace.js'
import type { Span, Stmt } from './syntax.js'
import type { Node } from './tree-sitter.js'

/** What a parser makes of a file. */
export interface Parsed {
  /** Set where the language itself would reject the file. */
  error?: { offset: number; message: string }
  /** Set where the file may be valid, but the parser could not follow it from here. */
  unclearAt?: number
  lower(): Stmt[]
  comments(): Span[]
}

export interface Language {
  /** The tree-sitter grammar for each file extension. */
  grammars: Record<string, string>
  /** How its code is usually written, where that is not with two spaces and single quotes. */
  style?: { indent?: string; quote?: string }
  /** How a file must not be saved, for its compiler to read it; by default, as UTF-16 or in a code page. */
  unsupportedEncodings?: Encoding[]
  /** The type of the node that holds a function with its decorators, where those are evaluated as plain calls. */
  decorated?: string
  /** `root` is parsed when it is first asked for, and `parseAs` puts the tree of another text in its place. */
  read(file: { text: string; path: string; root: Node; parseAs(text: string): void }): Parsed
}

export function languageOf(path: string, languages: readonly Language[]): Language | undefined {
  return languages.find(({ grammars }) => Object.hasOwn(grammars, posix.extname(path)))
}
