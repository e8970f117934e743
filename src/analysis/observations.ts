import type { Misreading } from '../discovery/suite.js'
import type { StepDefinition, UnreadSource } from '../model/definition.js'
import type { Feature, Pickle, Scenario, Step } from '../model/feature.js'
import type { Problem } from '../model/problem.js'
import type { Range } from '../model/range.js'
import type { Encoding } from '../workspace/workspace.js'
import type { BindingObservation } from './bindings/observations.js'
import type { DroppedObservation } from './dropped/observations.js'
import type { LinkedObservation } from './linked/observations.js'
import type { MirrorObservation } from './mirror/observations.js'

/** What the analysis has seen, as data. The rules choose the observations that they are about, and word them. */

/** A feature that is checked. Rules for Gherkin alone look at it themselves. */
export interface CheckedFeature {
  kind: 'checkedFeature'
  feature: Feature
  /** Those that the filters let through. */
  scenarios: readonly Scenario[]
  /** The steps of the suite that have no definition. */
  undefinedSteps: ReadonlySet<Step>
}

/** A feature or a scenario that no test loads, for runners whose tests name their features. */
export type UnloadedObservation = { feature: Feature } & (
  | { kind: 'unloadedFeature'; scenarios: readonly Scenario[] }
  /** `like` is the binding of another scenario of the feature. */
  | { kind: 'unloadedScenario'; scenario: Scenario; like?: Range }
  | { kind: 'possiblyLoadedFeature'; unreadSource: UnreadSource }
)

export type FileObservation =
  /** `reader` is the framework for a feature file. It is absent for source, which its language reads. */
  | { kind: 'misreadFile'; file: string; encoding: Encoding; reader?: string }
  /** A line starts or ends with a non-breaking space, which is text to the framework. */
  | { kind: 'spaceAtEdge'; range: Range; text: string; feature: Feature; framework: string }
  /** A tab or a non-breaking space keeps a line from being a step or a heading. */
  | { kind: 'spaceInKeyword'; range: Range; text: string; feature: Feature; isTab: boolean }

/** What only a look at all suites, or at the base, can tell. */
export type ProjectObservation =
  | { kind: 'definitionWithoutUse'; definition: StepDefinition }
  /** `manifest` is the one that publishes the first of them. */
  | { kind: 'publishedDefinitionsWithoutUse'; manifest: string; first: StepDefinition; definitions: StepDefinition[] }
  | { kind: 'unverifiedSuite'; name: string; range: Range }
  /** `reason` says which files the runner seems to load. */
  | ({ kind: 'misreadSuite'; canRecord: boolean; name: string; range: Range; reason?: string } & Misreading)
  /** Nothing shows how the runner is started, and steps bind to these definitions, which only a flag would load. */
  | { kind: 'assumedGlue'; name: string; range: Range; reason: string; places: readonly Range[] }
  | { kind: 'unreadRunner'; range: Range; runner: string | undefined; featureFiles: number }
  | { kind: 'strayFeatureFiles'; files: readonly [string, ...string[]] }
  /** A suite ran the feature in the base, and none does now. */
  | { kind: 'droppedFeature'; file: string; title: string }

/** What a report of test results says. */
export type ResultObservation =
  | {
      kind: 'failedPickle'
      pickle: Pickle
      /** It is false where one test stands for all rows, which does not say which of them failed. */
      isOwnTest: boolean
      step?: Step
      reportFile: string
      cause: string
      test?: Range
    }
  /** With `isWholeScenario`, no pickle of the scenario has run, and this one stands for all. */
  | { kind: 'pickleNotRun'; pickle: Pickle; isWholeScenario: boolean; skippedIn?: string }

export type Observation =
  | Problem
  | CheckedFeature
  | BindingObservation
  | MirrorObservation
  | LinkedObservation
  | UnloadedObservation
  | FileObservation
  | DroppedObservation
  | ProjectObservation
  | ResultObservation

export type ObservationOf<Kind extends Observation['kind']> = Extract<Observation, { kind: Kind }>

export function isUndefinedStep(
  observation: Observation,
): observation is ObservationOf<'stepWithoutDefinition' | 'stepWithUnloadedDefinition'> {
  return observation.kind === 'stepWithoutDefinition' || observation.kind === 'stepWithUnloadedDefinition'
}
