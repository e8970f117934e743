import type { CallFault } from '../../../../model/fault.js'
import type { Step } from '../../../../model/feature.js'
import { showText } from '../../../../model/text.js'
import { groupsOf, syntaxOf } from '../../../../patterns/regex-syntax.js'
import { getOrAdd } from '../../../../util/collections.js'
import { plural } from '../../../../util/text.js'
import type { CallCheck, CallTarget } from '../../../framework.js'
import { nameParameter, needsValue } from './parameters.js'
import type { StepFunction } from './step-function.js'

const ESCAPES = /\\./gs
const CLASSES = /\[[^\]]*\]/g
/** A group that has a name, captures nothing, or holds another. */
const OTHER_GROUPS = /\(\?|\([^)]*\(/

/** What a step hands to its function. */
export interface StepArguments {
  count: number
  /** A clause that starts a message, such as `The step hands over 1 argument (a table)`. */
  description: string
}

/** Counts the values that a pattern takes from a text. Cucumber's library gives none for a group inside another. */
export function countCaptures(
  { definition: { pattern }, compiled }: Pick<CallTarget, 'definition' | 'compiled'>,
  groups: 'outer' | 'all' = 'outer',
): number {
  if (pattern.syntax === 'literal') return 0

  const source = showText(pattern.source)
  if (pattern.syntax !== 'regex') return source.replace(ESCAPES, '').split('{').length - 1

  // Few regexes have groups of other kinds, and only those are worth compiling and parsing.
  const bare = source.replace(ESCAPES, '.').replace(CLASSES, '.')
  if (!OTHER_GROUPS.test(bare) && !pattern.flags?.includes('v')) return bare.split('(').length - 1
  return groupsOf(syntaxOf(compiled.regex)).filter(({ isOuter }) => isOuter || groups === 'all').length
}

function describeArguments(captures: number, { table, docString }: Step): StepArguments {
  const attached = [...(table ? ['a table'] : []), ...(docString === undefined ? [] : ['a doc string'])]
  const count = captures + attached.length
  if (count === 0) return { count, description: 'The step hands over no argument' }

  const sources = [...(captures > 0 ? [`${captures} from its text`] : []), ...attached]
  const detail = attached.length > 0 ? ` (${sources.join(' and ')})` : ''
  return { count, description: `The step hands over ${plural(count, 'argument')}${detail}` }
}

/** The steps of one definition differ only in their table or doc string, so `judge` is asked once for each such shape. */
export function judgeByShape(captures: number, judge: (given: StepArguments) => CallFault | undefined): CallCheck {
  const verdicts = new Map<number, { fault?: CallFault }>()
  return (step) => {
    const shape = Number(step.table !== undefined) + 2 * Number(step.docString !== undefined)
    return getOrAdd(verdicts, shape, () => ({ fault: judge(describeArguments(captures, step)) })).fault
  }
}

/**
 * Judges a call of a runner that counts no arguments, and so leaves a spare parameter undefined.
 * `leading` is the number of arguments that the runner puts before those of the step.
 */
export function findUnfilledParameter(
  stepFunction: StepFunction,
  { count, description }: StepArguments,
  leading = 0,
): CallFault | undefined {
  const position = stepFunction.parameters.findIndex(
    (_, index) => index >= leading + count && needsValue(stepFunction, index),
  )
  if (position < 0) return undefined

  const name = nameParameter(stepFunction, position)
  const cure = 'Give the step what the function needs, or remove the parameter.'
  return { kind: 'arguments', message: `${description}, so ${name} is undefined, and reading from it throws. ${cure}` }
}
