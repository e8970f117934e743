/** Finds the function that a step is registered with, where that is certain, and reads what godog would make of it. */

import type { Evaluator } from '../../evaluate/evaluator.js'
import { type Call, type Closure, is } from '../../evaluate/values.js'
import { findGoMethods, findTypedMethod } from '../../languages/go/structs.js'
import { childOf, field } from '../../syntax/lowering.js'
import type { SourceFile } from '../../syntax/source-file.js'
import type { Expr } from '../../syntax/syntax.js'
import { type Node, partsOf } from '../../syntax/tree-sitter.js'
import { isScaffold, saysUnfinished } from '../shared/unfinished.js'
import { findGodogImport } from './files.js'

export interface HandlerFacts {
  /** The types of its results, as they are written. */
  results: string[]
  /** Its body only returns `godog.ErrPending`, or only fails because it is not implemented. */
  stub?: 'pending' | 'failing'
}

const FUNCTIONS = ['function_declaration', 'method_declaration', 'func_literal']
const MAKES_ERROR = /^(panic|errors\.New|fmt\.Errorf)$/
const PLATFORM_SUFFIX = /_(linux|darwin|windows|freebsd|js|wasm|amd64|arm64)(?=(_test)?\.go$)/

function listFunctionsAround(file: SourceFile, offset: number): Node[] {
  return file.nodesAt(offset).filter(({ type }) => FUNCTIONS.includes(type))
}

/** Gives the type of `a` in `a.b`, without its star, where `a` is a parameter or a receiver. */
function findOwnerType(call: Call, selector: Expr | undefined): string | undefined {
  if (selector?.kind !== 'member' || selector.object.kind !== 'name') return undefined

  const { name } = selector.object
  const declaration = listFunctionsAround(call.file, call.syntax.start)
    .flatMap((node) => [...partsOf(field(node, 'receiver')), ...partsOf(field(node, 'parameters'))])
    .find((parameter) => parameter.childrenForFieldName('name').some(({ text }) => text === name))
  return field(declaration, 'type')?.text.replace(/^\*/, '')
}

/** Tells by the syntax whether a method is called on one of godog's contexts. */
export function isDeclaredContext(call: Call): boolean {
  return /^godog\.(ScenarioContext|Suite)$/.test(findOwnerType(call, call.syntax.callee) ?? '')
}

function findDeclaration({ scope, syntax }: Closure): Node | undefined {
  return listFunctionsAround(scope.file, syntax.start)[0]
}

/** A method that was found by its name alone counts only if its receiver is declared with that method's type. */
function findClosure(call: Call, evaluator: Evaluator): Closure | undefined {
  const [, value] = call.args
  if (is(value, 'closure')) return value
  if (!is(value, 'unknown')) return undefined

  const typed = findTypedMethod(value, evaluator)
  const owner = typed ? undefined : findOwnerType(call, call.syntax.args?.[1])
  if (owner === undefined) return typed?.closure

  const isOfOwner = (closure: Closure): boolean =>
    field(findDeclaration(closure), 'receiver')?.descendantsOfType('type_identifier')[0]?.text === owner
  const methods = findGoMethods(value, call, evaluator).filter(({ closure }) => isOfOwner(closure))
  return methods.length === 1 ? methods[0]?.closure : undefined
}

/** Says for which builds a file is compiled. It is empty for a file that all builds have. */
function describeBuilds(file: SourceFile): string {
  const constraint = file.comments().find(({ text }) => /^(go:build| \+build) /.test(text))
  return `${PLATFORM_SUFFIX.exec(file.path)?.[0] ?? ''}${constraint?.text ?? ''}`
}

function listResults(declaration: Node): string[] {
  const result = field(declaration, 'result')
  if (result?.type !== 'parameter_list') return result ? [result.text] : []

  return partsOf(result).flatMap((part) => {
    const count = part.childrenForFieldName('name').filter(({ isNamed }) => isNamed).length
    return Array<string>(count || 1).fill(field(part, 'type')?.text ?? '')
  })
}

function findStub(file: SourceFile, body: Node | undefined): HandlerFacts['stub'] {
  const statements = childOf(body, 'statement_list') ?? body
  const [only, ...others] = partsOf(statements)
  if (!only || others.length > 0 || isScaffold(only.text)) return undefined
  if (only.type !== 'return_statement' && only.type !== 'expression_statement') return undefined

  const value = partsOf(childOf(only, 'expression_list') ?? only).at(-1)
  if (value?.text.endsWith('ErrPending')) {
    const alias = field(findGodogImport(file), 'name')?.text ?? 'godog'
    return value.text === (alias === '.' ? 'ErrPending' : `${alias}.ErrPending`) ? 'pending' : undefined
  }

  // Further arguments may wrap `godog.ErrPending` or `godog.ErrSkip`.
  const [message, ...more] = partsOf(field(value, 'arguments'))
  const isFailure = MAKES_ERROR.test(field(value, 'function')?.text ?? '') && more.length === 0
  return isFailure && message?.type.endsWith('string_literal') && saysUnfinished(message.text) ? 'failing' : undefined
}

/** Gives the function of a call of `Step`, with what is known of it. */
export function readHandler(call: Call, evaluator: Evaluator): { closure: Closure; facts: HandlerFacts } | undefined {
  const closure = findClosure(call, evaluator)
  const declaration = closure && findDeclaration(closure)
  if (!closure || !declaration || declaration.hasError) return undefined

  // Another build may have another function of this name.
  const { file } = closure.scope
  if (file !== call.file && !['', describeBuilds(call.file)].includes(describeBuilds(file))) return undefined

  return { closure, facts: { results: listResults(declaration), stub: findStub(file, field(declaration, 'body')) } }
}
