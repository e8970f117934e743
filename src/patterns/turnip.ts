import type { Pattern } from '../model/definition.js'
import { once } from '../util/collections.js'
import { escapeRegex } from '../util/text.js'
import type { Compiled } from './compiled.js'
import { compileTemplate } from './templates.js'

const TOKEN = `["']?((?<=")[^"]*(?=")|(?<=')[^']*(?=')|-?[\\p{L}\\p{N}_.,]+)["']?`

const PART = /:\w+|(\s?)\(([^()]+)\)(\s?)|\\\/|\w+(?:\/\w+)+|[\s\S]/gu

/**
 * Behat's own patterns: `:name` is quoted text or one word, `a/b` is either, and `(s)` is optional,
 * as is the space on each side of it.
 */
export function compileTurnip(pattern: Pattern): Compiled {
  const toRegex = (piece: string): string =>
    piece.replace(PART, (part, before = '', optional?: string, after = '') => {
      if (optional !== undefined)
        return [before, toRegex(optional), after].map((each) => each && `(?:${each})?`).join('')
      if (part === '\\/') return part
      return /^:\w/.test(part) ? TOKEN : /\w\//.test(part) ? `(?:${part.replaceAll('/', '|')})` : escapeRegex(part)
    })
  const compiled = compileTemplate({ ...pattern, flags: 'iu' }, toRegex)
  // Classes of all scripts take milliseconds to compile, and most steps do without them.
  const narrow = once(() => new RegExp(compiled.regex.source.replaceAll('\\p{L}\\p{N}', 'a-z\\d'), 'i'))
  return { ...compiled, surelyMatches: (text) => !/[^\0-\x7f]/.test(text) && narrow().test(text) }
}
