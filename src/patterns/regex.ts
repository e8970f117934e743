import type { Pattern } from '../model/definition.js'
import { messageOf } from '../model/errors.js'
import { piecesOf } from '../model/text.js'
import { ANYTHING, type Compiled, NOTHING } from './compiled.js'

export function compileRegex({ source, flags = '' }: Pattern): Compiled {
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
