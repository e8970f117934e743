import { Evaluator } from '../../evaluate/evaluator.js'
import type { Handled } from '../../evaluate/host.js'
import type { Call, Value } from '../../evaluate/values.js'
import { is, likely, list, struct, textOf, unknown, unknownArguments } from '../../evaluate/values.js'
import { rust } from '../../languages/rust/index.js'
import { rustRuntime } from '../../languages/rust/runtime.js'
import type { Pickle } from '../../model/feature.js'
import type { Range } from '../../model/range.js'
import { piecesOf } from '../../model/text.js'
import { CodeSearch, hasCode } from '../../syntax/search.js'
import type { Sources } from '../../syntax/sources.js'
import type { Expr, Member } from '../../syntax/syntax.js'
import { calledName } from '../../syntax/syntax.js'
import { groupBy } from '../../util/collections.js'
import { nameOf } from '../shared/class-tests.js'
import { GLUE_ATTRIBUTE } from '../shared/rust/crates.js'

/** Finds the calls that start Cucumber in a program. */

const RUN_METHOD = /^(filter_)?run(_and_exit)?$/
const RUN_CALL = /\b(filter_)?run(_and_exit)?\s*\(/
const MAKES_RUNNER = /^(cucumber|Cucumber)$/
const ENTRY_ATTRIBUTE = /^(main|test)$/

/** A call such as `Shop::run("tests/features")`. */
export interface Run {
  range: Range
  world?: string
  /** A wildcard stands for each part that is computed. It is absent where nothing of it is known. */
  path?: string
  language?: string
  /** The call cannot be that of another `run`, and the path is read by Cucumber's own parser. */
  isCertain: boolean
  /** Calls the filter that is written in the code. It gives undefined where the answer cannot be known. */
  accepts?(pickle: Pickle): boolean | undefined
}

/** Lists the names along a chain such as `shop::Shop::cucumber().run`, from its start. */
function listNames(expression: Expr | undefined): string[] {
  if (expression?.kind === 'name') return [expression.name]
  if (expression?.kind === 'call') return listNames(expression.callee)
  if (expression?.kind !== 'member' || expression.key.kind !== 'literal') return []
  return [...listNames(expression.object), String(expression.key.value)]
}

/** Lists the calls that have built the runner, the last one first. */
function listChain(call: Call): Call[] {
  return call.callee.from ? [call, ...listChain(call.callee.from)] : [call]
}

/** See https://github.com/cucumber-rs/cucumber/blob/022fc0b/src/cucumber.rs#L704-L760 */
function toFilterArguments({ feature, scenario, example, title }: Pickle): Value[] {
  const describe = (name: string, tags: string[]): Value =>
    struct([
      ['name', name],
      ['tags', list([...tags])],
    ])
  const { rule } = scenario
  const ofFeature = describe(feature.title, feature.tags)
  const ofScenario = describe(title, [...scenario.tags, ...(example?.examples.tags ?? [])])
  for (const part of [ofFeature, ofScenario]) if (is(part, 'struct')) part.fallbacks = [unknown()]
  return [ofFeature, list(rule ? [describe(rule.title, rule.tags)] : []), ofScenario]
}

function callFilter(call: Call, pickle: Pickle, evaluator: Evaluator): boolean | undefined {
  let answer: Value = unknown()
  evaluator.attempt(() => {
    answer = evaluator.call(call.args[1], toFilterArguments(pickle), call)
  })
  return typeof answer === 'boolean' ? answer : undefined
}

function describeRun(call: Call, evaluator: Evaluator): Run {
  const chain = listChain(call)
  // The World is the type that the chain starts from. Its value has lost that name if the same file declares it.
  const names = chain.toReversed().flatMap(({ syntax, callee }) => [...listNames(syntax.callee), ...callee.path])
  const isRunner = call.name !== 'run' || names.some((name) => MAKES_RUNNER.test(name))

  const path = piecesOf(textOf(likely(call.args[0]))).join('*')
  const language = chain.find(({ name }) => name === 'language')?.args[0]
  return {
    range: call.file.rangeOf(call.syntax),
    world: names.find((name) => /^[A-Z]/.test(name) && !MAKES_RUNNER.test(name)),
    path: path === '*' ? undefined : path,
    language: typeof language === 'string' ? language : undefined,
    isCertain: isRunner && !names.some((name) => ['with_parser', 'custom'].includes(name)),
    accepts: is(call.args[1], 'closure') ? (pickle) => callFilter(call, pickle, evaluator) : undefined,
  }
}

function isEntryPoint(member: Member): boolean {
  const isMarked = member.decorators.some(
    (each) => each.kind === 'call' && ENTRY_ATTRIBUTE.test(calledName(each.callee)),
  )
  return isMarked || nameOf(member) === 'main'
}

/** Calls the tests of a file, and then any other function that may start Cucumber. A step never starts its own suite. */
function callStarters(path: string, evaluator: Evaluator, hasStarted: (member: Member) => boolean): void {
  for (const { methods, scope } of evaluator.modules.classesIn(path)) {
    const functions = [...methods.values()]
    const entryPoints = functions.filter(({ member }) => isEntryPoint(member))
    const helpers = functions.filter(
      ({ member }) =>
        !isEntryPoint(member) && hasCode(scope.file, RUN_CALL, member) && !hasCode(scope.file, GLUE_ATTRIBUTE, member),
    )

    for (const { closure, member } of [...entryPoints, ...helpers]) {
      if (hasStarted(member)) continue
      evaluator.attempt(() => evaluator.call(closure, unknownArguments(), { file: scope.file, syntax: member }))
    }
  }
}

export function findRuns(sources: Sources, file: string): Run[] {
  if (!new CodeSearch(sources, [rust]).has(file, RUN_CALL)) return []

  const calls: Call[] = []
  const onCall = (call: Call, { decorating }: Evaluator): Handled => {
    if (decorating?.member) return { value: undefined }
    if (!RUN_METHOD.test(call.name) || call.args.length === 0 || call.file.path !== file) return undefined
    calls.push(call)
    return { value: unknown() }
  }

  const evaluator = new Evaluator(sources, rustRuntime, { isRunner: () => false, marker: GLUE_ATTRIBUTE, onCall })
  evaluator.modules.load(file)
  callStarters(file, evaluator, ({ start, end }) =>
    calls.some(({ syntax }) => start <= syntax.start && syntax.end <= end),
  )

  const runs = calls.map((call) => describeRun(call, evaluator))
  return [...groupBy(runs, ({ range, path }) => `${range.line}:${range.column}:${path}`).values()].map(
    ([first]) => first,
  )
}
