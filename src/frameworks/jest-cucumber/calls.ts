import type { CallFault } from '../../model/fault.js'
import type { CallCheck, CallTarget } from '../framework.js'
import {
  countCaptures,
  findUnfilledParameter,
  judgeByShape,
  type StepArguments,
} from '../shared/javascript/calls/arguments.js'
import { mayCallBack, nameParameter } from '../shared/javascript/calls/parameters.js'
import type { StepFunction } from '../shared/javascript/calls/step-function.js'
import { describeStub, readStub, WRITE_THE_STEP } from '../shared/javascript/calls/stubs.js'
import { isScaffold } from '../shared/unfinished.js'

// What goes wrong when the package calls a step's function.
// See https://github.com/bencompton/jest-cucumber/blob/3d9e3c7912/src/feature-definition-creation.ts

/** The package runs a function with this text on trial, and skips its scenario if the call is reached. */
export const PENDING_CALL = 'pending()'

const PENDING: CallFault = {
  kind: 'pending',
  message: `The definition only calls pending(), so jest-cucumber skips the scenario. ${WRITE_THE_STEP}`,
  isTolerated: true,
}

function judgeCallback(stepFunction: StepFunction, { count, description }: StepArguments): CallFault | undefined {
  if (stepFunction.lengths.some((length) => length <= count) || mayCallBack(stepFunction, count)) return undefined

  const taken = `jest-cucumber takes ${nameParameter(stepFunction, count)} for a callback, which the function never calls`
  const cure = 'Remove the parameter, or give the step a value for it.'
  return { kind: 'arguments', message: `${description}, so ${taken}. ${cure}` }
}

/** `handsCallback` says that a spare parameter gets a callback. It is absent where the version leaves that open. */
export function prepareStepCheck(
  target: Pick<CallTarget, 'definition' | 'compiled'>,
  stepFunction: StepFunction | undefined,
  handsCallback: boolean | undefined,
): CallCheck | undefined {
  const { definition } = target
  if (!stepFunction || isScaffold(definition.sourceText)) return undefined
  if (readStub(stepFunction) === 'callsPending') return () => PENDING

  // With the flag g, a match gives no groups.
  const stub = describeStub(stepFunction, 'jest-cucumber')
  if (handsCallback === undefined || definition.pattern.flags?.includes('g')) return () => stub

  const judge = handsCallback ? judgeCallback : findUnfilledParameter
  return judgeByShape(countCaptures(target, 'all'), (given) => judge(stepFunction, given) ?? stub)
}
