import { is, type Site, type Value } from '../../../../evaluate/values.js'
import type { SourceFile } from '../../../../syntax/source-file.js'
import type { Expr, FunctionSyntax, Stmt } from '../../../../syntax/syntax.js'
import { callIn, findIn, nodesAround } from '../syntax-tree.js'
import { SKIPS } from './calls.js'

/** The function of a test, a group or a hook. */
export interface Body {
  file: SourceFile
  syntax: FunctionSyntax
}

/** Most bodies lack these words, and so need not be lowered. */
const SKIP_HINT = /\b(skip|fixme|todo)\(/

function findFunction(args: readonly Expr[]): FunctionSyntax | undefined {
  for (const arg of args.toReversed()) {
    if (arg.kind === 'function') return arg

    const wrapped = arg.kind === 'call' ? findFunction(arg.args) : undefined
    if (wrapped) return wrapped
  }
  return undefined
}

/** Gives the function that is written at a call, even inside a wrapper such as `retry(...)`, or else the one passed. */
export function bodyOf({ file, syntax, args }: Site & { args: Value[] }): Body | undefined {
  const inline = findFunction(syntax.args ?? [])
  if (inline) return { file, syntax: inline }

  const passed = args.findLast((arg) => is(arg, 'closure'))
  return passed && { file: passed.scope.file, syntax: passed.syntax }
}

/** The first argument of a skip is either its reason or its condition. */
function skipsAlways(first: Expr | undefined): boolean {
  if (first?.kind === 'literal') return first.value === true || typeof first.value === 'string'
  return first === undefined || first.kind === 'template'
}

function nameSkip(statement: Stmt): string | undefined {
  const call = statement.kind === 'expression' || statement.kind === 'return' ? statement.value : undefined
  if (call?.kind !== 'call') return undefined

  const { callee, args } = call
  if (callee.kind === 'name') return callee.name === 'skip' && args.length === 0 ? callee.name : undefined
  if (callee.kind !== 'member' || callee.object.kind !== 'name' || callee.key.kind !== 'literal') return undefined

  const method = String(callee.key.value)
  return SKIPS.includes(method) && skipsAlways(args[0]) ? `${callee.object.name}.${method}` : undefined
}

/** Finds a call such as `this.skip()`, `t.skip()` or `test.fixme()` that stands under no condition. */
export function findSkip({ file, syntax }: Body): string | undefined {
  if (!SKIP_HINT.test(file.slice(syntax))) return undefined
  return syntax.lower().body.map(nameSkip).find(Boolean)
}

/** A test whose context starts subtests is a group. */
export function hasSubtests({ file, syntax }: Body): boolean {
  if (!file.slice(syntax).includes('.test(')) return false

  const [context] = syntax.lower().parameters
  if (context?.kind !== 'name') return false

  const [written] = nodesAround(file, syntax)
  return findIn(written, (node) => callIn(node)?.callee === `${context.name}.test`) === true
}
