import type { CallFault } from '../../../model/fault.js'
import { field } from '../../../syntax/lowering.js'
import { type Node, partsOf } from '../../../syntax/tree-sitter.js'
import { simpleNameOf } from '../../shared/typed-methods.js'
import { isScaffold, saysUnfinished } from '../../shared/unfinished.js'
import { listStatements } from './declarations.js'

const UNFINISHED = /^(UnsupportedOperationException|NotImplemented(Exception|Error))$/

/** These exceptions of JUnit and TestNG skip a scenario, and do not fail it. */
const SKIPS = /^(TestAborted|AssumptionViolated|Skip)Exception$/

function nameCalled(node: Node | undefined): string {
  if (node?.type === 'object_creation_expression') return simpleNameOf(field(node, 'type')?.text ?? '')
  return node?.type === 'call_expression' ? simpleNameOf(partsOf(node)[0]?.text ?? '') : ''
}

/** Tells whether a method or a lambda is only a stub. Before version 6, a pending step passes unless the run is strict. */
export function findStub(declaration: Node, isStrict: boolean): CallFault | undefined {
  const [statement, ...others] = listStatements(declaration)
  if (!statement || others.length > 0 || isScaffold(declaration.text)) return undefined

  const thrown = statement.type.startsWith('throw_') ? nameCalled(partsOf(statement)[0]) : ''
  const describe = (what: string, outcome: string): string =>
    `Its definition only ${what}, so Cucumber would ${outcome}. Write the code of the step.`

  if (thrown === 'PendingException')
    return {
      kind: 'pending',
      message: describe('throws PendingException', 'stop the scenario as pending'),
      isTolerated: !isStrict,
    }
  if (SKIPS.test(thrown) && saysUnfinished(statement.text))
    return { kind: 'pending', message: describe(`throws ${thrown}`, 'skip the scenario'), isTolerated: true }
  if (UNFINISHED.test(thrown) || (thrown && saysUnfinished(statement.text)))
    return { kind: 'pending', message: describe(`throws ${thrown}`, 'fail the step') }
  return nameCalled(statement) === 'TODO'
    ? { kind: 'pending', message: describe('calls TODO', 'fail the step') }
    : undefined
}
