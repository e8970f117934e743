import type { Pattern } from '../model/definition.js'
import { piecesOf } from '../model/text.js'
import { spacedName, stepNameOf } from './method-name.js'

/** Writes a pattern as a step would read, with `_` for each argument. It serves only to rank near misses. */
export function wordingOf({ syntax, source }: Pattern): string {
  const text = piecesOf(source).join('_')
  if (syntax === 'method') return spacedName(stepNameOf(text) ?? text)
  if (syntax === 'literal') return text
  if (syntax === 'turnip') return text.replace(/:\w+/g, '_')
  if (syntax !== 'regex') return text.replace(/\{[^}]*\}/g, '_').replace(/\/\S+|[()\\]/g, '')

  // A plain group gives its first alternative, a capturing group is an argument, and the other syntax is dropped.
  return text
    .replace(/\(\?:([^()|]*)(?:\|[^()]*)?\)\??/g, '$1')
    .replace(/"?\((?:[^()]|\([^()]*\))*\)"?\??/g, '_')
    .replace(/^\^|\$$|[\\?]/g, '')
}

/** It finds the quoted texts and the numbers of a step, which are likely to be arguments. */
const LIKELY_ARGUMENT = /"[^"]*"|(?<!\w)'[^']*'(?!\w)|-?\d+(\.\d+)?/g

/** Writes a step's text with `_` for each likely argument. Steps that one definition would serve come out alike. */
export function withoutValues(text: string): string {
  return text.replace(LIKELY_ARGUMENT, '_')
}
