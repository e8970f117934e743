import type { CallFault } from '../../model/fault.js'
import type { CallCheck, CallTarget } from '../framework.js'
import { fieldsOf, findMismatch } from '../shared/python/arguments.js'
import { describeStub, describeUnawaited, findStub, type StepFunction } from '../shared/python/step-functions.js'
import type { Age } from './version.js'

/** These are behave's own markers. A scenario that is tagged @wip passes with them. */
const PENDING = ['StepNotImplementedError', 'PendingStepError']

function findFault(target: CallTarget, stepFunction: StepFunction, age: Age): CallFault | undefined {
  const fields = fieldsOf(target)
  const mismatch = fields && findMismatch('behave', 'the context', stepFunction.parameters, fields)
  if (mismatch) return mismatch
  if (!stepFunction.isAsync || age === 'current') return findStub(stepFunction)

  const cure = 'Put @async_run_until_complete on it, or move to behave 1.3.'
  return age === 'old' ? describeUnawaited('behave 1.2.6', cure) : undefined
}

/**
 * behave calls `function(context, *unnamed, **named)`. A table or a doc string is never an argument.
 * See `Match.run` in behave/matchers.py of behave 1.2.6 and 1.3.3.
 */
export function prepareCallCheck(
  target: CallTarget,
  stepFunction: StepFunction | undefined,
  age: Age,
): CallCheck | undefined {
  if (!stepFunction) return undefined

  const fault = findFault(target, stepFunction, age)
  const marker = PENDING.find((name) => name === stepFunction.onlyRaises)
  if (!fault && !marker) return undefined

  return (_, text, { tags }) => {
    // The first match wins, so it must be known which matches are registered.
    const matches = target.matchesFor(text)
    if (matches.length > 1 && matches.some(({ certainty }) => certainty !== 'certain')) return undefined
    if (fault || !marker) return fault

    const message = `Its function only raises ${marker}, so the step is pending. Write the step's code.`
    return tags.includes('wip') ? { kind: 'pending', message, isTolerated: true } : describeStub(marker)
  }
}
