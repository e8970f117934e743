import type { Observation, ObservationOf } from '../../analysis/observations.js'
import type { RawFinding, Severity } from '../../model/finding.js'

/** What a rule says of an observation. */
export type Violation = Omit<RawFinding, 'rule'>

export interface RuleContext {
  /** What the rules have found in the suite so far. */
  findings: readonly RawFinding[]
}

/** What the rest of spec-sync needs to know of a rule. Nothing outside `rules/` tests a rule's name. */
export interface RuleMeta {
  /** It holds unless the config sets another. */
  severity: Severity
  /** What it finds, in a few words with no full stop. */
  summary: string
  /** What to do about it, as a sentence. */
  cure: string
  /** The heading that it has in the manual's index. */
  topic: 'Step definitions' | 'Tests' | 'Features' | 'What could not be read' | 'Test results'

  /** `fix` drops an edit that would bring such a finding about. */
  rejectsFix?: true
  /** Where the same finding comes from several scopes, each needs its own repair. */
  mergesRepairs?: true
  /** Words a caution for a fix that replaces a text by a very different one. */
  cautionForFix?(expected: string, actual: string): string

  /** It is about the run in hand, so `--base` never takes it for old. */
  alwaysNew?: true
  /** It is about a test run, and does not mean that a feature and its code have drifted. */
  isTestResult?: true
  /** Something was not checked, so the verdict is not just "In sync". */
  leavesDoubt?: true
  /** Where the config makes it less than an error, an undefined step passes, and the verdict says so. */
  guardsSteps?: true
  /** A config that gives it a severity wants it for each unused definition, also in a library that the project publishes. */
  listsUnused?: true
  /** `explain` shows it for a step that it is about: for any such step, or only for one that does not bind. */
  explains?: 'anyStep' | 'unboundStep'
  /** Its texts have several lines, so annotations show them as a diff. */
  showsDiff?: true
  /** It is of no interest to those who read the features, so the HTML page leaves it out. */
  hiddenOnPage?: true
}

export type Visitor<Kind extends Observation['kind']> = (
  observation: ObservationOf<Kind>,
  context: RuleContext,
) => Violation | Violation[] | undefined

/** A rule words observations. It is called a check rule, since Gherkin has a Rule too. */
export interface CheckRule<Name extends string = string> {
  name: Name
  meta: RuleMeta
  /** A visitor for each kind of observation that the rule is about. */
  on: { [Kind in Observation['kind']]?: Visitor<Kind> }
}

export function defineRule<const Name extends string>(rule: CheckRule<Name>): CheckRule<Name> {
  return rule
}
