import type { Feature, Pickle, Rule, Scenario, Titled } from '../../model/feature.js'
import type { Range } from '../../model/range.js'
import type { Repair } from '../../model/repair.js'
import type { Test, TestCase, TestHeading, TestStep } from '../../model/test.js'
import type { StepDifference } from './steps.js'

/** The side of a comparison that the feature file has. */
export type WantedHeading = Pick<Titled, 'range' | 'title' | 'tags' | 'description'>

/** How the heading of a test differs from that of a feature, a Rule or a scenario. */
export type HeadingDifference = {
  level: 'feature' | 'rule' | 'scenario'
  wanted: WantedHeading
  found: TestHeading
} & (
  | { aspect: 'title'; expected: string }
  | { aspect: 'tags'; missing: string[]; extra: string[] }
  /** `accepted` is the description with the placeholders of a row filled. */
  | { aspect: 'description'; accepted: string }
)

/** How one test differs from the scenario or the row that it mirrors. */
export interface ComparedTest {
  testCase: TestCase
  pickles: Pickle[]
  /** It stands for a whole outline. */
  isWhole: boolean
  isTitleComputed: boolean
  /** The other Rule in whose group it stands. */
  foreignRule?: Rule
  heading: HeadingDifference[]
  steps: (StepDifference & { repairs: Repair[] })[]
  /** It holds a scaffold's marker that is under no step. */
  isUnfinished: boolean
  /** The steps with no code under them, each with its position in the test. */
  emptySteps: { step: TestStep; position: number }[]
}

/** Why the other side of a feature or a test was not found, where there is more to say than that it is absent. */
export interface Absence {
  /** The item has no tag that matches this, so nothing can be paired with it. */
  tagPattern?: RegExp
  /** One of that title, which `specs.ignores` has left out. */
  ignored?: Range
  /** The file in which it belongs. */
  file?: string
}

/** A file that could not be read, so it may hold what seems to be absent. */
export interface UnreadFile {
  range: Range
  /** It completes "The file ...". */
  reason: string
  /** It is absent where not even its text is known. */
  text?: string
}

/** Some rows of a scenario have no test. `rows` is empty where all of them are meant. */
export interface UntestedScenario {
  feature: Feature
  scenario: Scenario
  rows: readonly Pickle[]
}

export type MirrorObservation =
  | { kind: 'mirroredScenario'; feature: Feature; scenario: Scenario; tests: ComparedTest[] }
  /** With `isPart`, what was found is another part of the feature, and not a test. */
  | { kind: 'differentHeading'; feature: Feature; difference: HeadingDifference; isPart?: boolean }
  | { kind: 'featureWithoutTest'; parts: [Feature, ...Feature[]]; absence: Absence; repairs: Repair[] }
  /** `candidate` may be its test. Its title is computed, unless `unread` is set. */
  | { kind: 'featureWithPossibleTest'; feature: Feature; candidate: Range; unread?: UnreadFile }
  | { kind: 'testWithoutFeature'; parts: [Test, ...Test[]]; absence: Absence }
  /** With `unread`, a file that could not be read may hold its test. */
  | ({
      kind: 'scenarioWithoutTest'
      test: Test
      pickles: Pickle[]
      repairs: Repair[]
      unread?: UnreadFile
    } & UntestedScenario)
  | ({ kind: 'scenarioWithComputedTest'; candidate: TestCase } & UntestedScenario)
  | { kind: 'testWithoutScenario'; feature: Feature; testCase: TestCase; isScenarioIgnored: boolean }
  | { kind: 'repeatedTitle'; side: 'feature' | 'test'; title: string; range: Range; earlier: Range; feature: Feature }
