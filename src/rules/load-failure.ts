import { describeFault } from './shared/faults.js'
import { defineRule } from './shared/rule.js'

export default defineRule({
  name: 'load-failure',
  meta: {
    severity: 'error',
    summary: 'The runner would stop before it runs a scenario',
    cure: 'Do what the message names.',
    topic: 'Step definitions',
    rejectsFix: true,
  },
  on: { loadFailure: describeFault },
})
