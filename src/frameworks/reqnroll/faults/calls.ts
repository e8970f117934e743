import type { Pattern, StepDefinition } from '../../../model/definition.js'
import type { CallFault } from '../../../model/fault.js'
import type { Pickle, Step } from '../../../model/feature.js'
import { showText } from '../../../model/text.js'
import { slotsIn } from '../../../patterns/arguments.js'
import type { Compiled } from '../../../patterns/compiled.js'
import { unique } from '../../../util/collections.js'
import { listSome } from '../../../util/text.js'
import { listCaptures } from '../../shared/captures.js'
import { countAttachments, describeWrongCount } from '../../shared/typed-methods.js'
import type { Edition } from '../edition.js'
import { takesExternalData } from '../gherkin.js'
import { type DotnetType, type Fit, fitTable, fitText } from './conversion.js'

/**
 * Judges whether a method takes the arguments of a step. That also chooses among overloads.
 * See https://github.com/reqnroll/Reqnroll/blob/v3.3.3/Reqnroll/Infrastructure/MatchArgumentCalculator.cs
 */

/** What the project has changed about the runner's conversions. */
export interface Conversions {
  /** The names of the types that its transformations return. */
  transformed: ReadonlySet<string>
  /** A plugin or glue that is not read may convert anything. */
  isOpen: boolean
}

export type Judgement = CallFault | 'yes' | 'maybe'
export type Judge = (step: Step, text: string, pickle: Pickle) => Judgement

/** Gives the values that a text hands over, or nothing if even their number is open. A value that is open is undefined. */
type ValueReader = (text: string) => (string | undefined)[] | undefined

/** These match here just what they match in the runner. The others are taken to match more. */
const EXACT_SLOT = /^\{(int|long|byte|word|string|)\}$/

/** .NET numbers the groups with a name after the others. SpecFlow 3 hands over an empty text for one that did not match. */
function readGroups(pattern: Pattern, compiled: Compiled, edition: Edition): ValueReader {
  const all = listCaptures(compiled)
  const named = all.filter(({ name }) => name !== undefined)
  const captures = [...all.filter(({ name }) => name === undefined), ...named]

  const isRenumbered =
    unique(named.map(({ name }) => name)).length < named.length ||
    /\(\?([a-z-]*n|[<']\d)/.test(showText(pattern.source))
  if (isRenumbered) return () => undefined
  if (captures.length === 0) return () => []

  return (text) => {
    const match = compiled.regex.exec(text)
    if (!match) return undefined

    const missing = captures.filter(({ number }) => match[number] === undefined)
    if (missing.length > 0 && edition.passesUnmatchedGroups !== false)
      return edition.passesUnmatchedGroups
        ? captures.map(({ number, mayBeLost }) => match[number] ?? (mayBeLost ? undefined : ''))
        : undefined
    if (missing.some(({ mayBeLost }) => mayBeLost)) return undefined
    return captures.flatMap(({ number }) => match[number] ?? [])
  }
}

function readSlots(pattern: Pattern, compiled: Compiled): ValueReader {
  const slots = slotsIn(pattern).map(({ written }) => written)
  const captures = slots.length > 0 ? listCaptures(compiled).filter(({ isOuter }) => isOuter) : []
  if (slots.length === 0 || captures.length !== slots.length || !slots.every((slot) => EXACT_SLOT.test(slot)))
    return () => slots.map(() => undefined)

  return (text) => {
    const match = compiled.regex.exec(text)
    return captures.map(({ number }, index) =>
      slots[index] === '{string}' ? match?.[number]?.slice(1, -1) : match?.[number],
    )
  }
}

function describeMisfit(value: string | undefined, type: DotnetType, { name }: Edition): CallFault {
  const cure = type.members
    ? `Write one of ${listSome(type.members)}.`
    : `Change the ${value === undefined ? '' : 'value or the '}type of the parameter, or add a [StepArgumentTransformation].`
  const given = value === undefined ? 'a table' : `"${value}"`
  return {
    kind: 'conversion',
    message: `${name} cannot convert ${given} to ${type.written}, so it would fail the step. ${cure}`,
  }
}

export function prepareJudge(
  { pattern }: StepDefinition,
  compiled: Compiled,
  types: DotnetType[],
  { edition, conversions }: { edition: Edition; conversions: Conversions },
): Judge {
  // The regex for a method's name is only close to the runner's.
  if (compiled.doubt || compiled.invalid || pattern.flags || edition.replacesMatching) return () => 'maybe'

  const readValues = pattern.syntax === 'regex' ? readGroups(pattern, compiled, edition) : readSlots(pattern, compiled)
  const mayBeTransformed = ({ name }: DotnetType): boolean => conversions.isOpen || conversions.transformed.has(name)

  return (step, text, pickle) => {
    const values = readValues(text)
    if (!values) return 'maybe'
    if (values.length + countAttachments(step) !== types.length)
      return describeWrongCount(edition.name, types.length, values.length, step)

    // A placeholder that is still there, or in a doc string, is filled later.
    const isUnfilled = (value: string): boolean =>
      value.includes('<') && (value === step.docString || takesExternalData(pickle.tags))
    const texts = step.docString === undefined ? values : [...values, step.docString]
    const fits = types.map((type, index): Fit => {
      const value = texts[index]
      if (index === texts.length) return fitTable(type)
      return value === undefined || (isUnfilled(value) && type.name !== 'String') ? 'maybe' : fitText(value, type)
    })

    const misfit = types.findIndex((type, index) => fits[index] === 'no' && !mayBeTransformed(type))
    const type = types[misfit]
    if (type) return describeMisfit(texts[misfit], type, edition)
    return fits.every((fit) => fit === 'yes') ? 'yes' : 'maybe'
  }
}
