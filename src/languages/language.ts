import { posix } from 'node:path'
import type { Stmt } from './syntax.js'
import type { Node } from './tree-sitter.js'

/** What a closer look says of a file that tree-sitter could not parse. */
export type SecondOpinion =
  | { broken: true; offset: number; message: string }
  /** `text` has the same offsets, without the parts that the grammar may have stumbled over. */
  | { broken: false; text: string }

export interface Language {
  /** The grammar for each file extension. */
  grammars: Record<string, string>
  commentTypes: string[]
  /** How its code is usually written, where that is not with two spaces and single quotes. */
  style?: { indent?: string; quote?: string }
  lower(root: Node): Stmt[]
  /** The type of the node that holds a function with its decorators, where those are evaluated as plain calls. */
  decorated?: string
  /** Grammars lag behind their languages, so their word alone never makes a parse error. */
  secondOpinion(text: string, path: string, error: Node): SecondOpinion
}

export function languageOf(path: string, languages: readonly Language[]): Language | undefined {
  return languages.find(({ grammars }) => Object.hasOwn(grammars, posix.extname(path)))
}
