import { REGEX_LIMIT_MS, withinTime } from '../util/time-limit.js'
import type { Compiled } from './compiled.js'

/** A time limit for each match would cost too much, so all matching is done in pieces, each under one. */

/** Once one pattern has been stopped, others are given less, or many would add up to minutes. */
const LATER_LIMIT_MS = 300
/** For all the steps that one pattern is tried on. */
const TOTAL_LIMIT_MS = 3000

/** Something that runs regexes of the project's. */
export interface Watched {
  /** The text on which it was stopped. */
  stoppedOn?: string
  spentMs?: number
}

const running: { subject?: Watched; text: string; since: number } = { text: '', since: 0 }
let limit = REGEX_LIMIT_MS

export function watched<T>(subject: Watched, text: string, work: () => T): T {
  running.subject = subject
  running.text = text
  running.since = Date.now()
  const result = work()
  running.subject = undefined
  const took = Date.now() - running.since
  // A pause of the whole process lands on some quick match now and then.
  if (took > 5) subject.spentMs = (subject.spentMs ?? 0) + took
  if ((subject.spentMs ?? 0) > TOTAL_LIMIT_MS) subject.stoppedOn = text
  return result
}

/** A pattern that has been stopped may match anything. */
export function matches(compiled: Compiled, text: string): boolean {
  if (compiled.stoppedOn !== undefined) return true
  try {
    return watched(compiled, text, () => compiled.surelyMatches?.(text) || compiled.regex.test(text))
  } catch {
    // The regex is too large to compile, or has backtracked until the stack was full.
    compiled.stoppedOn = text
    return true
  }
}

/** Runs work that matches patterns, again after each one that had to be stopped. It must be safe to repeat. */
export function withWatchdog<T>(work: () => T): T {
  for (let timeout = limit; ; ) {
    const finished = withinTime(timeout, work)
    if (finished) return finished.value
    const { subject, text, since } = running
    running.subject = undefined
    if (subject && Date.now() - since > limit / 2) {
      subject.stoppedOn = text
      limit = LATER_LIMIT_MS
    } else timeout *= 2
  }
}
