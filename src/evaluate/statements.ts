import type { Stmt } from '../syntax/syntax.js'
import { unique } from '../util/collections.js'
import { bind } from './bindings.js'
import type { Evaluator } from './evaluator.js'
import { evaluate, evaluateImport, evaluateLazily } from './expressions.js'
import { addFallbacks } from './members.js'
import { areEqual } from './operators.js'
import type { LexicalScope } from './scope.js'
import { deferred, itemsOf, truthOf, unknown, type Value } from './values.js'

type StmtOf<Kind> = Extract<Stmt, { kind: Kind }>

/** A loop that goes on for longer is taken to run an unknown number of times. */
const MAX_ITERATIONS = 10_000

/** How a statement ends. With `undecided`, it may have left, so what follows may not run. */
type Exit = 'next' | 'undecided' | 'return' | 'break' | 'continue' | 'throw'

/** One run of a function's or a module's body. */
interface Frame {
  evaluator: Evaluator
  /** These are the values of the `return` statements that may have been reached. */
  returns: Value[]
}

/** Runs a function's or a module's body, and gives what it returns. */
export function runBody(body: Stmt[], scope: LexicalScope, evaluator: Evaluator): Value {
  const returns: Value[] = []
  const exit = runAll(body, scope, { evaluator, returns })
  if (exit === 'throw') return unknown()
  if (exit !== 'return') returns.push(undefined)

  const [first] = returns
  if (returns.every((value) => value === first)) return first
  return unknown(returns.findLast((value) => value !== undefined))
}

function runAll(statements: Stmt[], scope: LexicalScope, frame: Frame): Exit {
  let mayHaveLeft = false

  for (const statement of statements) {
    const exit: Exit = mayHaveLeft
      ? frame.evaluator.conditionally(() => run(statement, scope, frame))
      : run(statement, scope, frame)

    if (exit === 'undecided') mayHaveLeft = true
    else if (exit !== 'next') return mayHaveLeft && exit !== 'return' ? 'undecided' : exit
  }

  return mayHaveLeft ? 'undecided' : 'next'
}

/** Runs branches of which any one may be taken. One that throws ends the program, so it casts no doubt. */
function runEither(branches: Stmt[][], scope: LexicalScope, frame: Frame): Exit {
  const exits = branches.map((branch) => frame.evaluator.conditionally(() => runAll(branch, scope.block(), frame)))
  const [only = 'throw', other] = unique(exits.filter((exit) => exit !== 'throw'))
  return other ? 'undecided' : only
}

/** Runs a loop of unknown length for two rounds, so that whatever its body changes is unknown in the second. */
function runUnbounded(runRound: () => Exit, frame: Frame): Exit {
  const returnsBefore = frame.returns.length
  frame.evaluator.repeatedly(() => {
    runRound()
    runRound()
  }, true)
  return frame.returns.length > returnsBefore ? 'undecided' : 'next'
}

/** `hasNext` gives undefined where it cannot be known whether the loop goes on. */
function runLoop(
  hasNext: (index: number) => boolean | undefined,
  runRound: (index: number) => Exit,
  frame: Frame,
): Exit {
  const { evaluator } = frame
  const returnsBefore = frame.returns.length
  let mayHaveLeft = false

  for (let index = 0; ; index++) {
    const goesOn = index < MAX_ITERATIONS ? hasNext(index) : undefined
    if (goesOn === undefined) return runUnbounded(() => runRound(index), frame)
    if (!goesOn) break

    const exit: Exit = evaluator.repeatedly(() => evaluator.conditionally(() => runRound(index), mayHaveLeft), false)
    if (exit === 'break') break
    if (exit === 'return' || exit === 'throw') return exit
    mayHaveLeft ||= exit === 'undecided'
  }

  return frame.returns.length > returnsBefore ? 'undecided' : 'next'
}

