import type { Pattern } from '../model/definition.js'
import { escapeRegex } from '../model/text.js'
import type { Compiled } from './compiled.js'
import { compileTemplate } from './templates.js'

const TOKEN = `["']?((?<=")[^"]*(?=")|(?<=')[^']*(?=')|-?[\\p{L}\\p{N}_.,]+)["']?`

/** Behat's own patterns: `:name` is quoted text or one word, `(s)` is optional, and `a/b` is either. */
export function compileTurnip(pattern: Pattern): Compiled {
  const toRegex = (piece: string): string =>
    piece.replace(/:\w+|\(([^()]+)\)|\\\/|\w+(?:\/\w+)+|[\s\S]/gu, (part, optional?: string) => {
      if (optional !== undefined) return `(?:${toRegex(optional)})?`
      if (part === '\\/') return part
      return /^:\w/.test(part) ? TOKEN : /\w\//.test(part) ? `(?:${part.replaceAll('/', '|')})` : escapeRegex(part)
    })
  return compileTemplate({ ...pattern, flags: 'iu' }, toRegex)
}
