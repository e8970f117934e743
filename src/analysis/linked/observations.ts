import type { StepDefinition } from '../../model/definition.js'
import type { Feature, Pickle, Rule, Step } from '../../model/feature.js'
import type { LinkedCase, LinkedPart, LinkedTest } from '../../model/linked-test.js'
import type { Range } from '../../model/range.js'
import type { Repair } from '../../model/repair.js'

/** How the call of a scenario differs from its heading in the feature. */
export type LinkedHeadingDifference =
  | { aspect: 'title' }
  /** It is called as a Scenario and is an outline, or the other way round. */
  | { aspect: 'function' }
  | { aspect: 'ruleTitle'; rule: Rule; written: NonNullable<LinkedCase['rule']> }
  /** It stands outside its Rule, or inside one that it does not have. */
  | { aspect: 'nesting' }

/** How the calls of a test differ from the steps of its scenario. */
export type CallDifference =
  | { kind: 'moved'; step: Step; call: StepDefinition }
  | { kind: 'reworded'; step: Step; call: StepDefinition; text: string; repairs: Repair[] }
  | { kind: 'otherKeyword'; step: Step; call: StepDefinition; text: string }
  /** The call matches some rows of the outline, but not these. */
  | { kind: 'failsRows'; step: Step; call: StepDefinition; rows: Pickle[] }
  | { kind: 'missing'; step: Step; repairs: Repair[] }
  /** Code that cannot be read may make the call. */
  | { kind: 'possiblyMissing'; step: Step }
  | { kind: 'extra'; call: StepDefinition }
  /** Its pattern is computed, or was stopped. */
  | { kind: 'undecided'; step: Step; call: StepDefinition; isComputed: boolean }

export type LinkedObservation = { feature: Feature } & (
  | {
      kind: 'linkedCase'
      part: LinkedPart
      testCase: LinkedCase
      heading?: LinkedHeadingDifference
      /** It holds a scaffold's marker, and no step. */
      isBareScaffold: boolean
      calls: CallDifference[]
    }
  | { kind: 'partWithoutCase'; part: LinkedPart; range: Range; test: LinkedTest; repair: Repair }
  | { kind: 'partWithPossibleCase'; part: LinkedPart; range: Range; test: LinkedTest }
  | { kind: 'caseWithoutPart'; testCase: LinkedCase; title: string }
)
