/**
 * Says what the macros of rstest-bdd refuse, and where the code that they make would fail.
 * See https://github.com/leynos/rstest-bdd/tree/c1411c30/crates/rstest-bdd-macros/src/codegen/wrapper
 */

import type { Pattern, StepDefinition } from '../../model/definition.js'
import type { CallFault } from '../../model/fault.js'
import type { Problem } from '../../model/problem.js'
import { showText } from '../../model/text.js'
import { splitPlaceholderPattern } from '../../patterns/placeholders.js'
import type { CallCheck, CallTarget } from '../framework.js'
import { prepareCaptures } from '../shared/all-groups.js'
import type { RustFunction, RustParameter } from '../shared/rust/functions.js'
import { prepareParsing } from '../shared/rust/parsing.js'

function listPlaceholders({ source }: Pattern): string[] {
  return splitPlaceholderPattern(showText(source)).flatMap((token) => ('name' in token ? token.name : []))
}

/** A parameter takes the placeholder of its own name, with or without a leading underscore, or that of its `#[from]`. */
function takes({ name, attributes }: RustParameter, placeholder: string): boolean {
  const from = attributes.map((text) => /^from\s*\(\s*(\w+)/.exec(text)?.[1]).find(Boolean)
  return from ? from === placeholder : [placeholder, `_${placeholder}`, `r#${placeholder}`].includes(name)
}

function findUntaken(pattern: Pattern, { parameters }: RustFunction): string | undefined {
  // The fields of such a struct take all placeholders.
  if (parameters.some(({ attributes }) => attributes.includes('step_args'))) return undefined
  return listPlaceholders(pattern).find((name) => !parameters.some((parameter) => takes(parameter, name)))
}

export function findCompileErrors(functions: ReadonlyMap<StepDefinition, RustFunction>): Problem[] {
  return [...functions].flatMap(([{ range, pattern, certainty, external }, step]): Problem[] => {
    const untaken = certainty === 'certain' && !external && findUntaken(pattern, step)
    if (!untaken) return []

    const message = `The test does not compile, because the function has no parameter for {${untaken}}. Add one of that name.`
    return [{ kind: 'loadFailure', range, message }]
  })
}

function compareBlock(block: string, name: string, isWanted: boolean, isGiven: boolean): CallFault | undefined {
  if (isWanted === isGiven) return undefined

  const message = isWanted
    ? `The function wants a ${block} and the step has none, so it fails. Add one, or remove the parameter.`
    : `The function never sees the ${block} of this step. Add a parameter called ${name}.`
  return { kind: 'arguments', message, isTolerated: isGiven }
}

export function prepareCallCheck(target: CallTarget, step: RustFunction | undefined): CallCheck | undefined {
  if (!step) return undefined

  const { parameters, stub } = step
  const placeholders = listPlaceholders(target.definition.pattern)
  const takers = parameters.filter((parameter) => placeholders.some((name) => takes(parameter, name)))
  const others = parameters.filter((parameter) => !takers.includes(parameter))
  const wantsTable = others.some(({ name, attributes }) => name === 'datatable' || attributes.includes('datatable'))
  const wantsDocString = others.some(({ name }) => name === 'docstring')

  // Values are judged only where it makes no difference whether they go by name or by position.
  const isInOrder = takers.every((parameter, index) => takes(parameter, placeholders[index] ?? ''))
  const parse = prepareParsing(isInOrder ? takers : [], prepareCaptures(target))

  return ({ table, docString }, text) => {
    const faults = [
      parse(text),
      compareBlock('table', 'datatable', wantsTable, table !== undefined),
      compareBlock('doc string', 'docstring', wantsDocString, docString !== undefined),
      stub,
    ]
    return faults.find((fault) => fault && !fault.isTolerated) ?? faults.find(Boolean)
  }
}
