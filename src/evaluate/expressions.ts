import { type CallSyntax, calledName, type Expr, type ImportSyntax, type RecordSyntax } from '../syntax/syntax.js'
import { bind } from './bindings.js'
import { defineClass } from './classes.js'
import type { Evaluator } from './evaluator.js'
import type { Intrinsic, Runtime } from './host.js'
import { copyFields, setMember, valueOfName } from './members.js'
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
  MAX_LIST_LENGTH,
  type Slot,
  struct,
  truthOf,
  unknown,
  unknownArguments,
  type Value,
} from './values.js'

type ExprOf<Kind> = Extract<Expr, { kind: Kind }>

/** After a spread of unknown length, no parameter is known to be absent, so this many more are filled. */
const ARGUMENTS_AFTER_SPREAD = 3

const LOGICAL_OPERATORS = ['&&', '||', '??']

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

/** Evaluates an expression, but leaves an import unread until its value is needed. */
export function evaluateLazily(expression: Expr, scope: LexicalScope, evaluator: Evaluator): Slot {
  return expression.kind === 'import'
    ? evaluateImport(expression, scope, evaluator)
    : evaluate(expression, scope, evaluator)
}

function evaluateItems(expressions: Expr[], scope: LexicalScope, evaluator: Evaluator): List {
  const result = list([])
  for (const expression of expressions) {
    if (expression.kind === 'spread') {
      const spread = itemsOf(evaluate(expression.value, scope, evaluator))
      result.items = result.items.concat(spread.items)
      result.doubtful ||= spread.doubtful
    } else {
      result.items.push(evaluate(expression, scope, evaluator))
    }
  }
  return result.items.length > MAX_LIST_LENGTH ? itemsOf(unknown()) : result
}

function readMember(owner: Value, key: Value, evaluator: Evaluator): Value {
  return isPrimitive(key) ? evaluator.member(owner, String(key)) : unknown()
}

function findIntrinsic(callee: Expr, { intrinsics }: Runtime): Intrinsic | undefined {
  // Compilers write `(0, helpers.f)()` to call a function without its owner.
  const name = calledName(callee.kind === 'sequence' ? callee.items.at(-1) : callee)
  return Object.hasOwn(intrinsics, name) ? intrinsics[name] : undefined
}

/** Evaluates what stands before a dot, or names an annotation. Neither can be a method of the class around it. */
function evaluateOwner(owner: Expr, scope: LexicalScope, evaluator: Evaluator): Value {
  return owner.kind === 'name' ? valueOfName(owner.name, scope, evaluator, true) : evaluate(owner, scope, evaluator)
}

/** Gives the function that is called and, for a method, the value that it is called on. */
function evaluateCallee(callee: Expr, scope: LexicalScope, evaluator: Evaluator): { callee: Value; self?: Value } {
  if (callee.kind === 'name' && evaluator.decorating) return { callee: evaluateOwner(callee, scope, evaluator) }
  if (callee.kind !== 'member') return { callee: evaluate(callee, scope, evaluator) }

  const self = evaluateOwner(callee.object, scope, evaluator)
  return { callee: readMember(self, evaluate(callee.key, scope, evaluator), evaluator), self }
}

function evaluateCall(syntax: CallSyntax, scope: LexicalScope, evaluator: Evaluator): Value {
  const { runtime } = evaluator
  const site = { file: scope.file, syntax }

  const intrinsic = findIntrinsic(syntax.callee, runtime)
  if (intrinsic) return intrinsic(evaluateItems(syntax.args, scope, evaluator).items, site, evaluator)

  const { callee, self } = evaluateCallee(syntax.callee, scope, evaluator)
  const { items: args, doubtful } = evaluateItems(syntax.args, scope, evaluator)
  if (doubtful) args.push(...unknownArguments(ARGUMENTS_AFTER_SPREAD))

  if (syntax.constructs && is(callee, 'closure') && runtime.construct)
    return runtime.construct(callee, args, site, evaluator)
  return evaluator.call(callee, args, site, self)
}

