import { forCallFault } from './shared/faults.js'
import { defineRule } from './shared/rule.js'

export default defineRule({
  name: 'argument-type',
  meta: {
    severity: 'error',
    summary: 'A value of a step does not fit the type of its parameter',
    cure: 'Change the value, the pattern or the type.',
    topic: 'Step definitions',
    explains: 'anyStep',
  },
  on: { faultyCall: forCallFault('conversion') },
})
