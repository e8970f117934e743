import { related } from '../model/finding.js'
import { showPattern } from '../patterns/compile.js'
import { defineRule } from './shared/rule.js'
import { aboutDefinition, describeTypeProblem } from './shared/wording.js'

export default defineRule({
  name: 'duplicate-definition',
  meta: {
    severity: 'error',
    summary: 'The runner would refuse a second definition',
    cure: 'Remove one of the two.',
    topic: 'Step definitions',
    rejectsFix: true,
  },
  on: {
    repeatedDefinition({ definition, first }) {
      const [later, earlier] = [showPattern(definition.pattern), showPattern(first.pattern)]
      const message =
        earlier === later || definition.pattern.syntax === 'method'
          ? `${later} is already defined, and the runner refuses to load it again.`
          : `The runner refuses to load ${later}, because the earlier ${earlier} matches its text.`
      return { ...aboutDefinition(definition), message, related: [related(first.range, 'The first definition')] }
    },

    refusedParameterType: (problem) => (problem.isDuplicate ? describeTypeProblem(problem) : undefined),

    secondPreferredType: (problem) => ({
      ...describeTypeProblem(problem),
      related: problem.first.range ? [related(problem.first.range, 'The first preferred type')] : [],
    }),
  },
})