function evaluateRecord({ entries, keywords }: RecordSyntax, scope: LexicalScope, evaluator: Evaluator): Value {
  const record = { ...struct(), keywords }

  for (const entry of entries) {
    const field = evaluateLazily(entry.value, scope, evaluator)
    if (!entry.key) {
      copyFields(force(field), record)
      continue
    }

    const key = evaluate(entry.key, scope, evaluator)
    const slot =
      entry.getter && is(field, 'closure')
        ? deferred(() => evaluator.call(field, [], { file: scope.file, syntax: field.syntax }, record))
        : field
    if (isPrimitive(key)) record.fields.set(String(key), slot)
    else setMember(record, key, slot, evaluator)
  }

  return record
}

/** Gives undefined where the answer cannot be known. */
function isPresent(value: Value): boolean | undefined {
  return is(value, 'unknown') ? undefined : value !== undefined && value !== null
}

function evaluateLogic(operator: string, left: Value, evaluateRight: () => Value, evaluator: Evaluator): Value {
  const truth = operator === '??' ? isPresent(left) : truthOf(left)
  if (truth !== undefined) {
    const needsRight = operator === '&&' ? truth : !truth
    return needsRight ? evaluateRight() : left
  }

  const right = evaluator.conditionally(evaluateRight)
  if (operator === '&&') return unknown()

  // `runner.Given || fallback` is the runner's function, whatever the fallback is.
  const isFromPackage = is(left, 'unknown') && left.module && left.module !== evaluator.runtime.environmentModule
  return isFromPackage ? { ...left, likely: right } : unknown(right)
}

function evaluateOperator(expression: ExprOf<'operator'>, scope: LexicalScope, evaluator: Evaluator): Value {
  const { operator, right } = expression
  const left = evaluate(expression.left, scope, evaluator)
  const evaluateRight = (): Value => right && evaluate(right, scope, evaluator)

  const applyOwn = evaluator.runtime.operators?.[operator]
  if (applyOwn) return applyOwn(left, evaluateRight())
  if (!right) return applyUnary(operator, left)
  if (LOGICAL_OPERATORS.includes(operator)) return evaluateLogic(operator, left, evaluateRight, evaluator)
  return applyBinary(operator, left, evaluateRight())
}

function evaluateChoice(expression: ExprOf<'choice'>, scope: LexicalScope, evaluator: Evaluator): Value {
  const truth = truthOf(evaluate(expression.test, scope, evaluator))
  if (truth !== undefined) return evaluate(truth ? expression.whenTrue : expression.whenFalse, scope, evaluator)

  return evaluator.conditionally(() => {
    const whenTrue = evaluate(expression.whenTrue, scope, evaluator)
    const whenFalse = evaluate(expression.whenFalse, scope, evaluator)
    return either(whenFalse, whenTrue)
  })
}

export function evaluate(expression: Expr, scope: LexicalScope, evaluator: Evaluator): Value {
  evaluator.tick()
  const evaluatePart = (part: Expr): Value => evaluate(part, scope, evaluator)

  switch (expression.kind) {
    case 'literal':
      return expression.value
    case 'regex':
      return { kind: 'regex', source: expression.source, flags: expression.flags }
    case 'template':
      return concat(expression.parts.map(evaluatePart))
    case 'name':
      return valueOfName(expression.name, scope, evaluator)
    case 'member':
      return readMember(evaluateOwner(expression.object, scope, evaluator), evaluatePart(expression.key), evaluator)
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
    case 'record':
      return evaluateRecord(expression, scope, evaluator)
    case 'operator':
      return evaluateOperator(expression, scope, evaluator)
    case 'choice':
      return evaluateChoice(expression, scope, evaluator)
    case 'assign': {
      const assigned = evaluatePart(expression.value)
      bind(expression.target, assigned, { scope, evaluator })
      return assigned
    }
    case 'sequence':
      return expression.items.map(evaluatePart).at(-1)
    default:
      return unknown()
  }
}
