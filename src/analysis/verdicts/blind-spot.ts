import type { Misreading } from '../../discovery/suite.js'
import { findUncertainty } from '../bindings/unbound.js'
import type { BoundSuite } from '../bound-suite.js'
import type { BlindSpot } from '../results.js'

/** No project defines this step, so whatever keeps it from being an error would keep any other. */
const NONSENSE = 'zqx vwk jyf'

/** Finds what would let a step without a definition pass in a suite, whether the suite has such a step or not. */
export function findBlindSpot(
  { suite, scopes }: BoundSuite,
  misreading: Misreading | undefined,
): BlindSpot | undefined {
  if (misreading) return { cause: 'misread', ...misreading }
  if (suite.framework.style === 'unread') return { cause: 'unreadRunner', runner: suite.runner }

  for (const { binder, features } of scopes) {
    const verdict = features.length > 0 ? binder.doubtAbout(NONSENSE) : undefined
    if (verdict) return findUncertainty(verdict, binder)
  }
  return undefined
}
