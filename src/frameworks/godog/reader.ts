import { posix } from 'node:path'
import { handlerOf } from '../../evaluate/handlers.js'
import type { Handled } from '../../evaluate/host.js'
import { absolutePath } from '../../evaluate/paths.js'
import type { Call, Closure, Site, Value } from '../../evaluate/values.js'
import { force, is, itemsOf, likely, struct, unknown, unknownArguments } from '../../evaluate/values.js'
import { isStandardPackage } from '../../languages/go/packages.js'
import { GO_REGEXES } from '../../languages/go/regex-dialect.js'
import { goRuntime } from '../../languages/go/runtime.js'
import { findGoMethods, findTypedMethod } from '../../languages/go/structs.js'
import type { Handler } from '../../model/definition.js'
import type { StepKind } from '../../model/feature.js'
import { hasCode } from '../../syntax/search.js'
import type { ReadInput } from '../framework.js'
import { cureAbsentLibrary } from '../shared/absent-library.js'
import { GlueReader, patternOf } from '../shared/glue-reader.js'
import { GODOG_PATH, isTestFile } from './files.js'
import { type HandlerFacts, isDeclaredContext, readHandler } from './handlers.js'
import type { RequiredModules } from './modules.js'
import type { Run } from './runs.js'
import { Runs } from './runs.js'
import type { Starter } from './starters.js'

const RUNNER = /^github\.com\/(cucumber|DATA-DOG)\/godog/

/**
 * `Step` fits a step of any kind, and the others only their own.
 * See https://github.com/cucumber/godog/blob/35147ec/suite.go#L558-L570
 */
const STEP_METHODS = new Map<string, StepKind | undefined>([
  ['Step', undefined],
  ['Given', 'given'],
  ['When', 'when'],
  ['Then', 'then'],
])

/** An initializer is handed a value of this module, so that its way through other functions can be followed. */
const CONTEXT = 'context of godog'

function mentions({ scope, syntax }: Closure, pattern: RegExp): boolean {
  return hasCode(scope.file, pattern, syntax)
}

function isContext(value: Value): boolean {
  const usual = likely(value)
  return is(usual, 'unknown') && usual.module === CONTEXT
}

/** What the readings of one suite learn about the other modules that it takes steps from. */
export interface Libraries {
  modules: RequiredModules
  /** It holds, by the place of the call, each package that was handed the context while its source was not read. */
  handedTo: Map<string, string>
}

/** Evaluates the files of a Go module: the functions that start its suites, and the initializers of those. */
export class GodogReader {
  readonly glue: GlueReader
  /** It holds the functions that godog itself is certainly handed. */
  readonly handlers = new Map<Handler | undefined, HandlerFacts>()
  /** It is set where the context has gone to a function value that is not known. */
  private hasLostContext = false
  private runs?: Runs

