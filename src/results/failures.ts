import { posix } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { stepsOf } from '../gherkin/pickles.js'
import type { Pickle, Step } from '../model/feature.js'
import { escapeRegex } from '../util/text.js'
import type { Case } from './read.js'
import type { Element } from './xml.js'

const MAX_MESSAGE_LINES = 4
const BLANK_OR_STACK_FRAME = /^\s*$|^\s+at /

/**
 * Cucumber's formatter writes a line for each step to `system-out`, with dots up to its status.
 * See `formatStep` in dist/helpers.js of the package `@cucumber/junit-xml-formatter`.
 */
const STEP_STATUS = /^.*\.\.(passed|failed|skipped|undefined|pending|ambiguous|unknown)$/gm

export function isFailingStatus(status: string): boolean {
  return /^(failed|error|hook_error|undefined|pending|ambiguous)$/.test(status)
}

export function isFailure({ name }: Element): boolean {
  return name === 'failure' || name === 'error'
}

function readStepStatuses({ element }: Case): string[] {
  const output = element.children().find(({ name }) => name === 'system-out')
  return Array.from(output?.text().matchAll(STEP_STATUS) ?? [], (match) => match[1] ?? '')
}

function readReason(failure: Element): string {
  const message = failure.attribute('message')?.trim()
  const body = failure.text()

  // cucumber-ruby's message only repeats the status and the name, and its reason follows "Message:" in the body.
  // See https://github.com/cucumber/cucumber-ruby/blob/00247b034c/lib/cucumber/formatter/junit.rb
  const repeatsStatus = message?.startsWith(`${failure.attribute('type')} `)
  const reasonInBody = repeatsStatus ? /^Message:\s*(.+)/m.exec(body)?.[1] : undefined
  return reasonInBody ?? (message || body)
}

/** Says in one line why a case failed. The line is empty where the report does not say. */
export function readFailureMessage(testCase: Case): string {
  const failure = testCase.element.children().find(isFailure)
  const lines = stripVTControlCharacters(failure ? readReason(failure) : '')
    .split(/\r?\n/)
    .filter((line) => !BLANK_OR_STACK_FRAME.test(line))
    .map((line) => line.trim())
  if (lines.length > 0) return lines.slice(0, MAX_MESSAGE_LINES).join(' ')

  const stepStatus = readStepStatuses(testCase).find(isFailingStatus)
  return stepStatus ? `the step is ${stepStatus}` : (testCase.element.attribute('status') ?? '')
}

/** Finds the lines of a file that a text points at, as in `cart.feature:12`. */
function findMentionedLines(text: string, file: string): number[] {
  const location = new RegExp(`(?<![\\w.-])${escapeRegex(posix.basename(file))}:(\\d+)`, 'g')
  return Array.from(text.matchAll(location), (match) => Number(match[1]))
}

/** Tools name the step that failed in a list of statuses, by its line in a stack trace, or by its text. */
export function findFailedStep(testCase: Case, pickle: Pickle): Step | undefined {
  const steps = stepsOf(pickle)

  const statuses = readStepStatuses(testCase)
  const failedAt = statuses.findIndex(isFailingStatus)
  if (statuses.length === steps.length && failedAt >= 0) return steps[failedAt]?.step

  const failure = testCase.element.children().find(isFailure)
  const message = failure?.attribute('message') ?? ''
  const lines = findMentionedLines(`${message}\n${failure?.text() ?? ''}`, pickle.feature.range.file)

  // godog writes "Step" in place of the keyword.
  // See https://github.com/cucumber/godog/blob/0ef7739468/internal/formatters/fmt_junit.go
  const named = steps.filter(
    ({ step, text }) =>
      lines.includes(step.range.line) ||
      message.startsWith(`Step ${text}:`) ||
      message.startsWith(`${step.keyword}${text}:`) ||
      testCase.name.endsWith(` > ${step.keyword}${text}`),
  )
  return named.length === 1 ? named[0]?.step : undefined
}
