import { callerOf, fromFile, fromText } from './features.js'
import { get } from './instances.js'
import { testWithClasses } from './methods.js'
import { configuration } from './tests.js'
import type { StepsClasses, TestFn } from './types.js'

export {
  Argument,
  CucumberExpression,
  CucumberExpressionGenerator,
  Group,
  ParameterType,
  ParameterTypeRegistry,
  RegularExpression,
} from '@cucumber/cucumber-expressions'
export { Steps, Steps as ParseHerkin } from './steps.js'
export type * from './types.js'
export { configuration, get }

/** Makes one test for each scenario or Examples row of a feature file. */
export function createFeatureFileTests(path: string, classes: StepsClasses[] = []): void {
  const caller = callerOf(createFeatureFileTests)
  testWithClasses(fromFile(path, caller), classes, caller)
}

/** The same for the text of a feature. */
export function createFeatureTests(text: string, classes: StepsClasses[] = []): void {
  const caller = callerOf(createFeatureTests)
  testWithClasses(fromText(text, caller), classes, caller)
}

/** Makes the tests of a feature file, with the methods of some classes as its steps. */
export function wish(path: string, classes?: StepsClasses[]): void
/** Gives the scenario's instance of a class. In a constructor, it also adds that class's steps. */
export function wish<T extends object>(wanted: new () => T): T
/** Picks the test function, for both forms of steps. */
export function wish(options: { testFn: TestFn }): void
export function wish(wanted: string | (new () => object) | { testFn: TestFn }, classes: StepsClasses[] = []): unknown {
  if (typeof wanted === 'function') return get(wanted)
  if (wanted && typeof wanted === 'object') return configuration.setTestFn(wanted.testFn)
  if (typeof wanted !== 'string')
    throw new TypeError(`wish takes the path of a feature, a class or { testFn }, not ${wanted}.`)
  const caller = callerOf(wish)
  return testWithClasses(fromFile(wanted, caller), classes, caller)
}
