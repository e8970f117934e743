import type { Handled } from '../../evaluate/host.js'
import { type Call, type Closure, is, itemsOf, unknown, unknownArguments, type Value } from '../../evaluate/values.js'
import { GO_REGEXES } from '../../languages/go/regex-dialect.js'
import { findGoMethods, goRuntime } from '../../languages/go/runtime.js'
import type { StepKind } from '../../model/feature.js'
import { hasCode } from '../../syntax/search.js'
import type { ReadInput } from '../framework.js'
import { GlueReader, patternOf } from '../shared/glue-reader.js'

const RUNNER = /^github\.com\/(cucumber|DATA-DOG)\/godog/
const USUAL_INITIALIZER = /^(Initialize\w*Scenario|FeatureContext)$/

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
const CONTEXT = 'context'

function mentions({ scope, syntax }: Closure, pattern: RegExp): boolean {
  return hasCode(scope.file, pattern, syntax)
}

/** Evaluates the files of a Go module, and finds the suites that its starter files make. */
export class GodogReader {
  readonly glue: GlueReader
  /** The `TestSuite` literals, in the order in which they are made. */
  readonly suites: Value[] = []
  private readonly functions: { name: string; closure: Closure }[]

  constructor(
    input: Pick<ReadInput, 'workspace' | 'sources' | 'testFiles'>,
    starters: string[],
    { explores = false } = {},
  ) {
    this.glue = new GlueReader(input, {
      runtime: goRuntime,
      regexes: GO_REGEXES,
      isRunner: (name) => RUNNER.test(name),
      marker: /\.(Step|Given|When|Then)\(/,
      explores,
      onCall: (call) => this.followCall(call),
    })

    const { modules } = this.glue.evaluator
    for (const file of input.testFiles) modules.load(file)

    this.functions = starters
      .flatMap((file) => [...(modules.moduleOf(file)?.scope.variables ?? [])])
      .flatMap(([name, { slot }]) => (is(slot, 'closure') ? { name, closure: slot } : []))
    for (const { closure } of this.functions) {
      if (mentions(closure, /TestSuite\{/)) this.run(closure, unknownArguments())
    }
  }

  /** Runs the initializer of one suite, or else of all. It tells whether they could all be followed. */
  registerSteps(suiteIndex?: number): boolean {
    const initializers = this.listInitializers(suiteIndex)
    const closures = initializers.filter((initializer) => is(initializer, 'closure'))
    for (const closure of closures) this.run(closure, [{ kind: 'unknown', module: CONTEXT, path: [] }])
    return closures.length > 0 && closures.length === initializers.length
  }

  /**
   * Without a suite, the `godog` command calls each function that takes the context. Those of the usual names are read.
   * See https://github.com/cucumber/godog/blob/35147ec/internal/builder/ast.go#L5-L31
   */
  private listInitializers(suiteIndex: number | undefined): Value[] {
    if (this.suites.length === 0)
      return this.functions.filter(({ name }) => USUAL_INITIALIZER.test(name)).map(({ closure }) => closure)

    const chosen = this.suites.filter((_, index) => suiteIndex === undefined || index === suiteIndex)
    return chosen.map((suite) => this.glue.evaluator.member(suite, 'ScenarioInitializer'))
  }

  private run(closure: Closure, args: Value[]): void {
    const { evaluator } = this.glue
    evaluator.attempt(() => evaluator.call(closure, args, { file: closure.scope.file, syntax: closure.syntax }))
  }

  private followCall(call: Call): Handled {
    if (call.syntax.constructs) return this.followLiteral(call)
    if (STEP_METHODS.has(call.name) && call.args.length === 2) return this.defineStep(call)
    if (/^(Before|After)/.test(call.name)) return { value: undefined }
    return this.followMethod(call)
  }

  private followLiteral(call: Call): Handled {
    const [fields] = call.args
    if (call.name === 'TestSuite') this.suites.push(fields)
    if (call.name === 'Steps') for (const text of itemsOf(fields).items) this.glue.callsStep(call, text)
    return { value: fields }
  }

  private defineStep(call: Call): Handled {
    const [pattern, handler] = call.args
    this.glue.define(call, pattern, {
      pattern: patternOf(pattern, 'regex', GO_REGEXES),
      kind: STEP_METHODS.get(call.name),
    })

    // A handler that returns `godog.Steps` calls those steps.
    // See https://github.com/cucumber/godog/blob/35147ec/test_context.go#L31-L41
    if (is(handler, 'closure') && mentions(handler, /Steps\{/)) this.glue.evaluator.callBack(handler, call)
    return { value: undefined }
  }

  /** Follows a method that is handed the context, since it may register steps. */
  private followMethod(call: Call): Handled {
    if (!call.args.some((value) => is(value, 'unknown') && value.module === CONTEXT)) return undefined

    const { evaluator } = this.glue
    const methods = findGoMethods(call.name, call, evaluator)
    for (const method of methods)
      evaluator.conditionally(() => evaluator.call(method, [unknown(), ...call.args], call), methods.length > 1)
    if (methods.length > 0) return { value: unknown() }

    if (call.callee.module !== CONTEXT) {
      const cause = `${call.name}() may define steps, and its source is not in the repository`
      this.glue.unreadSource(call, cause, 'Add its files to tests.pattern.')
    }
    return undefined
  }
}
