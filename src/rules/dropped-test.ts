import { describeFault } from './shared/faults.js'
import { defineRule } from './shared/rule.js'

export default defineRule({
  name: 'dropped-test',
  meta: {
    severity: 'warning',
    summary: 'The runner leaves out tests, and says nothing',
    cure: 'Do what the message names.',
    topic: 'Tests',
  },
  on: { droppedTest: describeFault },
})
