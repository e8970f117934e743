/**
 * Codeception hands a method the groups of its pattern in their order, and then the table or the doc string.
 * See `runStep` in https://github.com/Codeception/Codeception/blob/eb7a6a2/src/Codeception/Test/Gherkin.php
 */

import type { CallFault } from '../../model/fault.js'
import type { CallCheck, CallTarget } from '../framework.js'
import { prepareCaptures } from '../shared/all-groups.js'
import {
  BLOCK_NAMES,
  countMatched,
  describeTypeError,
  FAILING_STUB,
  findBlockClass,
  refusesBlock,
  refusesText,
} from '../shared/php/arguments.js'
import type { MethodFacts } from '../shared/php/methods.js'

const INCOMPLETE_STUB: CallFault = {
  kind: 'pending',
  message:
    'The definition only marks its test as incomplete, so Codeception skips the rest of the scenario, and passes. Write the code of the step.',
  isTolerated: true,
}

const STUBS = { incomplete: INCOMPLETE_STUB, pending: FAILING_STUB, failing: FAILING_STUB }

/** A placeholder is translated to two groups, one for quoted text and one for a number. */
function joinPairs(values: (string | undefined)[]): (string | undefined)[] {
  return values.flatMap((value, index) => (index % 2 === 0 ? [value ?? values[index + 1]] : []))
}

export function prepareCallCheck(target: CallTarget, method: MethodFacts): CallCheck {
  const { handler, pattern, sourceText } = target.definition
  const parameters = handler?.parameters ?? []
  const stub = method.stub && STUBS[method.stub]
  const captures = prepareCaptures(target)

  // What a named group leads to depends on the version of PHP.
  if (captures.names.some(Boolean)) return () => stub

  const required = parameters.findLastIndex(({ optional, rest }) => !optional && !rest) + 1
  const takesAll = parameters.some(({ rest }) => rest) || sourceText.includes('func_get_arg')

  return (step, text) => {
    const groups = captures.valuesIn(text)
    if (!groups) return stub

    const values = pattern.syntax === 'regex' ? groups.slice(0, countMatched(groups)) : joinPairs(groups)
    const block = findBlockClass(step)

    // A doc string takes the place of the last group, which has matched its quotes.
    const texts = block === 'PyStringNode' ? values.slice(0, -1) : values
    const unfilled = parameters.slice(0, required)[texts.length + (block ? 1 : 0)]
    if (unfilled) {
      const message = `Codeception has no value for the parameter $${unfilled.name}, so the step fails. Give it one in the step, or give it a default.`
      return { kind: 'arguments', message }
    }

    for (const [index, value = ''] of texts.entries()) {
      const parameter = parameters[index]
      if (parameter && refusesText(parameter, value)) return describeTypeError(`"${value}"`, parameter)
    }

    const taker = parameters[texts.length]
    if (block && taker && refusesBlock(taker, block)) return describeTypeError(`a ${BLOCK_NAMES[block]}`, taker)
    if (stub || !block || taker || takesAll) return stub

    const message = `No parameter takes the ${BLOCK_NAMES[block]} of this step, so Codeception drops it. Add a ${block} parameter.`
    return { kind: 'arguments', message, isTolerated: true }
  }
}
