import { related } from '../model/finding.js'
import { cutToBytes } from '../util/text.js'
import { defineRule } from './shared/rule.js'
import { aboutScenario, describePickle } from './shared/wording.js'

const MAX_CAUSE_BYTES = 600

export default defineRule({
  name: 'scenario-failed',
  meta: {
    severity: 'error',
    summary: 'A scenario failed in a JUnit report',
    cure: 'Fix the code or the test.',
    topic: 'Test results',
    alwaysNew: true,
    isTestResult: true,
  },
  on: {
    failedPickle({ pickle, isOwnTest, step, reportFile, cause, test }) {
      const { feature, scenario } = pickle
      const row = isOwnTest ? pickle.example?.row : undefined
      const { range } = row ?? scenario
      const name = isOwnTest ? describePickle(pickle) : `"${scenario.title}"`

      return {
        ...aboutScenario(feature, scenario),
        range: step?.range ?? range,
        message: `${name} failed in ${reportFile}${cause ? `: ${cutToBytes(cause, MAX_CAUSE_BYTES)}` : '.'}`,
        related: [
          ...(step ? [related(range, row ? 'The row' : 'The scenario')] : []),
          ...(test ? [related(test, 'Its test')] : []),
        ],
        subject: name,
      }
    },
  },
})
