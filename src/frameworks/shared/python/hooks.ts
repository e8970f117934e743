import { Evaluator } from '../../../evaluate/evaluator.js'
import type { Host } from '../../../evaluate/host.js'
import {
  type Closure,
  is,
  type Native,
  native,
  type Slot,
  type Struct,
  struct,
  unknown,
  type Value,
} from '../../../evaluate/values.js'
import { pythonRuntime } from '../../../languages/python/runtime.js'
import type { Sources } from '../../../syntax/sources.js'
import { calledName, type Stmt } from '../../../syntax/syntax.js'

/** Makes an object of the runner, of which only some attributes are known. */
export function modelObject(fields: Record<string, Slot>): Struct {
  return { ...struct(Object.entries(fields)), fallbacks: [unknown()] }
}

function isSkip(statement: Stmt): boolean {
  if (statement.kind !== 'expression' || statement.value.kind !== 'call') return false
  return /^(skip|mark_skipped)$/.test(calledName(statement.value.callee))
}

/**
 * Ends a branch as soon as it skips. If it may be taken, a `return` in it then casts no doubt on the skips below:
 * the scenario is skipped either way.
 */
function stopAtSkips(body: Stmt[]): Stmt[] {
  return body.flatMap((statement, index): Stmt[] => {
    if (isSkip(statement) && body[index + 1]?.kind === 'return') return [statement, { kind: 'throw' }]
    if (statement.kind !== 'if') return [statement]
    return [{ ...statement, whenTrue: stopAtSkips(statement.whenTrue), whenFalse: stopAtSkips(statement.whenFalse) }]
  })
}

/** Evaluates a project's hooks with models of the runner's objects, to see which scenarios they certainly skip. */
export class Hooks {
  readonly evaluator: Evaluator
  private isSkipped = false

  /** `marker` is found in the text of every file that may skip. */
  constructor(sources: Sources, marker: RegExp, onCall: Host['onCall'] = () => undefined) {
    this.evaluator = new Evaluator(sources, pythonRuntime, { isRunner: () => false, marker, onCall })
  }

  /** It stands for the function by which a hook skips. */
  readonly skip: Native = native(() => {
    this.noteSkip()
    return undefined
  })

  noteSkip(): void {
    this.isSkipped ||= this.evaluator.isCertain
  }

  /** Keeps the files that may skip, by themselves or through what they import. */
  pick(files: readonly string[]): string[] {
    return files.filter((file) => this.evaluator.modules.reachesRunner(file))
  }

  /** Calls the hook of a name in each file that has one, and gives what they return. */
  call(files: readonly string[], name: string, args: Value[]): Value[] {
    const { evaluator } = this
    return files.flatMap((file) => {
      let results: Value[] = []
      evaluator.attempt(() => {
        const hook = evaluator.member(evaluator.modules.load(file), name)
        if (is(hook, 'closure')) results = [this.callHook(hook, args)]
      })
      return results
    })
  }

  private callHook(hook: Closure, args: Value[]): Value {
    const { parameters, body } = hook.syntax.lower()
    const syntax = { ...hook.syntax, lower: () => ({ parameters, body: stopAtSkips(body) }) }
    return this.evaluator.call({ ...hook, syntax }, args, { file: hook.scope.file, syntax })
  }

  /** Tells whether the hooks that `work` calls skip, whatever the machine and the environment are. */
  skipsDuring(work: () => void): boolean {
    this.isSkipped = false
    work()
    return this.isSkipped
  }
}