  constructor(
    input: Pick<ReadInput, 'workspace' | 'sources' | 'testFiles'>,
    private readonly libraries?: Libraries,
  ) {
    this.glue = new GlueReader(input, {
      runtime: goRuntime,
      regexes: GO_REGEXES,
      isRunner: (name) => RUNNER.test(name),
      marker: /\.(Step|Given|When|Then)\(|\.(ScenarioContext|Suite)\b/,
      onCall: (call) => this.followCall(call),
      listInstalledFiles: (importPath) => libraries?.modules.listFiles(importPath) ?? [],
    })
    for (const file of input.testFiles) this.glue.evaluator.modules.load(file)
  }

  /** Calls a function as `go test` would, and gives the suites that it makes. */
  start(starter: Starter): Run[] {
    const { evaluator } = this.glue
    const folder = posix.dirname(starter.file)
    const runs = new Runs(absolutePath(evaluator.modules.sources.workspace, folder), evaluator)
    const closure = this.findFunction(starter)

    this.runs = runs
    for (const { scope } of evaluator.modules.all()) {
      const setUp = force(scope.variables.get('init')?.slot)
      if (posix.dirname(scope.file.path) === folder && is(setUp, 'closure') && setUp !== closure) this.run(setUp, [])
    }
    if (closure) this.run(closure, unknownArguments())
    this.runs = undefined
    return runs.list()
  }

  findFunction({ file, start }: Starter): Closure | undefined {
    const { modules } = this.glue.evaluator
    modules.load(file)
    return [...(modules.moduleOf(file)?.scope.variables.values() ?? [])]
      .map(({ slot }) => slot)
      .filter((slot) => is(slot, 'closure'))
      .find(({ syntax }) => syntax.start === start)
  }

  /** Hands the context to initializers, and tells whether they could all be followed. */
  registerSteps(initializers: Value[], site: Site): boolean {
    const { evaluator } = this.glue
    const context: Value = { kind: 'unknown', module: CONTEXT, path: [] }
    const areFinished = initializers.map((initializer) =>
      evaluator.attempt(() => evaluator.call(initializer, [context], site)),
    )
    return areFinished.every(Boolean) && !this.hasLostContext
  }

  private run(closure: Closure, args: Value[]): void {
    const { evaluator } = this.glue
    evaluator.attempt(() => evaluator.call(closure, args, { file: closure.scope.file, syntax: closure.syntax }))
  }

  private followCall(call: Call): Handled {
    if (call.syntax.constructs) return this.followLiteral(call)

    const handled = this.runs?.follow(call) ?? this.followOwnMethod(call)
    if (handled) return handled
    if (STEP_METHODS.has(call.name) && call.args.length === 2) return this.defineStep(call)
    if (/^(Before|After)/.test(call.name) && !call.args.some(isContext)) return { value: undefined }
    return call.args.some(isContext) ? this.followContext(call) : undefined
  }

  /** Without `Strict`, a run with an undefined step still ends well. */
  private followSteps(call: Call): void {
    for (const text of itemsOf(call.args[0]).items) {
      if (RUNNER.test(call.callee.module ?? '')) this.glue.callsStep(call, text, { isTolerated: true })
      else this.glue.mayCallStep(call, text)
    }
  }

  private followLiteral(call: Call): Handled {
    const [elements] = call.args
    if (!RUNNER.test(call.callee.module ?? '') && call.syntax.callee?.kind !== 'name') return { value: elements }
    if (call.name === 'Steps') this.followSteps(call)
    if (call.name !== 'TestSuite' && call.name !== 'Options') return { value: elements }

    const value = is(elements, 'struct') ? elements : struct()
    if (call.name === 'TestSuite') this.runs?.addSuite(value, call)
    else if (!value.fields.has('Tags')) value.fields.set('Tags', '')
    return { value }
  }

  private defineStep(call: Call): Handled {
    const [pattern, handler] = call.args
    const definition = this.glue.define(call, pattern, {
      pattern: patternOf(pattern, 'regex', GO_REGEXES),
      kind: STEP_METHODS.get(call.name),
    })

    // Another library's `Step` may wrap the function.
    const isGodogs = definition && (isContext(call.callee) || isDeclaredContext(call))
    const found = isGodogs ? readHandler(call, this.glue.evaluator) : undefined
    if (definition && found) {
      definition.handler = handlerOf(found.closure)
      this.handlers.set(definition.handler, found.facts)
    }

    // A handler that returns `godog.Steps` calls those steps.
    // See https://github.com/cucumber/godog/blob/35147ec/test_context.go#L31-L41
    if (is(handler, 'closure') && mentions(handler, /Steps\{/)) this.glue.evaluator.callBack(handler, call)
    return { value: undefined }
  }

  /** The methods of the application itself are passed over, unless they are handed the context. */
  private followOwnMethod(call: Call): Handled {
    const { evaluator } = this.glue
    const method = findTypedMethod(call.callee, evaluator)
    if (!method) return undefined

    const { file } = method.closure.scope
    if (!call.args.some(isContext) && !GODOG_PATH.test(file.text) && !isTestFile(file.path)) return undefined
    return { value: evaluator.call(method.closure, [method.receiver, ...call.args], call) }
  }

  /** Follows what is handed the context, since it may register steps. */
  private followContext(call: Call): Handled {
    const { evaluator } = this.glue
    const { module, path, likely: usual } = call.callee
    if (is(likely(usual), 'closure')) return undefined

    // A method of the project that only shares its name must not stand in for one that is known to be a library's.
    const place = `${call.file.path}:${call.syntax.start}:${call.syntax.end}`
    const methods = this.libraries?.handedTo.has(place) ? [] : findGoMethods(call.callee, call, evaluator)
    for (const { closure, receiver } of methods)
      evaluator.conditionally(() => evaluator.call(closure, [receiver, ...call.args], call), methods.length > 1)
    if (methods.length > 0) return { value: unknown() }

    if (module !== undefined && (isStandardPackage(module) || RUNNER.test(module))) return undefined
    if (module === undefined) this.hasLostContext = true
    else if (!evaluator.exploring) this.libraries?.handedTo.set(place, module)

    if (path.length > 0 || module !== undefined)
      this.noteUnreadCall(call, module ?? this.libraries?.handedTo.get(place))
    return undefined
  }

  private noteUnreadCall(call: Call, importPath: string | undefined): void {
    const { workspace } = this.glue.input
    const modules = this.libraries?.modules
    const required = importPath && modules?.moduleOf(importPath)

    if (required && !modules?.isAtHand(required)) {
      const cause = `it may come from ${required}, which is not downloaded in the version that go.mod requires`
      this.glue.unreadSource(call, cause, cureAbsentLibrary(workspace, 'Run `go mod download` before the check.'))
    } else if (required) {
      const cause = `${call.name}() of ${importPath} may define steps, and cannot be followed`
      this.glue.unreadSource(
        call,
        cause,
        'Call it on a value that comes straight from a function or a literal of that package.',
      )
    } else {
      const name = importPath === undefined ? `${call.name}()` : `${call.name}() of ${importPath}`
      const cause = `${name} may define steps, and its source is not in the repository`
      this.glue.unreadSource(call, cause, 'Add its files to tests.pattern.')
    }
  }
}
