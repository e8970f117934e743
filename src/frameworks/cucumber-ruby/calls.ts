import { hasArgument } from '../../model/feature.js'
import { slotsIn } from '../../patterns/arguments.js'
import { groupsOf, syntaxOf } from '../../patterns/regex-syntax.js'
import type { CallCheck, CallTarget } from '../framework.js'
import type { Majors } from '../shared/ruby/gems.js'
import { describeMismatch, describeStub, type StepBlock } from '../shared/ruby/step-blocks.js'
import { onlyForSoleMatch } from '../shared/sole-match.js'

/** From this version, a group inside another is no argument. */
const TAKES_OUTER_GROUPS = 3

/** Earlier versions may miscount the groups of a regex that has these constructs. */
const COUNTS_RELIABLY = 6
const UNUSUAL_BRACKET = /\(\?[^:]|\[[^\]]*[()]/

/** Lists the numbers of values that a pattern may give, for all versions that the project may have. */
function countCaptures({ definition: { pattern }, compiled }: CallTarget, { lowest, highest }: Majors): number[] {
  if (typeof pattern.source !== 'string') return []
  if (pattern.syntax !== 'regex') return [slotsIn(pattern).length]

  const groups = groupsOf(syntaxOf(compiled.regex))
  const names = [...(compiled.groupNames?.values() ?? groups.map(() => ''))]

  // A named group switches the others off, and the translation of a regex may have added groups of its own.
  if (names.some(Boolean) || names.length !== groups.length) return []
  if (highest < TAKES_OUTER_GROUPS) return [groups.length]
  if (lowest < COUNTS_RELIABLY && UNUSUAL_BRACKET.test(pattern.source)) return []

  const outer = groups.filter(({ isOuter }) => isOuter).length
  return lowest < TAKES_OUTER_GROUPS ? [outer, groups.length] : [outer]
}

/**
 * Cucumber goes by the arity of the block, which for a proc does not count optional parameters.
 * See https://github.com/cucumber/cucumber-ruby/blob/99a2c51/lib/cucumber/glue/invoke_in_world.rb
 */
export function prepareCallCheck(
  target: CallTarget,
  block: StepBlock | undefined,
  versions: Majors,
  isStrict: boolean,
): CallCheck | undefined {
  if (!block) return undefined

  const { arity, stub } = block
  const outcome = isStrict ? 'which fails the run under --strict' : 'so Cucumber skips the rest of the scenario'
  const pending = stub === 'skip' ? undefined : describeStub(stub, outcome, !isStrict)
  const counts = countCaptures(target, versions)

  return onlyForSoleMatch(target, (step) => {
    const [captures] = counts
    if (!arity || captures === undefined) return pending

    const { required, optional, hasRest } = arity
    const fits = (count: number): boolean => (hasRest ? count >= required : count === required)
    if (counts.some((count) => fits(count + Number(hasArgument(step))))) return pending

    const exactly = optional > 0 ? `${required}, since optional parameters do not count` : String(required)
    return describeMismatch(
      'Cucumber',
      captures,
      step,
      hasRest ? `at least ${required}` : exactly,
      'ArityMismatchError',
    )
  })
}
