import type { CallFault } from '../../model/fault.js'
import type { CallCheck, CallTarget } from '../framework.js'
import { describeStub, type StepBlock } from '../shared/ruby/step-blocks.js'
import { onlyForSoleMatch } from '../shared/sole-match.js'

const TAKES_ARGUMENTS: CallFault = {
  kind: 'arguments',
  message: 'Spinach passes a step no arguments, so it fails with an ArgumentError. Remove the parameters of the block.',
}

/** A step's block becomes a method. See https://github.com/codegram/spinach/blob/e7987bb/lib/spinach/dsl.rb */
export function prepareCallCheck(target: CallTarget, block: StepBlock | undefined): CallCheck | undefined {
  if (!block || block.stub === 'skip') return undefined

  const fault = block.arity?.required
    ? TAKES_ARGUMENTS
    : describeStub(block.stub, 'so Spinach skips the rest of the scenario', true)
  return fault && onlyForSoleMatch(target, () => fault)
}
