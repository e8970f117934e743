import type { CallFault } from '../../model/fault.js'
import type { CallCheck, CallTarget } from '../framework.js'
import { countCaptures } from '../shared/javascript/calls/arguments.js'
import type { StepFunction } from '../shared/javascript/calls/step-function.js'
import { describeStub } from '../shared/javascript/calls/stubs.js'
import { isScaffold } from '../shared/unfinished.js'

/** A first parameter with such a name is meant for the context of the test. */
const CONTEXT_NAME = /^(_.*|c|t|task|test|unused|ignored?)$|ctx|context|world/i

/** The package hands over Vitest's context first, and then the values. It does not count the parameters. */
function judgeContext({ parameters }: StepFunction, captures: number): CallFault | undefined {
  const [first] = parameters
  if (parameters.length !== captures || first?.type !== 'Identifier' || CONTEXT_NAME.test(first.name)) return undefined

  const cause = `vitest-cucumber hands over the test's context first, so "${first.name}" gets that, and no value of the step.`
  return { kind: 'arguments', message: `${cause} Put a parameter for the context before it.`, isTolerated: true }
}

export function prepareStepCheck(
  target: Pick<CallTarget, 'definition' | 'compiled'>,
  stepFunction: StepFunction | undefined,
): CallCheck | undefined {
  if (!stepFunction || isScaffold(target.definition.sourceText)) return undefined

  const fault = describeStub(stepFunction, 'vitest-cucumber') ?? judgeContext(stepFunction, countCaptures(target))
  return fault && (() => fault)
}
