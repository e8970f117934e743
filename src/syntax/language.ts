import { posix } from 'node:path'
import type { Encoding } from '../workspace/workspace.js'
import type { Span, Stmt } from './syntax.js'
import type { Node } from './tree-sitter.js'

/** What a parser makes of a file. */
export interface Parsed {
  /** It is set where the language itself would reject the file. */
  error?: { offset: number; message: string }
  /** It is set where the file may be valid, but the parser could not follow it from this offset. */
  unclearAt?: number
  /** The tree of a parser other than tree-sitter, for the questions that evaluation does not answer. */
  nativeTree?: unknown
  lower(): Stmt[]
  comments(): Span[]
}

/** What a language is given to read. */
export interface SourceText {
  text: string
  path: string
  /** The file is parsed with its grammar when this is first asked for. */
  root: Node
  /** Replaces the tree with that of another text, which must have the same offsets. */
  parseAs(text: string): void
}

/** The types of the grammar's nodes that an edit goes into or beside. */
export interface NodeKinds {
  calls?: string[]
  /** These hold statements or members. */
  blocks: string[]
  /** These are functions that are written as an argument. */
  callbacks?: string[]
  loopsAndBranches?: string[]
  strings?: string[]
  /** The last part of each of these is the argument's value. */
  namedArguments?: string[]
  /** These may end with a semicolon or without one, as the author likes. */
  terminated?: string[]
  /** This holds a function with its decorators, in a language whose decorators are evaluated as plain calls. */
  decorated?: string
}

export interface Language {
  /** It names the tree-sitter grammar for each file extension. */
  grammars: Record<string, string>
  nodeKinds: NodeKinds
  /** It says how code is usually written, where that is not with two spaces and single quotes. */
  style?: { indent?: string; quote?: string }
  /** These keywords may stand between a call and the comments above it. */
  callPrefixes?: string[]
  /** The compiler misreads a file that is saved in one of these. By default, they are UTF-16 and a code page. */
  unsupportedEncodings?: Encoding[]
  /** Tells whether the compiler misreads this text when it is saved in a legacy code page. */
  isHarmedByCodePage?(text: string): boolean
  read(file: SourceText): Parsed
}

export function languageOf(path: string, languages: readonly Language[]): Language | undefined {
  return languages.find(({ grammars }) => Object.hasOwn(grammars, posix.extname(path)))
}
