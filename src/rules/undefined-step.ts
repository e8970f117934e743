import type { Advice, UnboundStep } from '../analysis/bindings/observations.js'
import { MAX_ADVISED_LENGTH } from '../analysis/bindings/unbound.js'
import { definitionKey } from '../analysis/project.js'
import type { StepDefinition } from '../model/definition.js'
import { related } from '../model/finding.js'
import { showPattern } from '../patterns/compile.js'
import { withoutValues } from '../patterns/wording.js'
import { defineRule, type Violation } from './shared/rule.js'
import { aboutUnboundStep, quoteUnboundStep, replaceStepText } from './shared/wording.js'

function describeHints({ outOfReach, nearMiss, nearest, correction }: Advice): string[] {
  if (outOfReach) return [`It fits ${showPattern(outOfReach.definition.pattern)}, but ${outOfReach.reason}.`]
  if (nearMiss) return [`The nearest is ${showPattern(nearMiss.definition.pattern)}.`, nearMiss.reason, nearMiss.cure]
  if (correction?.unseen) return [`It would match but for ${correction.unseen}, which the runner does not overlook.`]

  const hints: string[] = []
  if (nearest) hints.push(`The nearest is ${showPattern(nearest.pattern)}.`)
  if (correction) hints.push(`Did you mean "${correction.text}"?`)
  return hints
}

function describeLoss(lost: StepDefinition | undefined): string[] {
  return lost ? [`Before this change, ${showPattern(lost.pattern)} in ${lost.range.file} did.`] : []
}

/** A step with a typo wants a correction, and one that a definition already fits wants no second one. */
function planCure(
  { feature, step, texts }: UnboundStep,
  { outOfReach, nearMiss, correction, glue }: Advice,
): Pick<Violation, 'suggestion' | 'repairs'> {
  if (outOfReach) return { repairs: outOfReach.definition.repairs }
  if (nearMiss) return nearMiss.correctedText ? { suggestion: replaceStepText(step, nearMiss.correctedText) } : {}
  if (!correction) return { repairs: [{ kind: 'define', feature, step, texts, glue }] }

  return step.isDerived ? {} : { suggestion: replaceStepText(step, correction.text) }
}

export default defineRule({
  name: 'undefined-step',
  meta: {
    severity: 'error',
    summary: 'No definition matches a step',
    cure: 'Correct the step, or add the snippet.',
    topic: 'Step definitions',
    mergesRepairs: true,
    explains: 'unboundStep',
    guardsSteps: true,
  },
  on: {
    stepWithoutDefinition(unbound) {
      const { advice, texts, lost } = unbound
      if (!advice) {
        const start = `${texts[0].slice(0, MAX_ADVISED_LENGTH)}…`
        return { ...aboutUnboundStep(unbound), message: `No definition matches ${quoteUnboundStep(unbound, start)}.` }
      }

      const nearest = advice.outOfReach?.definition ?? advice.nearest
      return {
        ...aboutUnboundStep(unbound),
        ...planCure(unbound, advice),
        message: [
          `No definition matches ${quoteUnboundStep(unbound)}.`,
          ...describeLoss(lost),
          ...describeHints(advice),
        ].join(' '),
        related: nearest ? [related(nearest.range, `The nearest definition: ${showPattern(nearest.pattern)}`)] : [],
        snippet: advice.nearMiss ? undefined : advice.snippet,
        cause: lost ? definitionKey(lost) : withoutValues(texts[0]),
      }
    },

    stepWithUnloadedDefinition(unbound) {
      const { range, pattern } = unbound.definition
      const { reason = 'the runner takes other files for this feature', setting, cures } = unbound.loading ?? {}
      const cure = cures?.[range.file]
      return {
        ...aboutUnboundStep(unbound),
        message: `No definition matches ${quoteUnboundStep(unbound)}. It is defined in ${range.file}, which is not loaded because ${reason}.`,
        related: [
          related(range, `The definition that is not loaded: ${showPattern(pattern)}`),
          ...(setting ? [related(setting, 'The setting that leaves it out')] : []),
        ],
        cause: `${range.file} ${reason}`,
        repairs: cure && [{ kind: 'edit', edits: [cure] }],
      }
    },
  },
})
