/** Describes the parts of a step definition as plain data, which stays valid after the syntax trees are freed. */
import type { Handler } from '../model/definition.js'
import type { Range } from '../model/range.js'
import type { SourceFile } from '../syntax/source-file.js'
import type { Expr, FunctionSyntax, Member, Span } from '../syntax/syntax.js'
import type { Evaluator } from './evaluator.js'
import { type Call, is, type Site, type Value } from './values.js'

function describeFunction(file: SourceFile, syntax: FunctionSyntax): Handler {
  return { range: file.rangeOf(syntax), parameters: syntax.signature(file.text) }
}

/**
 * Describes a function value: a closure, a method or a bound function. Any other value gives nothing.
 * Of a function that a wrapper returns, this describes the returned one, since that is what the runner calls.
 */
export function handlerOf(value: Value): Handler | undefined {
  if (is(value, 'closure')) return describeFunction(value.scope.file, value.syntax)
  if (!is(value, 'native') || !value.bound) return undefined

  const { callee, count } = value.bound
  const handler = handlerOf(callee)
  return handler && { ...handler, parameters: handler.parameters.filter(({ rest }, index) => rest || index >= count) }
}

/** Describes a method of a class in `file`, or a field whose value is written as a function. */
export function handlerOfMember(file: SourceFile, { value }: Member): Handler | undefined {
  return value.kind === 'function' ? describeFunction(file, value) : undefined
}

/**
 * Finds the handler of the call in hand: the member that it decorates, or else its last function among the positional
 * arguments. `GlueReader.define` does this by itself.
 */
export function findHandler(call: Call, evaluator: Evaluator): Handler | undefined {
  const { owner, member } = evaluator.decorating ?? {}
  if (owner && member) return handlerOfMember(owner.scope.file, member)

  for (const value of call.args.toReversed()) {
    const handler = handlerOf(is(value, 'unknown') ? evaluator.runtime.findMethod?.(value, call, evaluator) : value)
    if (handler) return handler
  }
  return undefined
}

/** Gives the expressions in which a literal may be wrapped, as in `name="..."`, `["..."]` or `compile("...")`. */
function wrappedIn(expression: Expr): Expr[] {
  if (expression.kind === 'call') return expression.args
  if (expression.kind === 'list') return expression.items
  return expression.kind === 'record' ? expression.entries.map(({ value }) => value) : []
}

function spanIfSpells(expression: Expr, text: string): Span | undefined {
  if (expression.kind === 'regex') return expression.source === text ? expression.span : undefined
  return expression.kind === 'literal' && expression.value === text ? expression.span : undefined
}

/**
 * Gives the range of the literal among a call's arguments that spells a pattern, with its quotes or slashes.
 * `pattern` is the string or the regex, and `Pattern.source` will do. The literal may be a named argument, an item of a
 * list or the argument of another call. A pattern that is computed, or that a constant holds, has no range.
 */
export function patternRangeOf(site: Site, pattern: Value): Range | undefined {
  const text = is(pattern, 'regex') ? pattern.source : pattern
  if (typeof text !== 'string') return undefined

  for (let level = site.syntax.args ?? []; level.length > 0; level = level.flatMap(wrappedIn)) {
    const span = level.map((expression) => spanIfSpells(expression, text)).find(Boolean)
    if (span) return site.file.rangeOf(span)
  }
  return undefined
}
