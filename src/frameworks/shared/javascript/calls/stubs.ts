import type * as Js from '@babel/types'
import type { CallFault } from '../../../../model/fault.js'
import { saysUnfinished } from '../../unfinished.js'
import { dottedNameOf, stringIn } from '../syntax-tree.js'
import type { StepFunction } from './step-function.js'

/**
 * What a body does that holds nothing but a placeholder.
 * `returnsPending` gives the word "pending" as its result, and `callsPending` is a call of `pending()`.
 */
export type Stub = 'returnsPending' | 'callsPending' | 'throws'

export const WRITE_THE_STEP = 'Write the code of the step.'

function isUnfinishedError(thrown: Js.Node): boolean {
  const isMade = thrown.type === 'NewExpression' || thrown.type === 'CallExpression'
  const words = isMade ? [dottedNameOf(thrown.callee), stringIn(thrown.arguments[0])] : [stringIn(thrown)]
  return words.some((text) => saysUnfinished(text ?? ''))
}

function readStubCall(node: Js.Node | null | undefined, { params }: Js.Function): Stub | undefined {
  if (node?.type !== 'CallExpression') return undefined

  const word = node.arguments.at(-1)
  if (!word) return dottedNameOf(node.callee) === 'pending' ? 'callsPending' : undefined
  if (word.type !== 'StringLiteral' || word.value !== 'pending') return undefined

  // A callback takes an error first, and then the result.
  const last = params.at(-1)
  const callback = last?.type === 'Identifier' ? last.name : undefined
  const expected = node.arguments.length === 1 ? 'Promise.resolve' : callback
  return dottedNameOf(node.callee) === expected ? 'returnsPending' : undefined
}

export function readStub({ node }: StepFunction): Stub | undefined {
  const readResult = (result: Js.Node | null | undefined): Stub | undefined =>
    stringIn(result) === 'pending' ? 'returnsPending' : readStubCall(result, node)

  const { body } = node
  if (body.type !== 'BlockStatement') return readResult(body)

  const [only, other] = body.body.filter(({ type }) => type !== 'EmptyStatement')
  if (!only || other) return undefined
  if (only.type === 'ReturnStatement') return readResult(only.argument)
  if (only.type === 'ExpressionStatement') return readStubCall(only.expression, node)
  return only.type === 'ThrowStatement' && isUnfinishedError(only.argument) ? 'throws' : undefined
}

export const THROWING_STUB: CallFault = {
  kind: 'pending',
  message: `The definition only throws that it is not implemented, so the step fails. ${WRITE_THE_STEP}`,
}

/** Describes the stub of a runner that has no pending state of its own. */
export function describeStub(stepFunction: StepFunction, runner: string): CallFault | undefined {
  const stub = readStub(stepFunction)
  if (stub === 'throws') return THROWING_STUB
  if (stub !== 'returnsPending') return undefined

  const message = `The definition only returns "pending", which ${runner} does not take for a failure. ${WRITE_THE_STEP}`
  return { kind: 'pending', message, isTolerated: true }
}
