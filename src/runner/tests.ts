import { compileFeaturePickles, filledArgument, stepsOf, testNameOf } from '../gherkin/pickles.js'
import type { Pickle, Step } from '../model/feature.js'
import { getOrAdd } from '../util/collections.js'
import { messageOf } from '../util/errors.js'
import type { Source } from './features.js'
import type { TestFn } from './types.js'

let chosen: TestFn | undefined

export const configuration = {
  setTestFn(testFn: TestFn): void {
    if (typeof testFn !== 'function')
      throw new TypeError('testFn must be a function, such as the test of your test runner.')
    chosen = testFn
  },
  /** Mocha has `it` where the others have `test`. */
  getTestFn(): TestFn {
    const { test, it } = globalThis as { test?: unknown; it?: unknown }
    const found = chosen ?? [test, it].find((candidate) => typeof candidate === 'function')
    if (!found) throw new Error('There is no global test function. Name one first: wish({ testFn: test }).')
    return found as TestFn
  },
}

export function picklesIn({ features }: Source): Pickle[] {
  return features.flatMap(compileFeaturePickles)
}

/** The names that AVA has been given, since it refuses one that is used twice. */
const namesTaken = new WeakMap<TestFn, Set<string>>()

/**
 * AVA runs tests side by side unless they are `serial`, and fails one that makes no assertion of its own.
 * See https://github.com/avajs/ava/blob/main/docs/01-writing-tests.md
 */
export function addTest(name: string, body: () => Promise<void>): void {
  const testFn: TestFn & { serial?: TestFn; macro?: unknown } = configuration.getTestFn()

  // Jest and mocha would take a declared parameter for a callback, and Vitest for a list of fixtures.
  async function run(): Promise<void> {
    // biome-ignore lint/complexity/noArguments: see above.
    const context = arguments[0] as { pass?: unknown } | undefined
    await body()
    if (typeof context?.pass === 'function') context.pass()
  }

  if (!testFn.macro) {
    testFn(name, run)
    return
  }
  const taken = getOrAdd(namesTaken, testFn, () => new Set())
  let title = name || 'Scenario'
  for (let count = 2; taken.has(title); count++) title = `${name || 'Scenario'} (${count})`
  taken.add(title)
  ;(testFn.serial ?? testFn)(title, run)
}

export function addTests(pickles: readonly Pickle[], body: (pickle: Pickle) => Promise<void>): void {
  for (const pickle of pickles) addTest(testNameOf(pickle), () => body(pickle))
}

/** A step's doc string and its table, as they are handed to its code. */
export function extrasOf(step: Step, pickle: Pickle): unknown[] {
  const { docString, table } = filledArgument(step, pickle)
  const [columns = [], ...rows] = table ?? []
  return [
    ...(docString === undefined ? [] : [docString]),
    ...(table ? [rows.map((cells) => Object.fromEntries(columns.map((column, index) => [column, cells[index]])))] : []),
  ]
}

/** The error itself goes on, so that the runner still shows its diff. Runners differ in which of its texts they print. */
export function located(error: unknown, where: string): unknown {
  const thrown = error as { message?: unknown; stack?: unknown; generatedMessage?: boolean } | null | undefined
  const { message, stack } = thrown ?? {}
  if (!thrown || typeof message !== 'string' || !Reflect.set(thrown, 'message', `${where}\n${message}`))
    return new Error(`${where}\n${messageOf(error)}`, { cause: error })
  if (typeof stack === 'string') {
    const at = message === '' ? -1 : stack.indexOf(message)
    Reflect.set(thrown, 'stack', at < 0 ? `${where}\n${stack}` : `${stack.slice(0, at)}${where}\n${stack.slice(at)}`)
  }
  if (thrown.generatedMessage) Reflect.set(thrown, 'generatedMessage', false)
  return thrown
}

export function describeStep(source: Source, step: Step, text: string, { example, scenario }: Pickle): string {
  const row = example && scenario.steps.includes(step) ? ` (the row on line ${example.row.range.line})` : ''
  return `${source.name()}:${step.range.line}: ${step.keyword}${text}${row}`
}

/** Says where a step stands, for the message of a failure. */
export type Locator = (step: Step, text: string) => string

export function locatorFor(source: Source, pickle: Pickle): Locator {
  return (step, text) => describeStep(source, step, text, pickle)
}

/** One after the other, until one fails. */
export async function runSteps(
  pickle: Pickle,
  locate: Locator,
  perform: (step: Step, text: string) => unknown,
): Promise<void> {
  for (const { step, text } of stepsOf(pickle)) {
    try {
      await perform(step, text)
    } catch (error) {
      throw located(error, locate(step, text))
    }
  }
}
