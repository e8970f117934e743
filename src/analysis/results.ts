import type { Misreading, Suite } from '../discovery/suite.js'
import { compileFeaturePickles } from '../gherkin/pickles.js'
import type { StepDefinition } from '../model/definition.js'
import type { Feature, Pickle, Scenario, Step } from '../model/feature.js'
import type { FileGroup } from '../model/report.js'
import type { Test, TestCase, TestFunction } from '../model/test.js'
import type { Compiled } from '../patterns/compiled.js'
import type { UnmatchedCall } from './bindings/nested-steps.js'
import type { Uncertainty } from './bindings/observations.js'
import type { BoundScope } from './bindings/scope.js'
import type { UnmatchedStep } from './bindings/unbound.js'
import type { Observation } from './observations.js'

/** What the analysis gives. Nothing here changes once it has been made, so the service can keep it between checks. */

export type ScenarioState = 'implemented' | 'unverified' | 'missing'

/** The scenarios that are to be checked, each with the pickles that the tag filter lets through. */
export type Selection = ReadonlyMap<Scenario, readonly Pickle[]>

/** A test that mirrors a scenario, with the pickles that it stands for. */
export interface MirrorTest {
  readonly test: Test
  readonly testCase: TestCase
  readonly pickles: Pickle[]
}

/** A call of a linked test that stands for a step, rightly worded or not. */
export interface StepCall {
  readonly step: Step
  readonly call: StepDefinition
  readonly compiled: Compiled
  readonly scenarios: readonly Scenario[]
  readonly isBound: boolean
}

/** Why a definition that no step binds to may still be needed. */
export type PossibleUse =
  | 'refused'
  | 'computed'
  | 'calledAsFunction'
  | 'calledAsStep'
  | 'losesToAnother'
  | 'nearUndefinedStep'
  | 'linkedCall'
  | 'unparsableFeature'
  | 'misreadSuite'

/** What one part of the analysis makes of a scenario. */
export interface ScenarioVerdict {
  readonly scenario: Scenario
  readonly state: ScenarioState
  /** The definitions that its steps bind to. */
  readonly definitions?: ReadonlySet<StepDefinition>
  readonly tests?: readonly MirrorTest[]
}

/** What one part of the analysis makes of a feature, or of the glue. Those of a suite are combined at the end. */
export interface PartialResult {
  readonly observations?: readonly Observation[]
  readonly scenarios?: readonly ScenarioVerdict[]
  /** The step lines that a definition matches, once for each time that they run. */
  readonly uses?: readonly { definition: StepDefinition; step: Step }[]
  readonly possiblyUsed?: ReadonlyMap<StepDefinition, PossibleUse>
  readonly unverifiedSteps?: readonly Step[]
  readonly unmatched?: readonly UnmatchedStep[]
  readonly unmatchedCalls?: readonly UnmatchedCall[]
  readonly calls?: readonly StepCall[]
  /** Something was found to be right or wrong, even if no whole scenario was. */
  readonly isDecided?: boolean
}

export interface ScenarioResult extends Required<ScenarioVerdict> {
  readonly feature: Feature
  /** Those that the tag filter lets through. */
  readonly pickles: readonly Pickle[]
}

export interface DefinitionResult {
  readonly definition: StepDefinition
  readonly uses: readonly Step[]
  readonly possiblyUsed?: PossibleUse
}

/** What keeps an undefined step from being an error. */
export type BlindSpot =
  Uncertainty | ({ cause: 'misread' } & Misreading) | { cause: 'unreadRunner'; runner: string | undefined }

export interface SuiteResult {
  readonly suite: Suite
  /** The features that were checked. */
  readonly features: readonly Feature[]
  /** All of the suite's features, also those that a filter leaves out. */
  readonly parsed: readonly Feature[]
  readonly scenarios: ReadonlyMap<Scenario, ScenarioResult>
  readonly definitions: ReadonlyMap<StepDefinition, DefinitionResult>
  readonly unverifiedSteps: ReadonlySet<Step>
  readonly calls: readonly StepCall[]
  readonly observations: readonly Observation[]
  /** Nothing in it was found to be right or wrong, or what was found cannot be trusted. */
  readonly isUnverified: boolean
  /** It is set where a step without a definition could not be an error. */
  readonly blindSpot?: BlindSpot
  /** Why each file is in the suite or not, where that was asked for. */
  readonly files?: FileGroup[]
  readonly tests: readonly Test[]
  readonly scopes: ReadonlyMap<Feature, readonly BoundScope[]>
  /** For runners whose reports name functions, and not scenarios. */
  readonly functions?: ReadonlyMap<Scenario, TestFunction[]>
  readonly notes: readonly string[]
}

/** Gives a suite's pickles, whatever their tags. A mirror suite has none, since its reports name the tests. */
export function allPicklesOf({ suite, parsed }: SuiteResult): Pickle[] {
  return suite.framework.style === 'mirror' ? [] : parsed.flatMap(compileFeaturePickles)
}

/** Gives the verdict of some scenarios that share one state. */
export function verdictsFor(scenarios: readonly Scenario[], state: ScenarioState): ScenarioVerdict[] {
  return scenarios.map((scenario) => ({ scenario, state }))
}
