import { posix } from 'node:path'
import type * as Js from '@babel/types'
import { recordOf } from '../../../../evaluate/data.js'
import type { Evaluator } from '../../../../evaluate/evaluator.js'
import { type ClassValue, type Closure, is, type Value } from '../../../../evaluate/values.js'
import { scriptParameterNodes } from '../../../../languages/javascript/signature.js'
import type { SourceFile } from '../../../../syntax/source-file.js'
import { calledName, type FunctionSyntax, type Member } from '../../../../syntax/syntax.js'
import type { Workspace } from '../../../../workspace/workspace.js'
import { isShownIn, useOf } from '../signs.js'

/** The function that a runner is given for a step or a hook. */
export interface StepFunction {
  node: Js.Function
  /** The parameters that the runner fills. Those that `bind` has filled are left out. */
  parameters: Js.Node[]
  /** Its `length`. There are two where that depends on the compiler. */
  lengths: number[]
}

const STEP_DECORATOR = /^(given|when|then|step)$/i
const MAY_SET_LENGTH = useOf(['defineProperty', 'defineProperties'])

/** For ES5, TypeScript keeps a parameter with a default in the list, and so in the function's length. */
function mayCountDefaults(workspace: Workspace, { path }: SourceFile): boolean {
  if (!/\.[cm]?tsx?$/.test(path)) return false

  const configs = workspace.ancestors(posix.dirname(path)).map((folder) => posix.join(folder, 'tsconfig.json'))
  const config = configs.find((file) => workspace.isFile(file))
  const { target } = recordOf(config && workspace.json(config)?.compilerOptions)
  return config !== undefined && (typeof target !== 'string' || /^es[35]$/i.test(target))
}

function describe(syntax: FunctionSyntax, file: SourceFile, evaluator: Evaluator, boundCount = 0): StepFunction {
  const node = syntax.nativeNode as Js.Function
  const all = scriptParameterNodes(node)
  const named = all.filter(({ type }) => type !== 'RestElement')

  const firstDefault = named.findIndex(({ type }) => type === 'AssignmentPattern')
  const lengths = [firstDefault < 0 ? named.length : firstDefault]
  if (firstDefault >= 0 && mayCountDefaults(evaluator.modules.sources.workspace, file)) lengths.push(named.length)

  return { node, parameters: all.slice(boundCount), lengths: lengths.map((length) => Math.max(length - boundCount, 0)) }
}

/** A wrapper may give the function that it makes any length, and the source text of another. */
function mayHaveOtherLength({ fields, scope }: Closure): boolean {
  if (fields.has('length') || fields.has('toString')) return true
  const isMadeByCall = scope.enclosingFunction().parent !== undefined
  return isMadeByCall && isShownIn(scope.file, MAY_SET_LENGTH)
}

/** Gives nothing for a value that is no function, or that code which is not read has made. */
export function readStepFunction(value: Value, evaluator: Evaluator): StepFunction | undefined {
  const { callee, count } = (is(value, 'native') && value.bound) || { callee: value, count: 0 }
  if (!is(callee, 'closure') || mayHaveOtherLength(callee)) return undefined
  return describe(callee.syntax, callee.scope.file, evaluator, count)
}

/** Describes a method of a class, unless a decorator that defines no step may replace it. */
export function readMethod({ scope }: ClassValue, member: Member, evaluator: Evaluator): StepFunction | undefined {
  if (member.role !== 'method' || member.value.kind !== 'function') return undefined

  const isPlain = member.decorators.every(
    (decorator) => decorator.kind === 'call' && STEP_DECORATOR.test(calledName(decorator.callee)),
  )
  return isPlain ? describe(member.value, scope.file, evaluator) : undefined
}

/** Gives the function of a call that defines a step: the decorated method, or else the argument at a position. */
export function findStepFunction(args: Value[], evaluator: Evaluator, position = -1): StepFunction | undefined {
  const { owner, member } = evaluator.decorating ?? {}
  return owner && member ? readMethod(owner, member, evaluator) : readStepFunction(args.at(position), evaluator)
}
