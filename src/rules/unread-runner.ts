import { plural } from '../util/text.js'
import { defineRule } from './shared/rule.js'
import { describeUnreadRunner } from './shared/uncertainty.js'

export default defineRule({
  name: 'unread-runner',
  meta: {
    severity: 'notice',
    summary: 'Features belong to a runner whose steps spec-sync does not read',
    cure: 'None is needed: their Gherkin is still checked.',
    topic: 'What could not be read',
    leavesDoubt: true,
  },
  on: {
    unreadRunner: ({ range, runner, featureFiles }) => ({
      range,
      message: `Only the Gherkin of ${plural(featureFiles, 'feature file')} is checked, since ${describeUnreadRunner(runner)}.`,
      subject: runner ?? '',
    }),
  },
})
