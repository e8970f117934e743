/**
 * Behat fills a method's parameters by name, then by class, then by position, and then with their defaults.
 * See https://github.com/Behat/Behat/blob/baab91c/src/Behat/Testwork/Argument/MixedArgumentOrganiser.php
 */

import type { HandlerParameter } from '../../model/definition.js'
import type { CallFault } from '../../model/fault.js'
import type { Pickle } from '../../model/feature.js'
import { getOrAdd } from '../../util/collections.js'
import type { CallCheck, CallTarget } from '../framework.js'
import { prepareCaptures } from '../shared/all-groups.js'
import type { BlockClass } from '../shared/php/arguments.js'
import {
  BLOCK_NAMES,
  countMatched,
  describeTypeError,
  FAILING_STUB,
  findBlockClass,
  hasOtherClass,
  listTypes,
  mayRefuseText,
  refusesBlock,
  refusesText,
} from '../shared/php/arguments.js'
import type { MethodFacts } from '../shared/php/methods.js'
import type { Transformations } from './transformations.js'

export interface CallSettings {
  /** Since 3.24, a table or a doc string that no parameter takes fails its step. */
  refusesSpareBlocks: boolean
  /** What may fill a parameter that the step leaves without a value. */
  injects: 'nothing' | 'objects' | 'anything'
  transformations: Transformations
  isStrict(pickle: Pickle): boolean
}

/** A parameter gets the capture of an index, or the step's table or doc string. */
type Filling = Map<HandlerParameter, number | BlockClass>

function fill(parameters: HandlerParameter[], names: string[], block: BlockClass | undefined): Filling {
  const filling: Filling = new Map()
  const byPosition: (number | BlockClass)[] = []
  for (const [index, name] of names.entries()) {
    const named = parameters.find((parameter) => parameter.name === name)
    if (named) filling.set(named, index)
    else byPosition.push(index)
  }

  const listOpen = (): HandlerParameter[] => parameters.filter((parameter) => !filling.has(parameter))
  const typed = block && listOpen().find((parameter) => listTypes(parameter).includes(block))
  if (block && typed) filling.set(typed, block)
  else if (block) byPosition.push(block)

  for (const [index, parameter] of listOpen().entries()) {
    const value = byPosition[index]
    if (value !== undefined) filling.set(parameter, value)
  }
  return filling
}

function findMissing(
  parameters: HandlerParameter[],
  filling: Filling,
  { injects }: CallSettings,
): CallFault | undefined {
  const missing = parameters.filter((parameter) => !parameter.optional && !filling.has(parameter))
  const first = missing.find((parameter) => injects === 'nothing' || !hasOtherClass(parameter))
  if (!first || injects === 'anything') return undefined

  // The values close ranks before they are counted, so a default further on may stand in.
  const isTolerated = parameters.length - missing.length > parameters.findLastIndex(({ optional }) => !optional)
  const outcome = isTolerated ? 'so it gets that of the next parameter' : 'so the step fails'
  const message = `Behat has no value for the parameter $${first.name}, ${outcome}. Give it one in the step, or give it a default.`
  return { kind: 'arguments', message, isTolerated }
}

function findSpareBlock(
  filling: Filling,
  block: BlockClass | undefined,
  settings: CallSettings,
): CallFault | undefined {
  if (!block || [...filling.values()].includes(block)) return undefined

  const outcome = settings.refusesSpareBlocks ? 'so Behat fails it' : 'so Behat drops it, and from 3.24 fails the step'
  const message = `No parameter takes the ${BLOCK_NAMES[block]} of this step, ${outcome}. Add a ${block} parameter.`
  return { kind: 'arguments', message, isTolerated: !settings.refusesSpareBlocks }
}

function describeStub({ stub }: MethodFacts, isStrict: () => boolean): CallFault | undefined {
  if (stub !== 'pending') return stub === 'failing' ? FAILING_STUB : undefined

  const outcome = isStrict() ? 'the strict run fails' : 'Behat skips the rest of the scenario, and passes'
  const message = `The definition only throws a PendingException, so ${outcome}. Write the code of the step.`
  return { kind: 'pending', message, isTolerated: !isStrict() }
}

export function prepareCallCheck(target: CallTarget, method: MethodFacts, settings: CallSettings): CallCheck {
  const { handler, pattern } = target.definition
  const parameters = handler?.parameters ?? []
  const { names, valuesIn } = prepareCaptures(target)
  const { transformations } = settings
  const fillings = new Map<string, Filling>()
  const picky = parameters.filter(mayRefuseText)

  const findTypeError = (filling: Filling, text: string): CallFault | undefined => {
    for (const [parameter, given] of filling) {
      if (typeof given === 'string') {
        const isRefused = refusesBlock(parameter, given) && !transformations.mayChangeBlock(parameter.name)
        if (isRefused) return describeTypeError(`a ${BLOCK_NAMES[given]}`, parameter)
      } else if (picky.includes(parameter)) {
        const value = valuesIn(text)?.[given] ?? ''
        const isRefused = refusesText(parameter, value) && !transformations.mayChangeText(parameter, value)
        if (isRefused) return describeTypeError(`"${value}"`, parameter)
      }
    }
    return undefined
  }

  return (step, text, pickle) => {
    const block = findBlockClass(step)
    const stub = describeStub(method, () => settings.isStrict(pickle))
    const values = pattern.syntax === 'regex' ? valuesIn(text) : names
    if (!values) return stub

    const count = countMatched(values)
    const filling = getOrAdd(fillings, `${count} ${block}`, () => fill(parameters, names.slice(0, count), block))

    // Another class may be an alias or a parent of the block's, and then takes it out of turn.
    if (block && parameters.some(hasOtherClass) && !parameters.some((each) => listTypes(each).includes(block))) {
      const isShort = parameters.filter(({ optional }) => !optional).length > count + 1
      return (
        (isShort && settings.injects === 'nothing' ? findMissing(parameters, filling, settings) : undefined) ?? stub
      )
    }

    const faults = [
      findMissing(parameters, filling, settings) ?? findTypeError(filling, text),
      stub,
      findSpareBlock(filling, block, settings),
    ]
    return faults.find((fault) => fault && !fault.isTolerated) ?? faults.find(Boolean)
  }
}
