import { defineRule } from './shared/rule.js'
import { aboutScenario, describePickle } from './shared/wording.js'

export default defineRule({
  name: 'scenario-not-run',
  meta: {
    severity: 'warning',
    summary: 'A scenario is skipped or in no JUnit report',
    cure: 'Run it, or leave it out with tags.',
    topic: 'Test results',
    isTestResult: true,
  },
  on: {
    pickleNotRun({ pickle, isWholeScenario, skippedIn }) {
      const { feature, scenario, example } = pickle
      const name = isWholeScenario ? `"${scenario.title}"` : describePickle(pickle)
      return {
        ...aboutScenario(feature, scenario),
        range: isWholeScenario || !example ? scenario.range : example.row.range,
        message: skippedIn ? `${name} was skipped in ${skippedIn}.` : `${name} is in no JUnit report.`,
        subject: name,
      }
    },
  },
})
