import type { Evaluator } from '../../evaluate/evaluator.js'
import { type Call, is, truthOf, type Value } from '../../evaluate/values.js'
import type { CallFault } from '../../model/fault.js'
import { plural } from '../../util/text.js'
import type { CallCheck, CallTarget } from '../framework.js'
import { countCaptures, judgeByShape, type StepArguments } from '../shared/javascript/calls/arguments.js'
import { findStepFunction, type StepFunction } from '../shared/javascript/calls/step-function.js'
import { prepareUncheckedCall } from '../shared/javascript/calls/unchecked.js'
import { isScaffold } from '../shared/unfinished.js'
import { PACKAGES } from './configs.js'
import { allTagsOf } from './scopes.js'

// What `bddgen` demands of a step's function. See dist/generate/test/arity-checker.js in playwright-bdd 9.2.

export interface BddStep {
  stepFunction: StepFunction
  /** Its first argument holds the fixtures. That is not so for a method, or for a step that has a world. */
  takesFixtures: boolean
  /** The step's own `arityCheck`, where it has one. One that is computed counts as off. */
  checksArity?: boolean
}

export interface CallSettings {
  /** The version has the check, and the config leaves it on. It is absent where the version may not have it. */
  checksArity?: boolean
  /** The glue may skip a test while it runs, or expect it to fail. */
  maySkip: boolean
}

function readOption(options: Value, key: string, evaluator: Evaluator): Value {
  return is(options, 'struct') ? evaluator.member(options, key) : options
}

/** It gives nothing where the function, or the style of the step, is not known. */
export function readBddStep({ callee, args }: Call, evaluator: Evaluator): BddStep | undefined {
  const isMethod = evaluator.decorating?.member !== undefined
  const stepFunction = findStepFunction(args, evaluator)
  const isOwn = PACKAGES.includes(callee.module ?? '') && (isMethod || callee.from?.name === 'createBdd')
  const hasWorld = truthOf(readOption(callee.from?.args[1], 'worldFixture', evaluator))
  if (!stepFunction || !isOwn || hasWorld === undefined) return undefined

  const own = readOption(isMethod || args.length > 2 ? args[1] : undefined, 'arityCheck', evaluator)
  return {
    stepFunction,
    takesFixtures: !isMethod && !hasWorld,
    checksArity: own === undefined ? undefined : own === true,
  }
}

function judgeArity(
  { stepFunction: { lengths }, takesFixtures }: BddStep,
  given: StepArguments,
): CallFault | undefined {
  const wanted = given.count + Number(takesFixtures)
  const mayLeaveOutFixtures = takesFixtures && given.count === 0
  if (lengths.includes(wanted) || (mayLeaveOutFixtures && lengths.includes(0))) return undefined

  const description = takesFixtures ? `${given.description} after the fixtures` : given.description
  const cure = `Give it ${plural(wanted, 'parameter')}, with no default, or change the step.`
  return {
    kind: 'arguments',
    message: `${description}, but its function takes ${lengths[0]}, so bddgen refuses it. ${cure}`,
  }
}

/** The names of the fixtures are read from the function's source. See dist/playwright/fixtureParameterNames.js there. */
function judgeFixtures({ stepFunction: { node, parameters }, takesFixtures }: BddStep): CallFault | undefined {
  const [first] = parameters
  if (!takesFixtures || first?.type !== 'Identifier' || parameters.length !== node.params.length) return undefined

  // Playwright's compiler drops the brackets around an arrow's only parameter, and that is then overlooked.
  if (node.type === 'ArrowFunctionExpression' && parameters.length === 1) return undefined

  const cause = `The first parameter gets the fixtures, and "${first.name}" is not destructured, so bddgen refuses it.`
  return { kind: 'arguments', message: `${cause} Start with a pattern such as {} or { page }.` }
}

export function prepareBddCheck(target: CallTarget, step: BddStep, settings: CallSettings): CallCheck | undefined {
  if (isScaffold(target.definition.sourceText)) return undefined

  const checksArity = settings.checksArity !== undefined && (step.checksArity ?? settings.checksArity)
  const refuse = judgeByShape(
    countCaptures(target),
    (given) => (checksArity ? judgeArity(step, given) : undefined) ?? judgeFixtures(step),
  )
  const run = prepareUncheckedCall(target, step.stepFunction, {
    runner: 'playwright-bdd',
    leading: Number(step.takesFixtures),
  })

  return (...call) => {
    const refusal = refuse(...call)
    const fault = refusal ? undefined : run?.(...call)
    const mayPass = fault && (settings.maySkip || allTagsOf(call[2]).includes('fail'))
    return mayPass ? { ...fault, isTolerated: true } : (refusal ?? fault)
  }
}
