import type { Scenario } from '../../model/feature.js'
import type { UnmatchedCall } from '../bindings/nested-steps.js'
import { WORTH_SHOWING } from '../bindings/unbound.js'
import { type PartialResult, verdictsFor } from '../results.js'
import type { Survey } from './survey.js'

/** Decides on a step that glue calls and that nothing loaded matches. Any lead elsewhere is reason enough to be silent. */
export function judgeNestedStep(call: UnmatchedCall, survey: Survey | undefined): PartialResult {
  if (!survey || survey.misreading || survey.callsWithLeads.has(call)) return {}

  const { nested, binder, scenarios, isCertain } = call
  const [nearest] = binder.nearest(nested.text)
  return {
    observations: [
      {
        kind: 'nestedStepWithoutDefinition',
        nested,
        scenario: scenarios[0] as Scenario,
        isCertain,
        outOfReach: binder.outOfReach(nested.text),
        nearest: nearest && nearest.score >= WORTH_SHOWING ? nearest.item : undefined,
      },
    ],
    scenarios: isCertain ? verdictsFor(scenarios, 'missing') : [],
  }
}
