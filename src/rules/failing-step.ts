import { forCallFault } from './shared/faults.js'
import { defineRule } from './shared/rule.js'

export default defineRule({
  name: 'failing-step',
  meta: {
    severity: 'error',
    summary: "A step's definition cannot run as it is written",
    cure: 'Do what the message names.',
    topic: 'Step definitions',
    explains: 'anyStep',
  },
  on: { faultyCall: forCallFault('other') },
})
