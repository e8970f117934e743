import type { CallDifference } from '../../analysis/linked/observations.js'
import type { ObservationOf } from '../../analysis/observations.js'
import type { StepDefinition } from '../../model/definition.js'
import type { Step } from '../../model/feature.js'
import { related } from '../../model/finding.js'
import type { LinkedPart } from '../../model/linked-test.js'
import { toList } from '../../util/collections.js'
import type { Violation, Visitor } from './rule.js'
import { atDefinition, stepAsWritten } from './wording.js'

/** Parts of findings about tests that name their steps in calls. */

type LinkedCaseObservation = ObservationOf<'linkedCase'>

/** Makes a visitor whose findings are in the feature and the scenario of a case. */
export function forEachCase(
  word: (observation: LinkedCaseObservation) => Violation | Violation[] | undefined,
): Visitor<'linkedCase'> {
  return (observation) =>
    toList(word(observation)).map((violation) => ({
      ...violation,
      feature: observation.feature.title,
      scenario: observation.part.title,
    }))
}

/** Makes a visitor that words the differences between calls and steps. */
export function forEachCall(
  word: (difference: CallDifference, observation: LinkedCaseObservation) => Violation | undefined,
): Visitor<'linkedCase'> {
  return forEachCase((observation) => observation.calls.flatMap((difference) => word(difference, observation) ?? []))
}

/** Puts a finding on a call, and points at the step that the call stands for. */
export function aboutCall({ step, call }: { step: Step; call: StepDefinition }): Omit<Violation, 'message'> {
  return { ...atDefinition(call), subject: stepAsWritten(step), related: [related(step.range, 'In the feature')] }
}

export function describePart({ kind, title }: LinkedPart): string {
  return kind === 'Background' ? 'The Background' : `The scenario "${title}"`
}

export function aboutPart({
  feature,
  part,
  range,
  test,
}: ObservationOf<'partWithoutCase' | 'partWithPossibleCase'>): Omit<Violation, 'message'> {
  const other = related(test.range, 'The test of its feature')
  return { range, subject: part.title, related: [other], feature: feature.title, scenario: part.title }
}
