import { isStackOverflow } from '../syntax/overflow.js'
import type { Sources } from '../syntax/sources.js'
import { calledName, type FunctionSyntax, type Member } from '../syntax/syntax.js'
import { bindParameters } from './bindings.js'
import { instantiate } from './classes.js'
import type { Host, Runtime } from './host.js'
import { memberOf } from './members.js'
import { type Module, Modules } from './modules.js'
import { LexicalScope } from './scope.js'
import { runBody } from './statements.js'
import {
  CALLED,
  type Call,
  type ClassValue,
  type Closure,
  is,
  isPrimitive,
  list,
  type Site,
  type Unknown,
  unknown,
  unknownArguments,
  type Value,
} from './values.js'

const STEPS_PER_FILE = 3_000_000
/** This limits a call into code that cannot reach the runner. It is enough to build a string, not to run an application. */
const STEPS_PER_HELPER = 20_000
const MAX_CALL_DEPTH = 48
/** Under an undecided condition, recursion would not end, so a function may be under way only this many times. */
const MAX_CONDITIONAL_RECURSION = 2
/** A long chain of unknown calls keeps only this many of its last names. */
const MAX_PATH_LENGTH = 12

class OutOfSteps extends Error {}

/** A call of one of the project's own functions. */
interface StackFrame {
  closure: Closure
  site: Site
  args: Value[]
}

/** Tells whether a value is data through which no runner can be handed on. */
function isPlainData(value: Value): boolean {
  return isPrimitive(value) || value.kind === 'partial' || value.kind === 'regex' || value.kind === 'list'
}

function describeUnknownCall(callee: Unknown, args: Value[], { file, syntax }: Site): Call {
  const last = callee.path.at(-1)
  return { file, syntax, callee, name: last && last !== CALLED ? last : calledName(syntax.callee), args }
}

/** Gives the result of a call of which nothing more is known. */
function resultOf(call: Call): Unknown {
  const { module, path } = call.callee
  const calleePath = path.length > 0 ? path.slice(-MAX_PATH_LENGTH) : [call.name]
  return { kind: 'unknown', module, path: [...calleePath, CALLED], from: call }
}

/**
 * Works out what loading a file would do, without running it: constants are folded, and the project's own functions
 * and loops are followed. Whatever depends on the outside world is an Unknown, and calls of it go to the host.
 */
export class Evaluator {
  readonly modules: Modules
  /** This many undecided conditions surround the code in hand, within its file. */
  conditionDepth = 0
  /** This many loops surround it, and `unbounded` of them run an unknown number of times. */
  loops = { all: 0, unbounded: 0 }
  /** It is true while functions are explored that nothing was seen to call. */
  exploring = false
  /** The decorator in hand stands on this class and member. */
  decorating?: { owner: ClassValue; member?: Member }
  /** These calls are under way, innermost last. */
  readonly stack: StackFrame[] = []
  /** These regexes of the project have run out of time, and are not tried again. */
  readonly stoppedRegexes = new Set<string>()
  /** This many undecided conditions surround the imports that led to the file in hand. */
  private importConditionDepth = 0
  private stepsLeft = STEPS_PER_FILE
  private readonly uncalled = new Map<FunctionSyntax, { closure: Closure; loadedBy: string }>()
  private readonly called = new WeakSet<FunctionSyntax>()

  constructor(
    sources: Sources,
    readonly runtime: Runtime,
    readonly host: Host,
  ) {
    this.modules = new Modules(this, sources, runtime, host)
  }

  get isCertain(): boolean {
    return this.conditionDepth + this.importConditionDepth === 0
  }

  /** Counts one step of work. */
  tick(): void {
    if (--this.stepsLeft < 0) throw new OutOfSteps()
  }

  /** Runs code that may or may not run. */
  conditionally<T>(work: () => T, isUndecided = true): T {
    const before = this.conditionDepth
    if (isUndecided) this.conditionDepth++
    try {
      return work()
    } finally {
      this.conditionDepth = before
    }
  }

  /** Runs the body of a loop. An unbounded one may not run at all. */
  repeatedly<T>(work: () => T, unbounded: boolean): T {
    const before = this.loops
    this.loops = { all: before.all + 1, unbounded: before.unbounded + Number(unbounded) }
    try {
      return this.conditionally(work, unbounded)
    } finally {
      this.loops = before
    }
  }

  /** Gives false where the work ran out of steps or of stack. Any other exception is not the project's fault. */
  private within(steps: number, work: () => void): boolean {
    const before = this.stepsLeft
    this.stepsLeft = steps
    try {
      work()
      return true
    } catch (error) {
      if (error instanceof OutOfSteps || isStackOverflow(error)) return false
      throw error
    } finally {
      this.stepsLeft = before - Math.min(steps - this.stepsLeft, STEPS_PER_HELPER)
    }
  }

