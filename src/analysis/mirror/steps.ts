import { backgroundOf, interpolate } from '../../gherkin/pickles.js'
import { type Spelling, spell, spellingsOf, spells } from '../../gherkin/spellings.js'
import type { Pickle, Step, StepKind } from '../../model/feature.js'
import type { TestStep } from '../../model/test.js'
import { alignItems, PairPool } from '../../util/align.js'
import { getOrAdd } from '../../util/collections.js'
import { normalizeWhitespace, similarity } from '../../util/text.js'

/** Steps that are not in the same place are one step, reworded, only if they are this alike. */
const NEAR = 0.75

export interface Expected {
  step: Step
  /** As the test should have it. */
  text: string
  /** Background steps may be left out. */
  optional: boolean
}

interface Written {
  step: TestStep
  spellings: Spelling[]
  /** What an And would continue here. */
  kind: StepKind
}

export type StepDifference =
  | { kind: 'missing'; expected: Expected; after?: TestStep; long: boolean }
  | { kind: 'extra'; actual: TestStep; position: number }
  | { kind: 'reworded'; expected: Expected; actual: TestStep; wanted: string; long: boolean }
  | { kind: 'moved'; expected: Expected; actual: TestStep; after?: Expected }

/** With `whole`, the test stands for every row, so the placeholders stay. */
export function expectedSteps(pickle: Pickle, whole: boolean): Expected[] {
  const { feature, scenario } = pickle
  return [
    ...backgroundOf(feature, scenario).map((step) => ({ step, text: normalizeWhitespace(step.text), optional: true })),
    ...scenario.steps.map((step) => ({
      step,
      text: normalizeWhitespace(whole ? step.text : interpolate(step.text, pickle.example)),
      optional: false,
    })),
  ]
}

function parse(steps: TestStep[], language: string): Written[] {
  let kind: StepKind = 'unknown'
  return steps.map((step) => {
    const spellings = spellingsOf(step.text, language)
    const role = spellings[0]?.role
    if (role && role !== 'and' && role !== 'but') kind = role
    return { step, spellings, kind }
  })
}

/** Pairing compares one test with many scenarios. An entry goes when its test does. */
const parsedSteps = new WeakMap<TestStep[], Written[]>()

function parseOnce(steps: TestStep[], language: string): Written[] {
  return getOrAdd(parsedSteps, steps, () => parse(steps, language))
}

/** A test of one row may keep the placeholders, as a test in a loop has to. */
function agrees({ step, text }: Expected, { spellings, kind }: Written, language: string): boolean {
  return (
    spells(spellings, kind, step, text, language) ||
    (step.text.includes('<') && spells(spellings, kind, step, normalizeWhitespace(step.text), language))
  )
}

function likeness({ text }: Expected, { step, spellings }: Written): number {
  const readings = spellings.flatMap(({ rest, continues }) => (continues ? [rest, continues.rest] : [rest]))
  return Math.max(...[...readings, step.text].map((reading) => similarity(text, reading)))
}

/** Gives the share of steps that a scenario and a test have in common, from 0 to 1, or undefined if either has none. */
export function sharedSteps(expected: Expected[], steps: TestStep[] | undefined, language: string): number | undefined {
  const required = expected.filter(({ optional }) => !optional)
  if (!steps?.length || required.length === 0) return undefined
  const written = parseOnce(steps, language)
  const found = required.filter((wanted) => written.some((other) => agrees(wanted, other, language))).length
  const known = written.filter((other) => expected.some((wanted) => agrees(wanted, other, language))).length
  return (found + known) / (required.length + written.length)
}

function areSame(expected: Expected[], steps: TestStep[], language: string): boolean {
  const required = expected.filter(({ optional }) => !optional)
  if (required.length !== steps.length) return false

  // Most tests spell their steps just as they should, which needs no closer look.
  const isSpelled = ({ step, text }: Expected, index: number): boolean =>
    [false, true].some((long) => spell(step, text, language, long) === steps[index]?.text)
  if (required.every(isSpelled)) return true

  const written = parseOnce(steps, language)
  return required.every((wanted, index) => agrees(wanted, written[index] as Written, language))
}

function isLong({ spellings }: Written): boolean {
  return spellings.some(({ continues }) => continues)
}

/** Finds the fewest edits that explain how a test's steps differ from a scenario's. */
export function compareSteps(expected: Expected[], steps: TestStep[], language: string): StepDifference[] {
  if (areSame(expected, steps, language)) return []
  const written = parseOnce(steps, language)
  const isNear = (wanted: Expected, found: Written): boolean => likeness(wanted, found) >= NEAR

  // Agreement counts for more than any number of rewordings, which then fill the places between.
  const heavy = 4 * (expected.length + written.length)
  const aligned = alignItems(expected, written, (wanted, found) => {
    if (agrees(wanted, found, language)) return wanted.optional ? heavy : heavy + 2
    return wanted.optional ? Number(isNear(wanted, found)) / 2 : 1 + likeness(wanted, found)
  })

  const pool = new PairPool(expected, written)
  const same = pool.take(aligned.filter(([wanted, found]) => agrees(wanted, found, language)))
  const moved = pool.takeBest((wanted, found) => Number(agrees(wanted, found, language)))
  const reworded = [
    ...pool.take(aligned.filter(([wanted, found]) => isNear(wanted, found))),
    ...pool.takeBest((wanted, found) => (!wanted.optional && isNear(wanted, found) ? likeness(wanted, found) : 0)),
    ...pool.take(aligned),
  ]

  const partners = new Map([...same, ...reworded])
  const stepsBefore = (wanted: Expected): Expected[] => expected.slice(0, expected.indexOf(wanted))
  const differences: StepDifference[] = []
  for (const [wanted, { step: actual }] of moved)
    differences.push({
      kind: 'moved',
      expected: wanted,
      actual,
      after: stepsBefore(wanted).findLast((other) => pool.isTaken(other)),
    })

  for (const [wanted, found] of reworded) {
    const long = isLong(found)
    differences.push({
      kind: 'reworded',
      expected: wanted,
      actual: found.step,
      wanted: spell(wanted.step, wanted.text, language, long),
      long,
    })
  }

  for (const wanted of pool.lefts().filter(({ optional }) => !optional)) {
    const earlier = stepsBefore(wanted).findLast((other) => partners.has(other))
    differences.push({
      kind: 'missing',
      expected: wanted,
      after: earlier && partners.get(earlier)?.step,
      long: written.some(isLong),
    })
  }

  for (const found of pool.rights())
    differences.push({ kind: 'extra', actual: found.step, position: written.indexOf(found) })
  return differences
}

/** Finds the comment of a test that stands for one step. Where steps repeat, they are taken in order. */
export function commentFor(
  step: Step,
  expected: Expected[],
  steps: TestStep[],
  language: string,
): { agreeing?: TestStep; reworded?: TestStep } {
  const own = expected.find((wanted) => wanted.step === step)
  const difference = compareSteps(expected, steps, language).find(
    (wanted) => wanted.kind !== 'extra' && wanted.expected === own,
  )
  if (!own || difference?.kind === 'missing') return {}
  if (difference) return difference.kind === 'moved' ? { agreeing: difference.actual } : { reworded: difference.actual }
  const alike = parseOnce(steps, language).filter((other) => agrees(own, other, language))
  const later = expected.slice(expected.indexOf(own)).filter((wanted) => alike[0] && agrees(wanted, alike[0], language))
  return { agreeing: alike.at(-later.length)?.step }
}
