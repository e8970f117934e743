import { is, type Value } from '../../../evaluate/values.js'
import { decoratorsOf } from '../../../languages/python/runtime.js'
import type { Handler, HandlerParameter, StepDefinition } from '../../../model/definition.js'
import type { CallFault } from '../../../model/fault.js'
import { field } from '../../../syntax/lowering.js'
import { ancestorsOf, hasToken, type Node, partsOf } from '../../../syntax/tree-sitter.js'
import { isScaffold } from '../unfinished.js'

/** Describes the function that a runner calls for a step, where nothing stands between the two. */

export interface StepFunction {
  parameters: HandlerParameter[]
  isAsync: boolean
  /** The name of the exception that its whole body raises. */
  onlyRaises?: string
  /** The name of the method that its whole body calls on its first parameter. */
  onlyCalls?: string
}

function findOnlyStatement(definition: Node): Node | undefined {
  const isDocString = (statement: Node): boolean =>
    statement.firstNamedChild?.type === 'string' && statement.type === 'expression_statement'
  const [only, other] = partsOf(field(definition, 'body')).filter((statement) => !isDocString(statement))
  return other || isScaffold(definition.text) ? undefined : only
}

function describeBody(definition: Node, first: string | undefined): Pick<StepFunction, 'onlyRaises' | 'onlyCalls'> {
  const statement = findOnlyStatement(definition)
  const [value] = partsOf(statement)
  const callee = value?.type === 'call' ? field(value, 'function') : value
  const name = (field(callee, 'attribute') ?? callee)?.text

  if (statement?.type === 'raise_statement') return { onlyRaises: name }
  return value?.type === 'call' && first && field(callee, 'object')?.text === first ? { onlyCalls: name } : {}
}

/** Keeps the functions of one reading of the glue. */
export class StepFunctions {
  private readonly byHandler = new Map<Handler | undefined, StepFunction>()

  /** With `isBound`, the runner calls a method on an instance. */
  note({ handler }: StepDefinition, value: Value, { isBound = false } = {}): void {
    // A decorator that was not followed may change the signature, or catch what the body raises.
    if (!handler || !is(value, 'closure') || decoratorsOf(value).length > 0) return

    const definition = value.scope.file.nodesAt(value.syntax.start).find(({ type }) => type === 'function_definition')
    if (definition?.startIndex !== value.syntax.start) return
    if (!isBound && ancestorsOf(definition).some(({ type }) => type === 'class_definition')) return

    const { parameters } = handler
    const isAsync = hasToken(definition, 'async')
    this.byHandler.set(handler, { parameters, isAsync, ...describeBody(definition, parameters[0]?.name) })
  }

  of({ handler }: StepDefinition): StepFunction | undefined {
    return this.byHandler.get(handler)
  }
}

export function describeStub(exception: string): CallFault {
  return {
    kind: 'pending',
    message: `Its function only raises ${exception}, so the scenario fails. Write the step's code.`,
  }
}

export function findStub({ onlyRaises }: StepFunction): CallFault | undefined {
  return onlyRaises === 'NotImplementedError' ? describeStub(onlyRaises) : undefined
}

export function describeUnawaited(runner: string, cure: string): CallFault {
  const message = `Its function is async, and ${runner} does not await it: the step passes, and its body never runs. ${cure}`
  return { kind: 'other', message, isTolerated: true }
}
