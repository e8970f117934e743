import type { StepDefinition } from '../model/definition.js'
import type { RawFinding } from '../model/finding.js'
import { showPattern } from '../patterns/compile.js'
import type { Compiled } from '../patterns/compiled.js'
import { withWatchdog } from '../patterns/watchdog.js'
import type { Ledger } from './ledger.js'

/** For work that matches patterns and reports to a ledger. What a try that was stopped has reported is dropped. */
export function guarded<T>({ drafts }: Ledger, work: () => T): T {
  const reported = drafts.length
  return withWatchdog(() => {
    drafts.length = reported
    return work()
  })
}

export function slowPattern({ range, pattern }: StepDefinition, { stoppedOn }: Compiled): RawFinding[] {
  const subject = showPattern(pattern)
  const message = `${subject} is so slow that it was stopped on "${stoppedOn?.slice(0, 200)}". Steps that only it could match are unverified. It probably backtracks: look for a repetition inside a repetition.`
  return stoppedOn === undefined ? [] : [{ rule: 'slow-pattern', range, message, subject }]
}
