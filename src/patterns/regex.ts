import type { Pattern, RegexDialect } from '../model/definition.js'
import { piecesOf } from '../model/text.js'
import { ANYTHING, type Compiled, type Doubt, EVERYTHING, NOTHING } from './compiled.js'
import { translate } from './translate/index.js'
import { HOLE, InvalidRegexError, UntranslatableRegexError } from './translate/scanner.js'

const COMPUTED: Doubt = { cause: 'computed' }

/** Modifiers and repeated group names are newer than some of the Node versions that this runs on. */
function mayBeTooNew(source: string, error: SyntaxError): boolean {
  return /\(\?[ims]*-?[ims]+:/.test(source) || /Duplicate capture group/.test(error.message)
}

function addAnchors(source: string, anchor: Pattern['anchor']): string {
  if (!anchor) return source
  return anchor === 'whole' ? `^(?:${source})$` : `^(?:${source})`
}

function compileForeign(pattern: Pattern, dialect: RegexDialect, selfContained: boolean): Compiled {
  const pieces = piecesOf(pattern.source)
  const isComputed = pieces.length > 1
  let refusal: string | undefined

  try {
    const translation = translate(pieces.join(HOLE), dialect, pattern.flags ?? '', selfContained)
    const { source, ignoresCase, inexact, groupNames } = translation
    refusal = translation.refusal
    const regex = new RegExp(addAnchors(source, pattern.anchor), ignoresCase ? 'iu' : 'u')

    if (isComputed) return { regex, groupNames, doubt: COMPUTED }
    if (refusal) return { regex, groupNames, invalid: `In this regex, ${refusal}.` }
    if (inexact === undefined) return { regex, groupNames }
    return { regex, groupNames, doubt: { cause: 'untranslatable', construct: inexact } }
  } catch (error) {
    // JavaScript may refuse what the regex's own language takes, so only the translator's objection is certain.
    const isInvalid = error instanceof InvalidRegexError
    const isUntranslatable = error instanceof UntranslatableRegexError || error instanceof SyntaxError
    if (!isInvalid && !isUntranslatable) throw error

    if (isComputed) return { regex: EVERYTHING, doubt: COMPUTED }
    if (isInvalid || refusal) return { regex: NOTHING, invalid: `In this regex, ${refusal ?? error.message}.` }
    return { regex: EVERYTHING, doubt: { cause: 'untranslatable', construct: 'some syntax' } }
  }
}

function endsInsideClass(piece: string): boolean {
  return /(^|[^\\])\[[^\]]*$/.test(piece)
}

function compileNative({ source, flags = '' }: Pattern): Compiled {
  const pieces = piecesOf(source)
  const doubt = pieces.length > 1 ? COMPUTED : undefined
  // An unknown part inside a character class would widen it by a few characters, not by all.
  if (pieces.slice(0, -1).some(endsInsideClass)) return { regex: EVERYTHING, doubt }

  // `g` and `y` would make a match depend on the one before it.
  const anchored = addAnchors(pieces.join(`(?:${ANYTHING})`), flags.includes('y') ? 'start' : undefined)
  try {
    return { regex: new RegExp(anchored, flags.replace(/[gy]/g, '')), doubt }
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    if (doubt || mayBeTooNew(pieces.join(''), error)) return { regex: EVERYTHING, doubt: COMPUTED }
    return { regex: NOTHING, invalid: `${error.message}.` }
  }
}

/** With `selfContained`, a regex of another language needs no flag for case. */
export function compileRegex(pattern: Pattern, selfContained = false): Compiled {
  return pattern.dialect ? compileForeign(pattern, pattern.dialect, selfContained) : compileNative(pattern)
}
