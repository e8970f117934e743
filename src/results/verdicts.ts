import { posix } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { stepsOf } from '../gherkin/pickles.js'
import type { Pickle, Step } from '../model/feature.js'
import { RESULT_STATES, type ResultState } from '../model/results.js'
import { bestBy, getOrAdd, groupBy } from '../util/collections.js'
import { escapeRegex } from '../util/text.js'
import type { PairedReport } from './pairing.js'
import type { Case, Element, JunitReport } from './read.js'
import { pickleKey, type Target } from './targets.js'

/** One test case, as one execution of a scenario. */
export interface Attempt {
  state: ResultState
  testCase: Case
  report: JunitReport
  target: Target
}

const FAILING = /^(failed|error|hook_error|undefined|pending|ambiguous)$/
const STEP_RESULT = /^.*\.\.(passed|failed|skipped|undefined|pending|ambiguous|unknown)$/gm

function faultOf({ element }: Case): Element | undefined {
  return element.children().find(({ name }) => name === 'failure' || name === 'error')
}

export function stateOf({ element }: Case): ResultState {
  const names = element.children().map(({ name }) => name)
  const status = element.attribute('status') ?? ''
  // A todo test of node:test may fail without failing the run.
  if (names.includes('skipped') && element.children().some((child) => child.attribute('type') === 'todo'))
    return 'not-run'
  if (names.includes('failure') || names.includes('error')) return 'failed'
  if (names.includes('skipped') || /^(skipped|untested|notrun|disabled)$/.test(status)) return 'not-run'
  if (FAILING.test(status)) return 'failed'
  return names.some((name) => name.startsWith('flaky')) ? 'flaky' : 'passed'
}

/** The results that Cucumber's formatter lists, one for each step. */
function stepResults({ element }: Case): string[] {
  const output = element.children().find(({ name }) => name === 'system-out')
  return Array.from(output?.text().matchAll(STEP_RESULT) ?? [], (match) => match[1] ?? '')
}

export function failureMessage(testCase: Case): string {
  const fault = faultOf(testCase)
  const body = fault?.text() ?? ''
  // cucumber-ruby's attribute only repeats the status and the name.
  const stated = fault?.attribute('message')?.trim()
  const reason = stated?.startsWith(`${fault?.attribute('type')} `) ? /^Message:\s*(.+)/m.exec(body)?.[1] : undefined
  const text = stripVTControlCharacters(reason ?? (stated || body))
  const lines = text.split(/\r?\n/).flatMap((line) => (/^\s*$|^\s+at /.test(line) ? [] : line.trim()))
  const result = stepResults(testCase).find((each) => FAILING.test(each))
  return (
    lines.slice(0, 4).join(' ') || (result ? `the step is ${result}` : (testCase.element.attribute('status') ?? ''))
  )
}

/** Tools name the step in a list of results, by its line in a stack trace, or by its text. */
export function failedStep(testCase: Case, pickle: Pickle): Step | undefined {
  const steps = stepsOf(pickle)
  const results = stepResults(testCase)
  if (results.length === steps.length && results.some((each) => FAILING.test(each)))
    return steps[results.findIndex((each) => FAILING.test(each))]?.step
  const fault = faultOf(testCase)
  const message = fault?.attribute('message') ?? ''
  const located = new RegExp(`(?<![\\w.-])${escapeRegex(posix.basename(pickle.feature.range.file))}:(\\d+)`, 'g')
  const lines = Array.from(`${message}\n${fault?.text() ?? ''}`.matchAll(located), (match) => Number(match[1]))
  const named = steps.filter(
    ({ step, text }) =>
      lines.includes(step.range.line) ||
      message.startsWith(`Step ${text}:`) ||
      message.startsWith(`${step.keyword}${text}:`) ||
      testCase.name.endsWith(` > ${step.keyword}${text}`),
  )
  return named.length === 1 ? named[0]?.step : undefined
}

export function worstOf<T extends { state: ResultState }>(items: readonly T[]): T | undefined {
  return bestBy(items, ({ state }) => RESULT_STATES.indexOf(state))
}

/** Only a failure is retried, so a pass that is known to come first does not excuse it. */
function isBefore(a: Attempt, b: Attempt): boolean {
  const timeOf = ({ testCase }: Attempt): number => Date.parse(testCase.suites.at(-1)?.attribute('timestamp') ?? '')
  return a.report === b.report ? a.testCase.element.start < b.testCase.element.start : timeOf(a) < timeOf(b)
}

function settleRetries(attempts: Attempt[]): Attempt {
  const passes = attempts.filter(({ state }) => state === 'passed' || state === 'flaky')
  const failures = attempts.filter(({ state }) => state === 'failed')
  const lasting = failures.findLast((failure) => passes.every((pass) => isBefore(pass, failure)))
  const pass = worstOf(passes)
  return lasting ?? (pass && failures.length > 0 ? { ...pass, state: 'flaky' } : pass) ?? (attempts[0] as Attempt)
}

/** What tells a retry from another test of the same run. Playwright puts its project in `hostname`. */
function identityOf({ testCase: { classname, name, suites, element }, target }: Attempt): string {
  const project = name.includes(' › ') ? suites.at(-1)?.attribute('hostname') : ''
  // The rows of an outline may share one name.
  const row = target.pickles.length > 1 && !/\d\W*$/.test(name) ? element.start : ''
  return [classname, name, project, row].join('\0')
}

/** For each run that a report names, the attempt that decides its result. */
export function verdictsOf(paired: readonly PairedReport[]): Map<string, Attempt> {
  const byRun = new Map<string, Attempt[]>()
  for (const { report, owners } of paired) {
    for (const [testCase, target] of owners) {
      const attempt = { state: stateOf(testCase), testCase, report, target }
      for (const pickle of target.pickles) getOrAdd(byRun, pickleKey(pickle), () => []).push(attempt)
    }
  }
  return new Map(
    Array.from(byRun, ([key, attempts]) => {
      const settled = [...groupBy(attempts, identityOf).values()].map(settleRetries)
      // Skipped in one browser and passed in another, it has run.
      return [key, worstOf(settled.filter(({ state }) => state !== 'not-run')) ?? (settled[0] as Attempt)]
    }),
  )
}
