import type { CallFault } from '../../model/fault.js'
import type { CallCheck, CallTarget } from '../framework.js'
import { fieldsOf, findMismatch } from '../shared/python/arguments.js'
import { describeUnawaited, findStub, type StepFunction } from '../shared/python/step-functions.js'
import { onlyForSoleMatch } from '../shared/sole-match.js'

const PENDING: CallFault = {
  kind: 'pending',
  message: "Its function only marks the step as pending, which radish lets pass. Write the step's code.",
  isTolerated: true,
}

/**
 * radish passes the step, and then the named fields. It passes the others only if no field has a name.
 * See `Step.run` in https://github.com/radish-bdd/radish/blob/4b7c27c/radish/stepmodel.py
 */
function findFault(target: CallTarget, stepFunction: StepFunction): CallFault | undefined {
  const fields = fieldsOf(target)
  const passed = fields?.names.length ? { ...fields, unnamed: 0 } : fields
  const mismatch = passed && findMismatch('radish', 'the step', stepFunction.parameters, passed)
  if (mismatch) return mismatch

  if (stepFunction.isAsync) return describeUnawaited('radish', 'Make it a plain function that calls asyncio.run.')
  return stepFunction.onlyCalls === 'pending' ? PENDING : findStub(stepFunction)
}

export function prepareCallCheck(target: CallTarget, stepFunction: StepFunction | undefined): CallCheck | undefined {
  const fault = stepFunction && findFault(target, stepFunction)
  return fault && onlyForSoleMatch(target, () => fault)
}
