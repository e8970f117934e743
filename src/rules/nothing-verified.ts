import { defineRule } from './shared/rule.js'
import unverifiedStep from './unverified-step.js'

export default defineRule({
  name: 'nothing-verified',
  meta: {
    severity: 'warning',
    summary: 'Nothing in a suite could be verified',
    cure: 'Install the dependencies before the check.',
    topic: 'What could not be read',
  },
  on: {
    unverifiedSuite({ name, range }, { findings }) {
      const example = findings.find(({ rule }) => rule === unverifiedStep.name)
      const cause = example ? `For example: ${example.message}` : 'It has no step that runs.'
      return { range, message: `Nothing in the suite "${name}" could be verified. ${cause}`, subject: name }
    },
  },
})
