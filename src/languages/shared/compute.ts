/** Lets the JavaScript engine work out pure functions of known values, such as `trim` or `JSON.parse`. */
import type { Evaluator } from '../../evaluate/evaluator.js'
import { concat, fromData, is, isPrimitive, unknown, type Value } from '../../evaluate/values.js'
import { mayBacktrack, REGEX_LIMIT_MS, withinTime } from '../../util/time-limit.js'

export type PureFunction = (...args: never[]) => unknown

/** The engine's function throws where the project's own call would, and then the result is unknown. */
function tryCall(call: () => unknown): Value {
  let result: unknown
  try {
    result = call()
  } catch {
    return unknown()
  }
  return typeof result === 'string' ? concat([result]) : fromData(result)
}

/** Applies a function to primitives. The result is unknown if any argument is something else. */
export function compute(pure: PureFunction, args: Value[]): Value {
  return args.every(isPrimitive) ? tryCall(() => pure(...(args as never[]))) : unknown()
}

function sourceOf(value: Value): string | undefined {
  return is(value, 'regex') && typeof value.source === 'string' ? value.source : undefined
}

/** Applies a function to primitives and regexes. The result is unknown too if a regex takes too long. */
export function computeWithRegexes(pure: PureFunction, args: Value[], { stoppedRegexes }: Evaluator): Value {
  if (!args.every((arg) => isPrimitive(arg) || sourceOf(arg) !== undefined)) return unknown()

  const toEngine = (arg: Value): unknown => (is(arg, 'regex') ? new RegExp(arg.source as string, arg.flags) : arg)
  const run = (): Value => tryCall(() => pure(...(args.map(toEngine) as never[])))

  const risky = args.map(sourceOf).find((source) => source !== undefined && mayBacktrack(source))
  if (risky === undefined) return run()
  if (stoppedRegexes.has(risky)) return unknown()

  const finished = withinTime(REGEX_LIMIT_MS, run)
  if (finished) return finished.value
  stoppedRegexes.add(risky)
  return unknown()
}
