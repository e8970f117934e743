import { forCallFault } from './shared/faults.js'
import { defineRule } from './shared/rule.js'

export default defineRule({
  name: 'argument-mismatch',
  meta: {
    severity: 'error',
    summary: "A function's parameters do not fit what its step hands over",
    cure: 'Give the function the parameters that the message names, or change the step.',
    topic: 'Step definitions',
    explains: 'anyStep',
  },
  on: { faultyCall: forCallFault('arguments') },
})
