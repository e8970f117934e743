import type { StepDefinition } from '../../model/definition.js'
import type { Range } from '../../model/range.js'
import type { Advice, NearbyDefinition, Uncertainty } from '../bindings/observations.js'

/** The one place that decides on a step that no loaded definition matches, for every framework. */

/** What speaks for and against a text being defined. */
export interface Evidence {
  /** The definition that it bound to in the base, if this change has taken that away and left the dependencies alone. */
  lost?: StepDefinition
  /** Nearby or unexplained definitions would bind a large part of its suite. */
  isSuiteMisread: boolean
  nearby?: NearbyDefinition
  /** A literal that no reader accounts for, and that works as a pattern for it. */
  unexplained?: Range
  /** Something that was not read could define it. */
  doubt?: Uncertainty
  /** Gives its text without a slip, if a loaded definition matches that. It is costly, and so asked only if needed. */
  findCorrection(): Advice['correction']
  isNewWording: boolean
}

export type Ruling =
  | { verdict: 'error'; lost?: StepDefinition; nearby?: NearbyDefinition }
  | { verdict: 'warning'; doubt: Uncertainty; correction: Advice['correction'] }
  /** Without a doubt of its own, it is covered by the one warning about its suite. */
  | { verdict: 'unverified'; doubt?: Uncertainty }

/**
 * The first row that fits decides. One row comes before all of these: where nothing shows how the runner is started,
 * the files that a flag may load have been taken as loaded.
 */
export function rule({ lost, isSuiteMisread, nearby, unexplained, doubt, ...rest }: Evidence): Ruling {
  // A pattern that is still there, in a form that is not understood, has not been taken away.
  if (lost && !unexplained) return { verdict: 'error', lost, nearby }
  if (isSuiteMisread) return { verdict: 'unverified' }

  // That other code has a step of the same wording does not show that an unread library lacks it.
  if (nearby && !(nearby.isForeign && (doubt || unexplained))) return { verdict: 'error', nearby }
  if (unexplained) return { verdict: 'unverified', doubt: { cause: 'unexplained', literal: unexplained } }
  if (!doubt) return { verdict: 'error' }

  const correction = rest.findCorrection()
  return correction || rest.isNewWording ? { verdict: 'warning', doubt, correction } : { verdict: 'unverified', doubt }
}
