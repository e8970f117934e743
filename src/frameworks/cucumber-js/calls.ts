import type { StepDefinition } from '../../model/definition.js'
import type { CallFault } from '../../model/fault.js'
import { showText } from '../../model/text.js'
import { plural } from '../../util/text.js'
import type { CallCheck, CallTarget } from '../framework.js'
import { countCaptures, judgeByShape, type StepArguments } from '../shared/javascript/calls/arguments.js'
import { mayCallBack, nameParameter, needsFunction } from '../shared/javascript/calls/parameters.js'
import type { StepFunction } from '../shared/javascript/calls/step-function.js'
import { readStub, THROWING_STUB, WRITE_THE_STEP } from '../shared/javascript/calls/stubs.js'
import { isScaffold } from '../shared/unfinished.js'

// What goes wrong when the runner calls a step's function.
// See https://github.com/cucumber/cucumber-js/blob/4fa7c82510/src/runtime/step_runner.ts and src/user_code_runner.ts.

const BUILT_IN_PARAMETERS = /\{(int|float|word|string|)\}/g

export interface CallSettings {
  /** A pending step fails the run. */
  isStrict: boolean
  /** `setDefinitionFunctionWrapper` keeps the length of each function, but may change all else. */
  isWrapped: boolean
  /** The runner is from before version 9. It may count named groups otherwise, and ignore the flags of a regex. */
  isOld: boolean
}

/** A function with one parameter more than it has arguments is handed a callback. This says why that fails. */
export function describeCallbackFailure(stepFunction: StepFunction, position: number): string | undefined {
  const taken = `cucumber-js takes ${nameParameter(stepFunction, position)} for a callback`
  if (stepFunction.node.async) return `${taken}, which it refuses in an async function`
  return mayCallBack(stepFunction, position) ? undefined : `${taken}, which the function never calls`
}

function judgeArguments(
  stepFunction: StepFunction,
  { count, description }: StepArguments,
  { isWrapped }: CallSettings,
): CallFault | undefined {
  const { lengths, parameters } = stepFunction
  const [length = 0] = lengths
  if (lengths.includes(count)) return undefined

  if (lengths.includes(count + 1)) {
    const failure = isWrapped ? undefined : describeCallbackFailure(stepFunction, count)
    const cure = 'Remove the parameter, or give the step a value for it.'
    return failure ? { kind: 'arguments', message: `${description}, so ${failure}. ${cure}` } : undefined
  }

  const cure =
    length < count && parameters.length > length
      ? `Give it ${plural(count, 'plain parameter')}: the count stops at a default or a rest parameter.`
      : `Give it ${plural(count, 'parameter')}, or change the step.`
  return {
    kind: 'arguments',
    message: `${description}, but its function takes ${length}, so cucumber-js fails it. ${cure}`,
  }
}

/** A parameter type of the project may give a function. One of the runner's own never does. */
function givesOnlyData({ pattern }: StepDefinition): boolean {
  return pattern.syntax === 'expression' && !showText(pattern.source).replace(BUILT_IN_PARAMETERS, '').includes('{')
}

/** Finds a last parameter that is meant for the callback, and gets a value of the step. */
function findDisplacedCallback(
  stepFunction: StepFunction,
  { count, description }: StepArguments,
): CallFault | undefined {
  if (stepFunction.parameters.length !== count || !needsFunction(stepFunction, count - 1)) return undefined

  const outcome = `${nameParameter(stepFunction, count - 1)} gets a value and no callback, and calling it throws`
  return { kind: 'arguments', message: `${description}, so ${outcome}. Add a parameter for each value before it.` }
}

function judgeStub(stepFunction: StepFunction, { isStrict, isWrapped }: CallSettings): CallFault | undefined {
  const stub = readStub(stepFunction)
  if (stub === 'throws') return { ...THROWING_STUB, isTolerated: isWrapped }
  if (stub !== 'returnsPending') return undefined

  const failsRun = isStrict && !isWrapped
  const outcome = failsRun ? 'skips the rest of the scenario, and fails the run' : 'skips the rest of the scenario'
  const message = `The definition only returns "pending", so cucumber-js ${outcome}. ${WRITE_THE_STEP}`
  return { kind: 'pending', message, isTolerated: !failsRun }
}

/** The runner matches a step twice, and with these flags the second match starts where the first has ended. */
function judgeFlags({ pattern: { flags = '', source }, patternRange }: StepDefinition): CallFault | undefined {
  const [flag] = /[gy]/.exec(flags) ?? []
  if (!flag) return undefined

  const message = `The regex has the flag ${flag}, so it keeps its position between matches, and cucumber-js crashes. Remove the flag.`
  const text = `/${showText(source)}/${flags.replace(/[gy]/g, '')}`
  const isLiteral =
    patternRange !== undefined && patternRange.endColumn - patternRange.column === `/${source}/${flags}`.length
  return { kind: 'other', message, repairs: isLiteral ? [{ kind: 'edit', edits: [{ ...patternRange, text }] }] : [] }
}

export function prepareStepCheck(
  target: CallTarget,
  stepFunction: StepFunction | undefined,
  settings: CallSettings,
): CallCheck | undefined {
  const { definition } = target
  const flagFault = settings.isOld ? undefined : judgeFlags(definition)
  if (flagFault) return () => flagFault
  if (!stepFunction || isScaffold(definition.sourceText)) return undefined

  const stub = judgeStub(stepFunction, settings)
  if (settings.isOld && showText(definition.pattern.source).includes('(?<')) return () => stub

  const captures = countCaptures(target)
  return judgeByShape(captures, (given) => {
    const endsInData = !settings.isWrapped && (given.count > captures || givesOnlyData(definition))
    const displaced = endsInData ? findDisplacedCallback(stepFunction, given) : undefined
    return judgeArguments(stepFunction, given, settings) ?? displaced ?? stub
  })
}