function runForEach({ target, over, body }: StmtOf<'each'>, scope: LexicalScope, frame: Frame): Exit {
  const { evaluator } = frame
  const { items, doubtful } = itemsOf(evaluate(over, scope, evaluator))

  const runRound = (index: number): Exit => {
    const inner = scope.block()
    const item = index < Math.min(items.length, MAX_ITERATIONS) ? items[index] : unknown()
    bind(target, item, { scope: inner, evaluator, declareIn: inner })
    return runAll(body, inner, frame)
  }

  const runRounds = (): Exit => runLoop((index) => index < items.length, runRound, frame)
  return doubtful ? runUnbounded(runRounds, frame) : runRounds()
}

function runWhile({ test, body, update }: StmtOf<'while'>, scope: LexicalScope, frame: Frame): Exit {
  const runRound = (): Exit => {
    const exit = runAll(body, scope.block(), frame)
    if (update && exit !== 'break') evaluate(update, scope, frame.evaluator)
    return exit
  }
  return runLoop(() => truthOf(evaluate(test, scope, frame.evaluator)), runRound, frame)
}

function runIf({ test, whenTrue, whenFalse }: StmtOf<'if'>, scope: LexicalScope, frame: Frame): Exit {
  const truth = truthOf(evaluate(test, scope, frame.evaluator))
  if (truth === undefined) return runEither([whenFalse, whenTrue], scope, frame)
  return runAll(truth ? whenTrue : whenFalse, scope, frame)
}

function runSwitch({ value, cases }: StmtOf<'switch'>, scope: LexicalScope, frame: Frame): Exit {
  const subject = evaluate(value, scope, frame.evaluator)
  const fits = cases.map(({ test }) => (test ? areEqual(subject, evaluate(test, scope, frame.evaluator)) : false))
  const defaultIndex = cases.findIndex(({ test }) => !test)
  const statementsFrom = (index: number): Stmt[] => (index < 0 ? [] : cases.slice(index).flatMap(({ body }) => body))

  const returnsBefore = frame.returns.length
  const takenIndex = fits.includes(true) ? fits.indexOf(true) : defaultIndex
  const exit = fits.includes(undefined)
    ? runEither([...cases.keys(), defaultIndex].map(statementsFrom), scope, frame)
    : runAll(statementsFrom(takenIndex), scope.block(), frame)

  const leftOnlyTheSwitch = exit === 'break' || (exit === 'undecided' && frame.returns.length === returnsBefore)
  return leftOnlyTheSwitch ? 'next' : exit
}

function runDeclaration(statement: StmtOf<'declare'>, scope: LexicalScope, evaluator: Evaluator): void {
  const { target, value, functionScoped } = statement
  const home = functionScoped ? scope.enclosingFunction() : scope

  if (!scope.parent && target.kind === 'name' && value?.kind !== 'import')
    evaluator.modules.moduleOf(scope.file.path)?.ownNames.add(target.name)

  // To declare a function's variable again is to assign it.
  const isRepeat = functionScoped && target.kind === 'name' && home.variables.has(target.name)
  if (isRepeat && !value) return
  const slot = value && evaluateLazily(value, scope, evaluator)
  bind(target, slot, { scope, evaluator, declareIn: isRepeat ? undefined : home })
}

function runExport({ name, value }: StmtOf<'export'>, scope: LexicalScope, evaluator: Evaluator): void {
  const declared = evaluator.modules.moduleOf(scope.file.path)?.declared
  const slot =
    value.kind === 'import'
      ? evaluateImport(value, scope, evaluator)
      : deferred(() => evaluate(value, scope, evaluator))
  if (!declared) return

  const { exportMarker } = evaluator.runtime
  if (exportMarker) declared.fields.set(exportMarker, true)
  if (name === undefined) addFallbacks(declared, [slot])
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
    case 'declare':
      runDeclaration(statement, scope, evaluator)
      return 'next'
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
    case 'if':
      return runIf(statement, scope, frame)
    case 'switch':
      return runSwitch(statement, scope, frame)
    case 'each':
      return runForEach(statement, scope, frame)
    case 'while':
      return runWhile(statement, scope, frame)
    default:
      return statement.kind
  }
}
