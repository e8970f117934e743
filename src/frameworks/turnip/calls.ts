import { showText } from '../../model/text.js'
import { slotsIn } from '../../patterns/arguments.js'
import type { CallCheck, CallTarget } from '../framework.js'
import { checkAsMethod, describeStub, type StepBlock } from '../shared/ruby/step-blocks.js'
import { onlyForSoleMatch } from '../shared/sole-match.js'

/** A named group in a placeholder's regex is one more argument. */
const NAMED_GROUP = /\(\?[<']\w/

/**
 * A step's block becomes a method, which gets each placeholder and then the table or the doc string.
 * See https://github.com/jnicklas/turnip/blob/1311e6c/lib/turnip/execute.rb
 */
export function prepareCallCheck(target: CallTarget, block: StepBlock | undefined): CallCheck | undefined {
  const { pattern } = target.definition
  if (!block) return undefined

  const pending = describeStub(block.stub, 'so RSpec does not count the scenario as passed', true)
  const isCountKnown = !NAMED_GROUP.test(showText(pattern.asRegex ?? ''))
  const captures = slotsIn(pattern).length
  return onlyForSoleMatch(target, (step) => (isCountKnown && checkAsMethod('Turnip', block, captures, step)) || pending)
}
