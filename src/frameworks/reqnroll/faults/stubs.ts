import type { CallFault } from '../../../model/fault.js'
import { field } from '../../../syntax/lowering.js'
import { type Node, partsOf } from '../../../syntax/tree-sitter.js'
import { simpleNameOf } from '../../shared/typed-methods.js'
import { isScaffold, saysUnfinished } from '../../shared/unfinished.js'
import type { Edition } from '../edition.js'

const PENDING_CALL = /^([\w.]*(ScenarioContext|context)(\.Current)?\.Pending|ScenarioContext\.StepIsPending)$/i

/** Tells whether a method is only a stub. A pending step fails a run only where the config says so. */
export function findStub(method: Node, edition: Edition): CallFault | undefined {
  const [statement, ...others] = partsOf(field(method, 'body'))
  if (!statement || others.length > 0 || isScaffold(method.text)) return undefined

  const expression =
    statement.type.endsWith('_statement') || statement.type === 'throw_expression' ? partsOf(statement)[0] : statement
  const thrown = statement.type.startsWith('throw_') ? simpleNameOf(field(expression, 'type')?.text ?? '') : ''
  const called = expression?.type === 'invocation_expression' ? (field(expression, 'function')?.text ?? '') : ''
  const describe = (what: string, isPending: boolean): CallFault => ({
    kind: 'pending',
    message: `Its definition only ${what}, so ${edition.name} would ${isPending ? 'stop the scenario as pending' : 'fail the step'}. Write the code of the step.`,
    isTolerated: isPending && !edition.failsPendingSteps,
  })

  if (PENDING_CALL.test(called)) return describe(`calls ${simpleNameOf(called)}`, true)
  if (thrown === 'PendingStepException') return describe(`throws ${thrown}`, true)
  if (thrown === 'NotImplementedException') return describe(`throws ${thrown}`, edition.mayTakeNotImplementedAsPending)
  return thrown && saysUnfinished(statement.text) && !/Ignore|Inconclusive|Skip/.test(thrown)
    ? describe(`throws ${thrown}`, false)
    : undefined
}
