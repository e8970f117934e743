import { definitionKey } from '../analysis/project.js'
import { related } from '../model/finding.js'
import { showPattern } from '../patterns/compile.js'
import { listSome } from '../util/text.js'
import { defineRule } from './shared/rule.js'
import { aboutUnboundStep, quoteUnboundStep } from './shared/wording.js'

export default defineRule({
  name: 'ambiguous-step',
  meta: {
    severity: 'error',
    summary: 'Several definitions match a step',
    cure: 'Narrow or remove a pattern.',
    topic: 'Step definitions',
    rejectsFix: true,
    explains: 'unboundStep',
  },
  on: {
    stepWithSeveralDefinitions(unbound) {
      const patterns = unbound.definitions.map(({ pattern }) => showPattern(pattern))
      const message = `Several definitions match ${quoteUnboundStep(unbound)}: ${listSome(patterns)}.`
      const repetition = patterns.length === 1 ? unbound.definitions[0]?.repetition : undefined
      return {
        ...aboutUnboundStep(unbound),
        message: repetition ? `${message} ${repetition}` : message,
        related: unbound.definitions.map(({ range, pattern }) => related(range, `It matches ${showPattern(pattern)}`)),
        cause: unbound.definitions.map(definitionKey).join('\n'),
      }
    },
  },
})
