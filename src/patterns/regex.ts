import type { Pattern, RegexDialect } from '../model/definition.js'
import { piecesOf } from '../model/text.js'
import { messageOf } from '../util/errors.js'
import { ANYTHING, type Compiled, NOTHING } from './compiled.js'
import { HOLE, translate } from './translate.js'

function compileForeign(
  { source, flags = '', anchor }: Pattern,
  dialect: RegexDialect,
  selfContained: boolean,
): Compiled {
  const pieces = piecesOf(source)
  const computed = pieces.length > 1 ? ({ cause: 'computed' } as const) : undefined
  try {
    const {
      source: body,
      ignoresCase,
      inexact,
      groupNames,
    } = translate(pieces.join(HOLE), dialect, flags, selfContained)
    const regex = new RegExp(anchor ? `^(?:${body})${anchor === 'whole' ? '$' : ''}` : body, ignoresCase ? 'iu' : 'u')
    return {
      regex,
      groupNames,
      doubt: computed ?? (inexact === undefined ? undefined : { cause: 'untranslatable', construct: inexact }),
    }
  } catch (error) {
    // Only the translator's own objections are the language's too.
    const isCertain = !computed && !(error instanceof SyntaxError || error instanceof RangeError)
    return isCertain
      ? { regex: NOTHING, invalid: `In this regex, ${messageOf(error)}.` }
      : { regex: /(?:)/, doubt: computed ?? { cause: 'untranslatable', construct: 'some syntax' } }
  }
}

/** With `selfContained`, a regex of another language needs no flag for case. */
export function compileRegex(pattern: Pattern, selfContained = false): Compiled {
  if (pattern.dialect) return compileForeign(pattern, pattern.dialect, selfContained)
  const { source, flags = '' } = pattern
  const pieces = piecesOf(source)
  // `g` and `y` would make a match depend on the one before it.
  const stateless = flags.replace(/[gy]/g, '')
  const doubt = pieces.length > 1 ? ({ cause: 'computed' } as const) : undefined
  try {
    const whole = pieces.join(`(?:${ANYTHING})`)
    // An unknown part inside a character class would widen it by a few characters, not by all.
    if (doubt && pieces.slice(0, -1).some((piece) => /(^|[^\\])\[[^\]]*$/.test(piece))) return { regex: /(?:)/, doubt }
    return { regex: new RegExp(flags.includes('y') ? `^(?:${whole})` : whole, stateless), doubt }
  } catch (error) {
    // Modifiers and repeated group names are newer than some of the Node versions that this runs on.
    if (doubt || /\(\?[ims]*-?[ims]+:/.test(pieces.join('')) || /Duplicate capture group/.test(messageOf(error))) {
      return { regex: /(?:)/, doubt: { cause: 'computed' } }
    }
    return { regex: NOTHING, invalid: `${messageOf(error)}.` }
  }
}
