import { parse } from '@cucumber/tag-expressions'
import type { Evaluator } from '../../../evaluate/evaluator.js'
import { type Call, is, type Value } from '../../../evaluate/values.js'
import type { Problem } from '../../../model/problem.js'
import { messageOf } from '../../../util/errors.js'
import { isInstalled } from '../../../workspace/installed.js'
import { COMPUTED_PART } from '../filters.js'

/** Every version of the library refuses these. Its rules for escapes and for the names of tags have changed. */
const CERTAIN_ERROR = /Expected (operand|operator)|Unmatched [()]|empty stack/i

/** Words why a runner stops at a tag expression. It gives nothing for one that the runner may accept. */
export function refuseTags(expression: string, runner: string): string | undefined {
  if (COMPUTED_PART.test(expression) || expression.includes('\\')) return undefined

  try {
    parse(expression)
    return undefined
  } catch (error) {
    if (!CERTAIN_ERROR.test(messageOf(error))) return undefined
    const cure = 'Put "and" or "or" between every two tags, and close each bracket.'
    return `The tag expression "${expression}" cannot be parsed, so ${runner} stops. ${cure}`
  }
}

/** Gives the tags of a hook, which are its first argument or a field of that. */
export function readHookTags({ args }: Call, evaluator: Evaluator): Value {
  const [options] = args
  if (args.length < 2) return undefined
  return is(options, 'struct') ? evaluator.member(options, 'tags') : options
}

/** Judges the tags of a hook, for a runner that parses them as soon as the hook is registered. */
export function findRefusedHookTags(call: Call, evaluator: Evaluator, runner: string): Problem[] {
  const { file, syntax } = call
  const isOwn = !isInstalled(evaluator.modules.sources.workspace, file.path)
  const tags = isOwn && evaluator.isCertain && !evaluator.exploring ? readHookTags(call, evaluator) : undefined

  const message = typeof tags === 'string' && refuseTags(tags, runner)
  return message ? [{ kind: 'loadFailure', range: file.rangeOf(syntax), message }] : []
}
