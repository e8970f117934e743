import type { Loading } from '../../frameworks/framework.js'
import type { Glue, NestedStep, StepDefinition, UnreadSource } from '../../model/definition.js'
import type { CallFault } from '../../model/fault.js'
import type { Feature, Pickle, Scenario, Step } from '../../model/feature.js'
import type { Range } from '../../model/range.js'
import type { Compiled } from '../../patterns/compiled.js'
import type { MisspeltType } from '../../patterns/free.js'
import type { AmbiguousGroup } from '../../patterns/parameter-types.js'
import type { NearMiss } from './near-misses.js'

/** A step line that does not bind. It is observed once, however many rows it fails in. */
export interface UnboundStep {
  feature: Feature
  /** It is absent for a step of a Background. */
  scenario?: Scenario
  step: Step
  /** Its texts with placeholders filled. The first is the one to show. */
  texts: [string, ...string[]]
  /** The Examples rows that it fails in. There are none where the rows do not change its text. */
  rows: readonly Pickle[]
}

/** What may help with a step that has no definition. */
export interface Advice {
  snippet: string
  glue: Glue
  /** A definition that fits the text, and why it does not count. */
  outOfReach?: { definition: StepDefinition; reason: string }
  nearMiss?: NearMiss
  /** The most alike definition, if it is alike enough to help. */
  nearest?: StepDefinition
  /** The step's text without a near-certain slip. `unseen` names the slip if a reader cannot see it. */
  correction?: { text: string; unseen?: string }
}

/** Why it cannot be told whether a step is defined. */
export type Uncertainty = {
  /** The runner can write Cucumber Messages, which would settle it. */
  canRecord?: boolean
} & (
  | { cause: 'unread'; unreadSource: UnreadSource }
  /** A literal that no reader accounts for works as a pattern for it. */
  | { cause: 'unexplained'; literal: Range }
  /** The runner changes the text before it matches. */
  | { cause: 'runner'; explanation: string }
  | { cause: 'definition'; definition: StepDefinition; doubt: Compiled['doubt']; isStopped: boolean }
)

/** A definition of the project that fits a step, and that the runner does not have when it runs that step. */
export interface NearbyDefinition {
  definition: StepDefinition
  /** It is set where no setting would load it, and completes "It fits ..., but ". */
  neverRegisters?: string
  /** It lies in another part of the repository, or another suite loads it. */
  isForeign?: boolean
}

export type BindingObservation =
  /** A step that is mostly data gets no advice. `lost` is the definition that it had in the base. */
  | ({ kind: 'stepWithoutDefinition'; advice?: Advice; lost?: StepDefinition } & UnboundStep)
  | ({ kind: 'stepWithUnloadedDefinition'; definition: StepDefinition; loading?: Loading } & UnboundStep)
  /** Something unread could define it, but it is more likely a mistake. Without a `correction`, its wording is new. */
  | ({ kind: 'suspectStep'; uncertainty: Uncertainty; correction?: Advice['correction'] } & UnboundStep)
  | ({ kind: 'stepWithSeveralDefinitions'; definitions: StepDefinition[] } & UnboundStep)
  | ({ kind: 'undecidedStep'; uncertainty: Uncertainty; candidates: StepDefinition[] } & UnboundStep)
  /** The step binds, and the call of its definition goes wrong. */
  | ({ kind: 'faultyCall'; definition: StepDefinition; fault: CallFault } & UnboundStep)
  /** Glue calls a step that has no definition. `scenario` may come to the call, and with `isCertain` it does. */
  | ({ kind: 'nestedStepWithoutDefinition'; nested: NestedStep; scenario: Scenario; isCertain: boolean } & Pick<
      Advice,
      'outOfReach' | 'nearest'
    >)
  | { kind: 'refusedPattern'; definition: StepDefinition; flaw: string }
  | { kind: 'ambiguousGroup'; definition: StepDefinition; group: AmbiguousGroup }
  | { kind: 'misspeltType'; definition: StepDefinition; type: MisspeltType }
  | { kind: 'repeatedDefinition'; definition: StepDefinition; first: StepDefinition }
  | { kind: 'stoppedPattern'; definition: StepDefinition; text: string; feature?: Feature }
  | { kind: 'scaffoldDefinition'; definition: StepDefinition }
