import { RESULT_STATES, type ResultState } from '../model/results.js'
import { bestBy, getOrAdd, groupBy } from '../util/collections.js'
import { isFailingStatus, isFailure } from './failures.js'
import type { PairedReport } from './pairing.js'
import type { Case, JunitReport } from './read.js'
import { pickleKey, type Target } from './targets.js'

/** An attempt is one test case, as one execution of a scenario. */
export interface Attempt {
  state: ResultState
  testCase: Case
  report: JunitReport
  target: Target
}

type Attempts = [Attempt, ...Attempt[]]

const NOT_RUN_STATUS = /^(skipped|untested|notrun|disabled)$/

export function readState({ element }: Case): ResultState {
  const children = element.children()
  const status = element.attribute('status') ?? ''
  const isSkipped = children.some(({ name }) => name === 'skipped')

  // node:test marks a todo test as skipped, and gives it a failure too if it has thrown.
  // See https://github.com/nodejs/node/blob/030745c54e/lib/internal/test_runner/reporter/junit.js
  if (isSkipped && children.some((child) => child.attribute('type') === 'todo')) return 'not-run'

  if (children.some(isFailure)) return 'failed'
  if (isSkipped || NOT_RUN_STATUS.test(status)) return 'not-run'
  if (isFailingStatus(status)) return 'failed'
  return children.some(({ name }) => name.startsWith('flaky')) ? 'flaky' : 'passed'
}

function findWorst(attempts: Attempt[]): Attempt | undefined {
  return bestBy(attempts, ({ state }) => RESULT_STATES.indexOf(state))
}

function timeOf({ testCase }: Attempt): number {
  return Date.parse(testCase.suites.at(-1)?.attribute('timestamp') ?? '')
}

/** Within a report the position decides, and between reports the timestamp. Without one, neither comes first. */
function isKnownToPrecede(a: Attempt, b: Attempt): boolean {
  return a.report === b.report ? a.testCase.element.start < b.testCase.element.start : timeOf(a) < timeOf(b)
}

/** Picks, among the retries of one test, the attempt that counts. */
function settleRetries(attempts: Attempts): Attempt {
  const passes = attempts.filter(({ state }) => state === 'passed' || state === 'flaky')
  const failures = attempts.filter(({ state }) => state === 'failed')

  // Only a failure is retried, so a pass that is known to come first does not excuse it.
  const lasting = failures.findLast((failure) => passes.every((pass) => isKnownToPrecede(pass, failure)))
  if (lasting) return lasting

  const pass = findWorst(passes)
  if (!pass) return attempts[0]
  return failures.length > 0 ? { ...pass, state: 'flaky' } : pass
}

/** Gives a key that the retries of a test share, and that other tests of the same pickle do not. */
function identifyTest({ testCase: { classname, name, suites, element }, target }: Attempt): string {
  // Playwright joins titles with this separator, and puts its project in `hostname`.
  // See https://github.com/microsoft/playwright/blob/0154add954/packages/playwright/src/reporters/junit.ts
  const project = name.includes(' › ') ? suites.at(-1)?.attribute('hostname') : ''

  // The rows of an outline may share one name, unless it ends in a number.
  const mayBeAnotherRow = target.pickles.length > 1 && !/\d\W*$/.test(name)
  return [classname, name, project, mayBeAnotherRow ? element.start : ''].join('\0')
}

function pickDecidingAttempt(attempts: Attempt[]): Attempt {
  const settled = Array.from(groupBy(attempts, identifyTest).values(), settleRetries)

  // A scenario that was skipped in one browser and passed in another has run.
  return findWorst(settled.filter(({ state }) => state !== 'not-run')) ?? (settled[0] as Attempt)
}

/** Gives, under the key of each pickle that a report names, the attempt that decides its result. */
export function decideVerdicts(paired: readonly PairedReport[]): Map<string, Attempt> {
  const byPickle = new Map<string, Attempt[]>()
  for (const { report, owners } of paired) {
    for (const [testCase, target] of owners) {
      const attempt = { state: readState(testCase), testCase, report, target }
      for (const pickle of target.pickles) getOrAdd(byPickle, pickleKey(pickle), () => []).push(attempt)
    }
  }

  return new Map(Array.from(byPickle, ([key, attempts]) => [key, pickDecidingAttempt(attempts)]))
}
