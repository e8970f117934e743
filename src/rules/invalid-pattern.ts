import type { StepDefinition } from '../model/definition.js'
import { related } from '../model/finding.js'
import { showPattern } from '../patterns/compile.js'
import { defineRule, type Violation } from './shared/rule.js'
import { aboutDefinition, describeTypeProblem } from './shared/wording.js'

function describeRefusal(definition: StepDefinition, flaw: string): Violation {
  return {
    ...aboutDefinition(definition),
    message: `The runner would refuse ${showPattern(definition.pattern)}. ${flaw}`,
  }
}

export default defineRule({
  name: 'invalid-pattern',
  meta: {
    severity: 'error',
    summary: 'The runner would refuse a pattern',
    cure: 'Correct the pattern.',
    topic: 'Step definitions',
    rejectsFix: true,
  },
  on: {
    refusedPattern: ({ definition, flaw }) => describeRefusal(definition, flaw),

    ambiguousGroup({ definition, group: { regex, types } }) {
      const names = types.map(({ name }) => `{${name}}`).join(' and ')
      const flaw = `Its group (${regex}) fits the parameter types ${names}. Prefer one of them for regexes, or write a Cucumber Expression.`
      return {
        ...describeRefusal(definition, flaw),
        related: types.flatMap(({ name, range }) => (range ? [related(range, `The type {${name}}`)] : [])),
      }
    },

    refusedParameterType: (problem) => (problem.isDuplicate ? undefined : describeTypeProblem(problem)),
  },
})
