import type { Range } from '../../model/range.js'
import { compareLocations } from '../../model/range.js'
import { groupBy } from '../../util/collections.js'
import { findUncertainty } from '../bindings/unbound.js'
import type { BoundSuite } from '../bound-suite.js'
import type { BlindSpot } from '../results.js'
import type { Survey } from './survey.js'

/** No project defines this step, so whatever keeps it from being an error would keep any other. */
const NONSENSE = 'zqx vwk jyf'

/** Finds what would let a step without a definition pass in a suite, whether the suite has such a step or not. */
export function findBlindSpot({ suite, scopes }: BoundSuite, survey: Survey | undefined): BlindSpot | undefined {
  if (survey?.misread) return { cause: 'misread', files: rankFiles(survey.misread.places).map(({ file }) => file) }
  if (suite.framework.style === 'unread') return { cause: 'unreadRunner', runner: suite.runner }

  for (const { binder, features } of scopes) {
    const verdict = features.length > 0 ? binder.doubtAbout(NONSENSE) : undefined
    if (verdict) return findUncertainty(verdict, binder)
  }
  return undefined
}

/** Gives the first place in each file, and puts the files with the most places first. */
export function rankFiles(places: readonly Range[]): Range[] {
  const groups = [...groupBy(places, ({ file }) => file).values()]
  return groups.sort((a, b) => b.length - a.length).map((group) => group.toSorted(compareLocations)[0] as Range)
}
