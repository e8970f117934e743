import type { Pattern } from '../model/definition.js'
import { piecesOf } from '../model/text.js'
import { spacedName, stepNameOf } from './method-name.js'

/** A pattern as a step would read, with `_` for each argument. It serves only to rank near misses. */
export function wordingOf({ syntax, source }: Pattern): string {
  const text = piecesOf(source).join('_')
  if (syntax === 'method') return spacedName(stepNameOf(text) ?? text)
  if (syntax === 'literal') return text
  if (syntax === 'turnip') return text.replace(/:\w+/g, '_')
  if (syntax !== 'regex') return text.replace(/\{[^}]*\}/g, '_').replace(/\/\S+|[()\\]/g, '')
  return text
    .replace(/\(\?:([^()|]*)(?:\|[^()]*)?\)\??/g, '$1')
    .replace(/"?\((?:[^()]|\([^()]*\))*\)"?\??/g, '_')
    .replace(/^\^|\$$|[\\?]/g, '')
}
