import { isOwnFault } from '../util/errors.js'
import { REGEX_LIMIT_MS, withinTime } from '../util/time-limit.js'
import type { Compiled } from './compiled.js'

/** A time limit for each match would cost too much, so all matching is done in pieces, each under one. */

/** Once one pattern has been stopped, others are given less, or many would add up to minutes. */
const LATER_LIMIT_MS = 300
/** This holds for all the steps that one pattern is tried on. */
const TOTAL_LIMIT_MS = 3000

/** Something that runs regexes of the project's. */
export interface Watched {
  /** The text on which it was stopped. */
  stoppedOn?: string
  spentMs?: number
}

/** A match this quick may only have met a pause of the whole process, so it does not count. */
const NOTICEABLE_MS = 5

const IDLE = { subject: undefined, text: '', since: 0 }

/** The match that is under way. A timeout unwinds no stack, so this is how the watchdog learns what it has stopped. */
const running: { subject?: Watched; text: string; since: number } = { ...IDLE }

export function watched<T>(subject: Watched, text: string, work: () => T): T {
  running.subject = subject
  running.text = text
  running.since = Date.now()
  const result = work()
  running.subject = undefined

  const took = Date.now() - running.since
  if (took > NOTICEABLE_MS) subject.spentMs = (subject.spentMs ?? 0) + took
  if ((subject.spentMs ?? 0) > TOTAL_LIMIT_MS) subject.stoppedOn = text
  return result
}

/** A pattern that has been stopped may match anything. */
export function matches(compiled: Compiled, text: string): boolean {
  if (compiled.stoppedOn !== undefined) return true
  try {
    return watched(compiled, text, () => compiled.surelyMatches?.(text) || compiled.regex.test(text))
  } catch (error) {
    if (isOwnFault(error)) throw error
    // The regex is too large to compile, or has backtracked until the stack was full.
    running.subject = undefined
    compiled.stoppedOn = text
    return true
  }
}

/** Stops the patterns that take too long. Each check has one of its own. */
export class Watchdog {
  private limit = REGEX_LIMIT_MS

  /** Runs work that matches patterns, again after each one that had to be stopped. The work must be safe to repeat. */
  run<T>(work: () => T): T {
    for (let timeout = this.limit; ; ) {
      const finished = withinTime(timeout, work)
      const { subject, text, since } = running
      Object.assign(running, IDLE)
      if (finished) return finished.value

      // Without one match that took long, the work is merely large.
      if (subject && Date.now() - since > this.limit / 2) {
        subject.stoppedOn = text
        this.limit = LATER_LIMIT_MS
      } else timeout *= 2
    }
  }
}