  /** Runs work outside a module's own code, which must stop at the limits too. Gives false where it met one. */
  attempt(work: () => void): boolean {
    const { stepsLeft } = this
    const finished = this.within(STEPS_PER_FILE, work)
    this.stepsLeft = stepsLeft
    return finished
  }

  /** Runs a module's own code, with fresh limits. Gives false where it met one. */
  runModule(module: Module): boolean {
    const { conditionDepth, importConditionDepth, stepsLeft, loops } = this
    this.importConditionDepth += conditionDepth
    this.conditionDepth = 0
    this.loops = { all: 0, unbounded: 0 }

    try {
      return this.within(STEPS_PER_FILE, () => runBody(module.scope.file.body(), module.scope, this))
    } finally {
      Object.assign(this, { conditionDepth, importConditionDepth, stepsLeft, loops })
    }
  }

  closure(syntax: FunctionSyntax, scope: LexicalScope): Closure {
    const closure: Closure = { kind: 'closure', syntax, scope, fields: new Map() }
    const loadedBy = this.modules.loading.at(-1) ?? scope.file.path
    if (this.host.explores && !this.called.has(syntax)) this.uncalled.set(syntax, { closure, loadedBy })
    return closure
  }

  /** Runs, with unknown arguments, the functions that were never called although they mention the runner. */
  exploreUncalled(): void {
    this.exploring = true
    for (const { closure, loadedBy } of this.uncalled.values()) {
      const { file } = closure.scope
      if (!this.host.marker?.test(file.slice(closure.syntax))) continue

      this.modules.loading.push(loadedBy)
      this.stepsLeft = STEPS_PER_FILE
      this.within(STEPS_PER_HELPER, () => this.callBack(closure, { file, syntax: closure.syntax }))
      this.modules.loading.pop()
    }
    this.exploring = false
  }

  /** Calls a function as unknown code might: any number of times, with any arguments. */
  callBack(callback: Value, site: Site): Value {
    return this.repeatedly(() => this.call(callback, unknownArguments(), site, unknown()), true)
  }

  member(value: Value, key: string): Value {
    return memberOf(value, key, this)
  }

  call(callee: Value, args: Value[], site: Site, self?: Value): Value {
    this.tick()
    if (is(callee, 'closure')) return this.callClosure(callee, args, site, self)
    if (is(callee, 'native')) return callee.call(args, site)
    if (is(callee, 'class')) return instantiate(callee, args, site, this)
    return this.callUnknown(is(callee, 'unknown') ? callee : unknown(), args, site, self)
  }

  private callUnknown(callee: Unknown, args: Value[], site: Site, self: Value): Value {
    const call = describeUnknownCall(callee, args, site)
    const handled = this.runtime.libraryCall(call, this) ?? this.host.onCall(call, this)
    if (handled) return handled.value

    // Unknown code may call any function that it is given.
    for (const arg of args) if (is(arg, 'closure')) this.callBack(arg, site)

    if (callee.likely === undefined) return resultOf(call)
    return unknown(this.conditionally(() => this.call(callee.likely, args, site, self)))
  }

  private isTooDeepFor(syntax: FunctionSyntax): boolean {
    if (this.stack.length >= MAX_CALL_DEPTH) return true
    if (this.conditionDepth === 0) return false
    return this.stack.filter(({ closure }) => closure.syntax === syntax).length >= MAX_CONDITIONAL_RECURSION
  }

  /** Tells whether a call goes to another file that cannot reach the runner, and cannot be handed it either. */
  private isHelperCall({ scope: { file } }: Closure, args: Value[], site: Site): boolean {
    return file !== site.file && args.every(isPlainData) && !this.modules.reachesRunner(file.path)
  }

  private runClosure({ syntax, scope: outer }: Closure, args: Value[], self: Value): Value {
    const { parameters, body } = syntax.lower()
    const scope = new LexicalScope(outer.file, outer)
    if (!syntax.lexical) {
      scope.define('this', self ?? unknown())
      if (this.runtime.argumentsVariable) scope.define(this.runtime.argumentsVariable, list(args))
    }

    bindParameters(parameters, args, scope, this)
    return runBody(body, scope, this)
  }

  private callClosure(closure: Closure, args: Value[], site: Site, self: Value): Value {
    if (this.isTooDeepFor(closure.syntax)) return unknown()
    if (this.host.explores) {
      this.called.add(closure.syntax)
      this.uncalled.delete(closure.syntax)
    }

    const isHelper = this.isHelperCall(closure, args, site)
    this.stack.push({ closure, site, args })
    try {
      if (!isHelper) return this.runClosure(closure, args, self)

      let result: Value = unknown()
      this.within(Math.min(this.stepsLeft, STEPS_PER_HELPER), () => {
        result = this.runClosure(closure, args, self)
      })
      return result
    } finally {
      this.stack.pop()
    }
  }
}
