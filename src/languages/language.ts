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
  lower(root: Node): Stmt[]
  /** Grammars lag behind their languages, so their word alone never makes a parse error. */
  secondOpinion(text: string, path: string, error: Node): SecondOpinion
}

export function languageOf(path: string, languages: readonly Language[]): Language | undefined {
  return languages.find(({ grammars }) => Object.hasOwn(grammars, posix.extname(path)))
}
