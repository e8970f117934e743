import type { Evaluator } from './evaluator.js'
import { type Call, is, struct, type Value } from './values.js'

/** Gives the named arguments of a call as one record, which is empty if there are none. */
export function keywordsOf(args: Value[]): Value {
  const last = args.at(-1)
  return is(last, 'struct') && last.keywords ? last : struct()
}

/** Gives an argument that can only be given by name. */
export function namedArgument({ args }: Pick<Call, 'args'>, name: string, evaluator: Evaluator): Value {
  return evaluator.member(keywordsOf(args), name)
}

/** Gives an argument that may be given by position or by name. */
export function argument({ args }: Pick<Call, 'args'>, index: number, name: string, evaluator: Evaluator): Value {
  const keywords = keywordsOf(args)
  return evaluator.member(keywords, name) ?? (args[index] === keywords ? undefined : args[index])
}
