import type { Advice, UnboundStep } from '../analysis/bindings/observations.js'
import { MAX_ADVISED_LENGTH } from '../analysis/bindings/unbound.js'
import { related } from '../model/finding.js'
import { showPattern } from '../patterns/compile.js'
import { defineRule, type Violation } from './shared/rule.js'
import { aboutUnboundStep, quoteUnboundStep } from './shared/wording.js'

function describeHints({ outOfReach, nearest, correction }: Advice): string[] {
  if (outOfReach) return [`It fits ${showPattern(outOfReach.definition.pattern)}, but ${outOfReach.reason}.`]
  if (correction?.unseen) return [`It would match but for ${correction.unseen}, which the runner does not overlook.`]

  const hints: string[] = []
  if (nearest) hints.push(`The nearest is ${showPattern(nearest.pattern)}.`)
  if (correction) hints.push(`Did you mean "${correction.text}"?`)
  return hints
}

/** A step with a typo wants a correction, and one that a definition already fits wants no second one. */
function planCure(
  { feature, step, texts }: UnboundStep,
  { outOfReach, correction, glue }: Advice,
): Pick<Violation, 'suggestion' | 'repairs'> {
  if (outOfReach) return {}
  if (!correction) return { repairs: [{ kind: 'define', feature, step, texts, glue }] }

  const column = step.range.column + step.keyword.length
  return { suggestion: { ...step.range, column, endColumn: column + step.text.length, text: correction.text } }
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
  },
  on: {
    stepWithoutDefinition(unbound) {
      const { advice, texts } = unbound
      if (!advice) {
        const start = `${texts[0].slice(0, MAX_ADVISED_LENGTH)}…`
        return { ...aboutUnboundStep(unbound), message: `No definition matches ${quoteUnboundStep(unbound, start)}.` }
      }

      const nearest = advice.outOfReach?.definition ?? advice.nearest
      return {
        ...aboutUnboundStep(unbound),
        ...planCure(unbound, advice),
        message: [`No definition matches ${quoteUnboundStep(unbound)}.`, ...describeHints(advice)].join(' '),
        related: nearest ? [related(nearest.range, `The nearest definition: ${showPattern(nearest.pattern)}`)] : [],
        snippet: advice.snippet,
      }
    },
  },
})
