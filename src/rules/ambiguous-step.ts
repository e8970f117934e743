import { definitionKey } from '../analysis/project.js'
import { related } from '../model/finding.js'
import { showPattern } from '../patterns/compile.js'
import { unique } from '../util/collections.js'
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
      const definitions = unique(unbound.definitions)
      const patterns = definitions.map(({ pattern }) => showPattern(pattern))
      const repeated = unbound.definitions.find((definition, index, all) => all.indexOf(definition) < index)
      const message = `Several definitions match ${quoteUnboundStep(unbound)}: ${listSome(patterns)}.`
      return {
        ...aboutUnboundStep(unbound),
        message: repeated?.repetition ? `${message} ${repeated.repetition}` : message,
        related: definitions.map(({ range, pattern }) => related(range, `It matches ${showPattern(pattern)}`)),
        cause: unbound.definitions.map(definitionKey).join('\n'),
      }
    },
  },
})
