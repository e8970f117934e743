/**
 * Says what the macros of cucumber-rs refuse, and what the code that they make would panic at.
 * See https://github.com/cucumber-rs/cucumber/blob/022fc0b/codegen/src/attribute.rs
 */

import type { Pattern, StepDefinition } from '../../model/definition.js'
import type { CallFault } from '../../model/fault.js'
import type { Step } from '../../model/feature.js'
import type { Problem } from '../../model/problem.js'
import { slotsIn } from '../../patterns/arguments.js'
import { plural } from '../../util/text.js'
import type { CallCheck, CallTarget } from '../framework.js'
import { prepareCaptures } from '../shared/all-groups.js'
import type { RustFunction, RustParameter } from '../shared/rust/functions.js'
import { prepareParsing } from '../shared/rust/parsing.js'

const SLICE = /^&\s*(?:'\w+\s*)?\[(.+)\]$/
const BUILT_IN_TYPES = ['int', 'float', 'word', 'string', 'text']

/** The macro unwraps any result but `()`, which these types do not allow. */
const PLAIN_RESULT = /^(bool|String|char|[iu](\d+|size)|f32|f64)$|^Option</

/** Old versions mark the step in other ways, but give it a type of these names too. */
function isStep({ name, type, attributes }: RustParameter): boolean {
  return name === 'step' || attributes.length > 0 || /^&.*StepContext$/.test(type)
}

/** Lists the parameters that take captures. The first of all is the World. */
function listTakers({ parameters }: RustFunction): RustParameter[] {
  return parameters.slice(1).filter((parameter) => !isStep(parameter))
}

/** Gives what completes "The test does not compile, because ". */
function findRefusal(pattern: Pattern, step: RustFunction): string | undefined {
  const { parameters, result = '' } = step
  if (!/^&\s*('\w+\s+)?mut\b/.test(parameters[0]?.type ?? ''))
    return 'the function does not take the World first. Give it a first parameter of the type &mut World'
  if (PLAIN_RESULT.test(result)) return `the function returns ${result}. Return nothing, or a Result`

  const named = parameters
    .slice(1)
    .find(({ name, type }) => name === 'step' && /^(String|bool|[iuf](\d+|size))$/.test(type))
  if (named) return 'a parameter called step is handed the Step itself. Give it another name'

  const takers = listTakers(step)
  if (pattern.syntax === 'literal')
    return (
      takers[0] &&
      `a plain text captures nothing for the parameter ${takers[0].name}. Write expr = or regex = before the text`
    )
  if (takers.some(({ type }) => SLICE.test(type))) return undefined

  const borrowed = takers.find(({ type }) => type.startsWith('&'))
  if (borrowed?.type.endsWith('Step'))
    return `the parameter ${borrowed.name} is not marked as the step. Put #[step] before it`
  if (borrowed)
    return `a capture cannot be parsed as ${borrowed.type}. Give ${borrowed.name} an owned type, such as String`

  const untaken = slotsIn(pattern).find(({ type }, index) => index >= takers.length && !BUILT_IN_TYPES.includes(type))
  return untaken && `the function has no parameter for ${untaken.written}. Add one of that type`
}

export function findCompileErrors(functions: ReadonlyMap<StepDefinition, RustFunction>): Problem[] {
  return [...functions].flatMap(([{ range, pattern, certainty, external }, step]): Problem[] => {
    const refusal = certainty === 'certain' && !external && findRefusal(pattern, step)
    return refusal ? [{ kind: 'loadFailure', range, message: `The test does not compile, because ${refusal}.` }] : []
  })
}

function findUnreadBlock({ table, docString }: Step): CallFault | undefined {
  if (!table && docString === undefined) return undefined

  const message = `The function never sees the ${table ? 'table' : 'doc string'} of this step. Add the parameter step: &Step, and read it from there.`
  return { kind: 'arguments', message, isTolerated: true }
}

export function prepareCallCheck(target: CallTarget, step: RustFunction | undefined): CallCheck | undefined {
  if (!step) return undefined

  // What does not compile has its finding already.
  const { stub } = step
  if (findRefusal(target.definition.pattern, step)) return () => stub

  const captures = prepareCaptures(target)
  const takers = listTakers(step)
  const slice = takers.find(({ type }) => SLICE.test(type))
  if (!slice && takers.length > captures.names.length) {
    const message = `The function wants ${plural(takers.length, 'argument')} and the pattern captures ${captures.names.length}, so the step panics. Capture a value for each, or remove the others. A table or a doc string is read from step: &Step.`
    return () => ({ kind: 'arguments', message })
  }

  // The macro joins the groups whose names start with two underscores.
  const isJoined = captures.names.some((name) => name.startsWith('__'))
  const typed = slice ? captures.names.map(() => ({ ...slice, type: slice.type.replace(SLICE, '$1') })) : takers
  const parse = prepareParsing(isJoined ? [] : typed, captures)
  const seesStep = step.parameters.slice(1).some(isStep)
  return (used, text) => parse(text) ?? stub ?? (seesStep ? undefined : findUnreadBlock(used))
}
