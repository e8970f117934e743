import type { CallSyntax, Expr, ImportSyntax } from '../syntax/syntax.js'
import { bind } from './bindings.js'
import type { Evaluator } from './evaluator.js'
import { copyFields, defineClass, setMember, valueOfName } from './members.js'
import { applyBinary, applyUnary } from './operators.js'
import type { LexicalScope } from './scope.js'
import {
  concat,
  deferred,
  either,
  force,
  is,
  isPrimitive,
  itemsOf,
  type List,
  list,
  type Slot,
  struct,
  truthOf,
  unknown,
  type Value,
} from './values.js'

const MAX_LIST_LENGTH = 100_000

export function evaluateImport(
  syntax: ImportSyntax,
  scope: LexicalScope,
  evaluator: Evaluator,
  forEffect = false,
): Slot {
  const specifier = evaluate(syntax.specifier, scope, evaluator)
  const exports = evaluator.modules.import(specifier, { file: scope.file, syntax }, forEffect)
  const { name } = syntax
  return name === undefined ? exports : deferred(() => evaluator.runtime.importName(force(exports), name, evaluator))
}

/** Leaves an import unread until its value is needed. */
export function evaluateLazily(expression: Expr, scope: LexicalScope, evaluator: Evaluator): Slot {
  return expression.kind === 'import'
    ? evaluateImport(expression, scope, evaluator)
    : evaluate(expression, scope, evaluator)
}

function evaluateItems(expressions: Expr[], scope: LexicalScope, evaluator: Evaluator): List {
  const result = list([])
  for (const expression of expressions) {
    if (expression.kind !== 'spread') {
      result.items.push(evaluate(expression, scope, evaluator))
      continue
    }
    const spread = itemsOf(evaluate(expression.value, scope, evaluator))
    result.items = result.items.concat(spread.items)
    result.doubtful ||= spread.doubtful
  }
  return result.items.length > MAX_LIST_LENGTH ? itemsOf(unknown()) : result
}

function readMember(owner: Value, key: Value, evaluator: Evaluator): Value {
  return isPrimitive(key) ? evaluator.member(owner, String(key)) : unknown()
}

function evaluateCall(syntax: CallSyntax, scope: LexicalScope, evaluator: Evaluator): Value {
  const site = { file: scope.file, syntax }
  const { callee } = syntax
  const written = callee.kind === 'sequence' ? callee.items.at(-1) : callee
  const name =
    written?.kind === 'name'
      ? written.name
      : written?.kind === 'member' && written.key.kind === 'literal'
        ? written.key.value
        : ''
  if (typeof name === 'string' && Object.hasOwn(evaluator.runtime.intrinsics, name)) {
    return evaluator.runtime.intrinsics[name]?.(evaluateItems(syntax.args, scope, evaluator).items, site, evaluator)
  }
  let self = callee.kind === 'member' ? evaluate(callee.object, scope, evaluator) : undefined
  const target =
    callee.kind === 'member'
      ? readMember(self, evaluate(callee.key, scope, evaluator), evaluator)
      : evaluate(callee, scope, evaluator)
  const args = evaluateItems(syntax.args, scope, evaluator)
  // After a spread of unknown length, no parameter is known to be absent.
  if (args.doubtful) args.items.push(unknown(), unknown(), unknown())
  if (!syntax.constructs || !is(target, 'closure')) return evaluator.call(target, args.items, site, self)
  self = { ...struct(), fallbacks: [evaluator.member(target, 'prototype')] }
  const result = evaluator.call(target, args.items, site, self)
  return isPrimitive(result) ? self : result
}

function evaluateLogic(operator: string, left: Value, right: () => Value, evaluator: Evaluator): Value {
  const isSet = is(left, 'unknown') ? undefined : left !== undefined && left !== null
  const truth = operator === '??' ? isSet : truthOf(left)
  if (truth !== undefined) return truth === (operator === '&&') ? right() : left
  const other = evaluator.conditionally(right)
  // `cucumber.Given || fallback` is the runner's function, whatever the fallback is.
  if (operator !== '&&' && is(left, 'unknown') && left.module && left.module !== 'process')
    return { ...left, likely: other }
  return operator === '&&' ? unknown() : unknown(other)
}

export function evaluate(expression: Expr, scope: LexicalScope, evaluator: Evaluator): Value {
  evaluator.tick()
  const value = (inner: Expr): Value => evaluate(inner, scope, evaluator)
  switch (expression.kind) {
    case 'literal':
      return expression.value
    case 'regex':
      return { kind: 'regex', source: expression.source, flags: expression.flags }
    case 'template':
      return concat(expression.parts.map(value))
    case 'name':
      return valueOfName(expression.name, scope, evaluator)
    case 'member':
      return readMember(value(expression.object), value(expression.key), evaluator)
    case 'call':
      return evaluateCall(expression, scope, evaluator)
    case 'function':
      return evaluator.closure(expression, scope)
    case 'class':
      return defineClass(expression, scope, evaluator)
    case 'import':
      return force(evaluateImport(expression, scope, evaluator))
    case 'list':
      return evaluateItems(expression.items, scope, evaluator)
    case 'record': {
      const record = { ...struct(), keywords: expression.keywords }
      for (const entry of expression.entries) {
        const field = evaluateLazily(entry.value, scope, evaluator)
        const key = entry.key && value(entry.key)
        const slot =
          entry.getter && is(field, 'closure')
            ? deferred(() => evaluator.call(field, [], { file: scope.file, syntax: field.syntax }, record))
            : field
        if (!entry.key) copyFields(force(field), record)
        else if (isPrimitive(key)) record.fields.set(String(key), slot)
        else setMember(record, key, slot, evaluator)
      }
      return record
    }
    case 'operator': {
      const { operator, right } = expression
      const left = value(expression.left)
      if (!right) return applyUnary(operator, left)
      if (['&&', '||', '??'].includes(operator)) return evaluateLogic(operator, left, () => value(right), evaluator)
      return applyBinary(operator, left, value(right))
    }
    case 'choice': {
      const truth = truthOf(value(expression.test))
      if (truth !== undefined) return value(truth ? expression.whenTrue : expression.whenFalse)
      return evaluator.conditionally(() => {
        const whenTrue = value(expression.whenTrue)
        return either(value(expression.whenFalse), whenTrue)
      })
    }
    case 'assign': {
      const assigned = value(expression.value)
      bind(expression.target, assigned, scope, evaluator)
      return assigned
    }
    case 'sequence':
      return expression.items.map(value).at(-1)
    default:
      return unknown()
  }
}
