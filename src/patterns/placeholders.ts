import type { Pattern } from '../model/definition.js'
import { expandKeys } from '../util/collections.js'
import { escapeRegex } from '../util/text.js'
import type { Compiled } from './compiled.js'
import { compileTemplate } from './templates.js'

/**
 * The patterns of rstest-bdd: `{name}` is any text, `{name:u32}` has a type, and a doubled brace or a backslash gives a
 * character as it is.
 * https://github.com/leynos/rstest-bdd/blob/c1411c30/crates/rstest-bdd-patterns/src/pattern/lexer.rs
 * https://github.com/leynos/rstest-bdd/blob/c1411c30/crates/rstest-bdd-patterns/src/hint.rs
 */

/** It takes an escaped character, a doubled brace, a placeholder, or any one character. */
const TOKEN = /\\([\s\S])|\{\{|\}\}|\{([a-zA-Z_]\w*)(?::([^{}]*))?[^{}]*\}|[\s\S]/gu

const TYPES = expandKeys({
  'u8 u16 u32 u64 u128 usize': '\\d+',
  'i8 i16 i32 i64 i128 isize': '[+-]?\\d+',
  'f32 f64': '[+-]?(?:\\d+\\.\\d*|\\.\\d+|\\d+)(?:[eE][+-]?\\d+)?|[nN][aA][nN]|[iI][nN][fF](?:inity|INITY)?',
  string: `"(?:[^"\\\\]|\\\\.)*"|'(?:[^'\\\\]|\\\\.)*'`,
})

export type PatternToken = { text: string } | { name: string; type?: string }

export function splitPlaceholderPattern(source: string): PatternToken[] {
  return Array.from(source.matchAll(TOKEN), ([written, escaped, name, type]) =>
    name ? { name, type } : { text: escaped ?? written.replace(/^([{}])\1$/, '$1') },
  )
}

function writeRegex(piece: string): string {
  return splitPlaceholderPattern(piece)
    .map((token) => ('text' in token ? escapeRegex(token.text) : `(${TYPES.get(token.type ?? '') ?? '.+?'})`))
    .join('')
}

export function compilePlaceholderPattern(pattern: Pattern): Compiled {
  return compileTemplate(pattern, writeRegex)
}
