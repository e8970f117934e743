import { forCallFault } from './shared/faults.js'
import { defineRule } from './shared/rule.js'

export default defineRule({
  name: 'pending-step',
  meta: {
    severity: 'error',
    summary: "A step's definition is only a pending stub",
    cure: 'Write the code of the step.',
    topic: 'Step definitions',
    explains: 'anyStep',
  },
  on: { faultyCall: forCallFault('pending') },
})
