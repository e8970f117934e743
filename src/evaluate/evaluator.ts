import type { Sources } from '../syntax/sources.js'
import type { FunctionSyntax, Member } from '../syntax/syntax.js'
import { bindParameters } from './bindings.js'
import type { Host, Runtime } from './host.js'
import { instantiate, memberOf } from './members.js'
import { type Module, Modules } from './modules.js'
import { LexicalScope } from './scope.js'
import { runBody } from './statements.js'
import {
  CALLED,
  type Call,
  type ClassValue,
  type Closure,
  is,
  list,
  type Site,
  unknown,
  unknownArguments,
  type Value,
} from './values.js'

const STEPS_PER_FILE = 3_000_000
/** For a call into code that cannot reach the runner: enough to build a string, not to run an application. */
const STEPS_PER_HELPER = 20_000
const MAX_CALL_DEPTH = 48

class OutOfSteps extends Error {}

/**
 * Works out what loading a file would do, without running it: constants are folded, and the project's own functions
 * and loops are followed. Whatever depends on the outside world is an Unknown, and calls of it go to the host.
 */
export class Evaluator {
  readonly modules: Modules
  /** How many undecided conditions surround the code in hand, within its file. */
  conditionDepth = 0
  /** How many loops surround it, and how many of those run an unknown number of times. */
  loops = { all: 0, unbounded: 0 }
  /** True while functions are explored that nothing was seen to call. */
  exploring = false
  /** The class and member that the decorator in hand stands on. */
  decorating?: { owner: ClassValue; member?: Member }
  /** The calls of the project's own functions that are under way, innermost last. */
  readonly stack: { closure: Closure; site: Site; args: Value[] }[] = []
  private importDoubt = 0
  private steps = STEPS_PER_FILE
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
    return this.conditionDepth + this.importDoubt === 0
  }

  /** Counts one step of work. */
  tick(): void {
    if (--this.steps < 0) throw new OutOfSteps()
  }

  /** Runs code that may or may not run. */
  conditionally<T>(work: () => T, doubtful = true): T {
    const before = this.conditionDepth
    if (doubtful) this.conditionDepth++
    try {
      return work()
    } finally {
      this.conditionDepth = before
    }
  }

  repeatedly<T>(work: () => T, unbounded: boolean): T {
    const before = this.loops
    this.loops = { all: before.all + 1, unbounded: before.unbounded + Number(unbounded) }
    try {
      return this.conditionally(work, unbounded)
    } finally {
      this.loops = before
    }
  }

  /** False where the work ran into a limit. */
  private within(steps: number, work: () => void): boolean {
    const before = this.steps
    this.steps = steps
    try {
      work()
      return true
    } catch (error) {
      if (error instanceof OutOfSteps || error instanceof RangeError) return false
      throw error
    } finally {
      this.steps = before - Math.min(steps - this.steps, STEPS_PER_HELPER)
    }
  }

  /** For work outside a module's own code, which must stop at the limits too. */
  attempt(work: () => void): boolean {
    const { steps } = this
    const finished = this.within(STEPS_PER_FILE, work)
    this.steps = steps
    return finished
  }

  runModule(module: Module): boolean {
    const { conditionDepth, importDoubt, steps, loops } = this
    Object.assign(this, {
      conditionDepth: 0,
      importDoubt: importDoubt + conditionDepth,
      loops: { all: 0, unbounded: 0 },
    })
    try {
      return this.within(STEPS_PER_FILE, () => runBody(module.scope.file.body(), module.scope, this))
    } finally {
      Object.assign(this, { conditionDepth, importDoubt, steps, loops })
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
      this.steps = STEPS_PER_FILE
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
    const target = is(callee, 'unknown') ? callee : unknown()
    const written = site.syntax.callee
    const key = written?.kind === 'member' && written.key.kind === 'literal' ? String(written.key.value) : ''
    const last = target.path.at(-1)
    const name = last && last !== CALLED ? last : written?.kind === 'name' ? written.name : key
    const call: Call = { file: site.file, syntax: site.syntax, callee: target, name, args }
    const handled = this.runtime.libraryCall(call, this) ?? this.host.onCall(call, this)
    if (handled) return handled.value
    for (const arg of args) if (is(arg, 'closure')) this.callBack(arg, site)
    if (target.likely !== undefined)
      return unknown(this.conditionally(() => this.call(target.likely, args, site, self)))
    return resultOf(call)
  }

  private callClosure(closure: Closure, args: Value[], site: Site, self: Value): Value {
    const { syntax, scope: outer } = closure
    const recurs = this.conditionDepth > 0 && this.stack.filter((frame) => frame.closure.syntax === syntax).length > 1
    if (recurs || this.stack.length >= MAX_CALL_DEPTH) return unknown()
    if (this.host.explores) {
      this.called.add(syntax)
      this.uncalled.delete(syntax)
    }
    let result: Value = unknown()
    const run = (): void => {
      const { parameters, body } = syntax.lower()
      const scope = new LexicalScope(outer.file, outer)
      if (!syntax.lexical) {
        scope.define('this', self ?? unknown())
        scope.define('arguments', list(args))
      }
      bindParameters(parameters, args, scope, this)
      result = runBody(body, scope, this)
    }
    const isPlain = (value: Value): boolean =>
      !is(value, 'closure') &&
      !is(value, 'native') &&
      !is(value, 'class') &&
      !is(value, 'unknown') &&
      !is(value, 'struct')
    const isHelper = outer.file !== site.file && args.every(isPlain) && !this.modules.reachesRunner(outer.file.path)
    this.stack.push({ closure, site, args })
    try {
      if (isHelper) this.within(Math.min(this.steps, STEPS_PER_HELPER), run)
      else run()
    } finally {
      this.stack.pop()
    }
    return result
  }
}

/** What a call gives when nothing more is known of it. */
export function resultOf(call: Call): Value {
  const { module, path } = call.callee
  return { kind: 'unknown', module, path: [...(path.length > 0 ? path.slice(-12) : [call.name]), CALLED], from: call }
}
