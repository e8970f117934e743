import type { Call } from '../../../evaluate/values.js'
import type { Handler, StepDefinition } from '../../../model/definition.js'
import type { CallFault } from '../../../model/fault.js'
import { hasArgument, type Step } from '../../../model/feature.js'
import { field } from '../../../syntax/lowering.js'
import { type Node, partsOf } from '../../../syntax/tree-sitter.js'
import { plural } from '../../../util/text.js'
import { isScaffold } from '../unfinished.js'

/** Describes the block that is written at the call which defines a step. */

export interface StepBlock {
  /** It is absent where the block has keywords or implicit parameters, whose arity depends on Ruby's version. */
  arity?: { required: number; optional: number; hasRest: boolean }
  /** Its whole body calls `pending` or `skip`, or raises NotImplementedError. */
  stub?: 'pending' | 'skip' | 'raise'
}

const IMPLICIT_PARAMETER = /^(_[1-9]|it)$/

function findStub(block: Node): StepBlock['stub'] {
  const [only, other] = partsOf(field(block, 'body'))
  if (!only || other || field(only, 'receiver') || field(only, 'block')) return undefined

  const name = (field(only, 'method') ?? only).text
  if (name === 'pending' || name === 'skip') return name

  const [raised] = partsOf(field(only, 'arguments'))
  const isRaise = only.type === 'call' && (name === 'raise' || name === 'fail')
  return isRaise && (field(raised, 'receiver') ?? raised)?.text === 'NotImplementedError' ? 'raise' : undefined
}

function findArity(block: Node, { parameters }: Handler): StepBlock['arity'] {
  const isImplicit =
    parameters.length === 0 && block.descendantsOfType('identifier').some(({ text }) => IMPLICIT_PARAMETER.test(text))
  if (isImplicit || parameters.some(({ keywordOnly }) => keywordOnly)) return undefined

  const plain = parameters.filter(({ rest }) => !rest)
  const optional = plain.filter((parameter) => parameter.optional).length
  return { required: plain.length - optional, optional, hasRest: plain.length < parameters.length }
}

/** Keeps the blocks of one reading of the glue. */
export class StepBlocks {
  private readonly byHandler = new Map<Handler | undefined, StepBlock>()

  note(definition: StepDefinition | undefined, { file, syntax }: Call): void {
    const handler = definition?.handler
    if (!handler || definition.external) return

    const call = file.nodesAt(syntax.start).find(({ type, endIndex }) => type === 'call' && endIndex === syntax.end)
    const block = field(call, 'block')
    if (
      !block ||
      block.hasError ||
      handler.range.file !== file.path ||
      file.offsetAt(handler.range) !== block.startIndex
    )
      return

    const stub = isScaffold(definition.sourceText) ? undefined : findStub(block)
    this.byHandler.set(handler, { arity: findArity(block, handler), stub })
  }

  of({ handler }: StepDefinition): StepBlock | undefined {
    return this.byHandler.get(handler)
  }
}

/** `outcome` says what the runner makes of a pending step. */
export function describeStub(stub: StepBlock['stub'], outcome: string, isTolerated: boolean): CallFault | undefined {
  if (!stub) return undefined

  const cure = "Write the step's code."
  if (stub === 'raise')
    return { kind: 'pending', message: `Its block only raises NotImplementedError, so the scenario fails. ${cure}` }
  return { kind: 'pending', message: `Its block only calls ${stub}, ${outcome}. ${cure}`, isTolerated }
}

/** `takes` is a number of arguments in words, and `error` is the class of what is raised. */
export function describeMismatch(
  runner: string,
  captures: number,
  step: Step,
  takes: string,
  error: string,
): CallFault {
  const extra = step.table ? 'the table' : 'the doc string'
  const given = `${plural(captures, 'value')} from the text${hasArgument(step) ? ` and ${extra}` : ''}`
  return {
    kind: 'arguments',
    message: `${runner} passes ${given}, and the block takes ${takes}, so the step fails with an ${error}. Give the block one parameter for each.`,
  }
}

/** A block that becomes a method takes its arguments as strictly as a lambda does. */
export function checkAsMethod(
  runner: string,
  { arity }: StepBlock,
  captures: number,
  step: Step,
): CallFault | undefined {
  if (!arity) return undefined

  const { required, optional, hasRest } = arity
  const count = captures + Number(hasArgument(step))
  if (count >= required && (hasRest || count <= required + optional)) return undefined

  const bound = count < required ? `at least ${required}` : `at most ${required + optional}`
  return describeMismatch(runner, captures, step, hasRest || optional > 0 ? bound : String(required), 'ArgumentError')
}
