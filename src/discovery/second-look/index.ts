import type { Step } from '../../model/feature.js'
import type { Range } from '../../model/range.js'
import { rankFiles } from '../../model/range.js'
import { PatternIndex } from '../../patterns/pattern-index.js'
import type { Watchdog } from '../../patterns/watchdog.js'
import { wordsOf } from '../../patterns/words.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { Misreading } from '../suite.js'
import type { Literal } from './literals.js'
import { findLiterals } from './literals.js'
import { compileLoosely, plainWordsOf } from './patterns.js'
import { lexiconOf } from './platforms.js'

/** A cheap look at all source of the project for what may define a step. It knows no framework. */

/** A larger file is a bundle or data. */
const MAX_FILE_LENGTH = 1_000_000

/** More steps than this, and more than this share of a suite, are too many to be the project's mistake. */
const MANY_STEPS = 20
const LARGE_SHARE = 0.1

/** `places` has what seems to define each step that nothing loaded matches. `total` counts all step lines. */
export function findMisreading(
  places: ReadonlyMap<Step, Range>,
  total: number,
  isLeftOut: boolean,
): Misreading | undefined {
  const steps = places.size
  const isLargePart = steps > MANY_STEPS && steps > total * LARGE_SHARE
  return isLargePart ? { steps, total, places: rankFiles([...places.values()]), isLeftOut } : undefined
}

/** Gives, for each of the texts, the literals that work as a pattern for it. */
export function takeSecondLook(
  workspace: Workspace,
  texts: readonly string[],
  watchdog: Watchdog,
): Map<string, Literal[]> {
  const vocabulary = new Set(texts.flatMap(wordsOf))
  // The words of the other alternatives, and those with an optional ending, are in no step.
  const isWanted = (text: string): boolean => {
    const words = plainWordsOf(text)
    return words.filter((word) => vocabulary.has(word)).length * 2 > words.length
  }

  const candidates = workspace.ownFiles().flatMap((file) => {
    const lexicon = lexiconOf(file, workspace)
    const source = lexicon ? workspace.textOf(file) : ''
    const literals = lexicon && source.length <= MAX_FILE_LENGTH ? findLiterals(file, source, lexicon, isWanted) : []
    return literals.flatMap((literal) => {
      const compiled = compileLoosely(literal)
      return compiled ? [{ literal, compiled }] : []
    })
  })

  const index = new PatternIndex(candidates, ({ compiled }) => compiled)
  const findFor = (text: string): Literal[] =>
    index.matching(text).flatMap(({ literal, compiled }) => (compiled.stoppedOn === undefined ? [literal] : []))
  return watchdog.run(() => new Map(texts.map((text) => [text, findFor(text)])))
}
