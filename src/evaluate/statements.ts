import type { Stmt } from '../syntax/syntax.js'
import { bind } from './bindings.js'
import type { Evaluator } from './evaluator.js'
import { evaluate, evaluateImport, evaluateLazily } from './expressions.js'
import { areEqual } from './operators.js'
import type { LexicalScope } from './scope.js'
import { deferred, itemsOf, truthOf, unknown, type Value } from './values.js'

const MAX_ITERATIONS = 10_000

/** How a statement ends. `perhaps`: it may have left, so what follows may not run. */
type Exit = 'next' | 'perhaps' | 'return' | 'break' | 'continue' | 'throw'

interface Frame {
  evaluator: Evaluator
  returns: Value[]
}

/** Runs a function's or a module's body, and gives what it returns. */
export function runBody(body: Stmt[], scope: LexicalScope, evaluator: Evaluator): Value {
  const frame: Frame = { evaluator, returns: [] }
  const exit = runAll(body, scope, frame)
  const { returns } = frame
  if (exit === 'throw') return unknown()
  if (exit !== 'return') returns.push(undefined)
  return returns.every((value) => value === returns[0])
    ? returns[0]
    : unknown(returns.findLast((value) => value !== undefined))
}

function runAll(statements: Stmt[], scope: LexicalScope, frame: Frame): Exit {
  let doubtful = false
  for (const statement of statements) {
    const exit: Exit = doubtful
      ? frame.evaluator.conditionally(() => run(statement, scope, frame))
      : run(statement, scope, frame)
    if (exit === 'perhaps') doubtful = true
    else if (exit !== 'next') return doubtful && exit !== 'return' ? 'perhaps' : exit
  }
  return doubtful ? 'perhaps' : 'next'
}

/** Runs branches of which any one may be taken. One that throws ends the program, so it casts no doubt. */
function runEither(branches: Stmt[][], scope: LexicalScope, frame: Frame): Exit {
  const all = branches.map((branch) => frame.evaluator.conditionally(() => runAll(branch, scope.block(), frame)))
  const exits = new Set(all.filter((exit) => exit !== 'throw'))
  return exits.size > 1 ? 'perhaps' : ([...exits][0] ?? 'throw')
}

/** Two rounds, so that whatever the body changes is unknown in the second. */
function runUnbounded(round: () => Exit, frame: Frame): Exit {
  const returned = frame.returns.length
  frame.evaluator.repeatedly(() => [round(), round()], true)
  return frame.returns.length > returned ? 'perhaps' : 'next'
}

function runLoop(hasNext: (index: number) => boolean | undefined, round: (index: number) => Exit, frame: Frame): Exit {
  const returned = frame.returns.length
  let doubtful = false
  for (let index = 0; ; index++) {
    const goesOn = index < MAX_ITERATIONS ? hasNext(index) : undefined
    if (goesOn === undefined) return runUnbounded(() => round(index), frame)
    if (!goesOn) break
    const exit: Exit = frame.evaluator.repeatedly(
      () => frame.evaluator.conditionally(() => round(index), doubtful),
      false,
    )
    if (exit === 'break') break
    if (exit === 'return' || exit === 'throw') return exit
    doubtful ||= exit === 'perhaps'
  }
  return frame.returns.length > returned ? 'perhaps' : 'next'
}

function runSwitch({ value, cases }: Extract<Stmt, { kind: 'switch' }>, scope: LexicalScope, frame: Frame): Exit {
  const subject = evaluate(value, scope, frame.evaluator)
  const fits = cases.map(({ test }) => (test ? areEqual(subject, evaluate(test, scope, frame.evaluator)) : false))
  const from = (index: number): Stmt[] => (index < 0 ? [] : cases.slice(index).flatMap((each) => each.body))
  const otherwise = cases.findIndex(({ test }) => !test)
  const returned = frame.returns.length
  const exit = fits.includes(undefined)
    ? runEither([...cases.map((_, index) => from(index)), from(otherwise)], scope, frame)
    : runAll(from(fits.includes(true) ? fits.indexOf(true) : otherwise), scope.block(), frame)
  return exit === 'break' || (exit === 'perhaps' && frame.returns.length === returned) ? 'next' : exit
}

function runExport(
  { name, value }: Extract<Stmt, { kind: 'export' }>,
  scope: LexicalScope,
  evaluator: Evaluator,
): void {
  const declared = evaluator.modules.moduleOf(scope.file.path)?.declared
  const slot =
    value.kind === 'import'
      ? evaluateImport(value, scope, evaluator)
      : deferred(() => evaluate(value, scope, evaluator))
  if (!declared) return
  declared.fields.set('__esModule', true)
  if (name === undefined) declared.fallbacks = [...(declared.fallbacks ?? []), slot]
  else declared.fields.set(name, slot)
}

function run(statement: Stmt, scope: LexicalScope, frame: Frame): Exit {
  const { evaluator } = frame
  evaluator.tick()
  switch (statement.kind) {
    case 'expression':
      if (statement.value.kind === 'import') evaluateImport(statement.value, scope, evaluator, true)
      else evaluate(statement.value, scope, evaluator)
      return 'next'
    case 'declare': {
      const { target, value, functionScoped } = statement
      const home = functionScoped ? scope.enclosingFunction() : scope
      if (!scope.parent && target.kind === 'name' && value?.kind !== 'import')
        evaluator.modules.moduleOf(scope.file.path)?.ownNames.add(target.name)
      const repeats = functionScoped && target.kind === 'name' && home.variables.has(target.name)
      if (value || !repeats)
        bind(target, value && evaluateLazily(value, scope, evaluator), scope, evaluator, repeats ? undefined : home)
      return 'next'
    }
    case 'open':
      scope.opened.push(evaluateLazily(statement.value, scope, evaluator))
      return 'next'
    case 'export':
      runExport(statement, scope, evaluator)
      return 'next'
    case 'return':
      frame.returns.push(evaluate(statement.value, scope, evaluator))
      return 'return'
    case 'block':
      return runAll(statement.body, scope.block(), frame)
    case 'if': {
      const truth = truthOf(evaluate(statement.test, scope, evaluator))
      if (truth === undefined) return runEither([statement.whenFalse, statement.whenTrue], scope, frame)
      return runAll(truth ? statement.whenTrue : statement.whenFalse, scope, frame)
    }
    case 'switch':
      return runSwitch(statement, scope, frame)
    case 'each': {
      const { items, doubtful } = itemsOf(evaluate(statement.over, scope, evaluator))
      const round = (index: number): Exit => {
        const inner = scope.block()
        bind(
          statement.target,
          index < items.length && index < MAX_ITERATIONS ? items[index] : unknown(),
          inner,
          evaluator,
          inner,
        )
        return runAll(statement.body, inner, frame)
      }
      const each = (): Exit => runLoop((index) => index < items.length, round, frame)
      return doubtful ? runUnbounded(each, frame) : each()
    }
    case 'while': {
      const round = (): Exit => {
        const exit = runAll(statement.body, scope.block(), frame)
        if (statement.update && exit !== 'break') evaluate(statement.update, scope, evaluator)
        return exit
      }
      return runLoop(() => truthOf(evaluate(statement.test, scope, evaluator)), round, frame)
    }
    default:
      return statement.kind
  }
}
