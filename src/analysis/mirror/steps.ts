import { backgroundOf, interpolate } from '../../gherkin/pickles.js'
import { type Spelling, spell, spellingsOf, spells } from '../../gherkin/spellings.js'
import type { Pickle, Step, StepKind } from '../../model/feature.js'
import type { TestStep } from '../../model/test.js'
import { align, pairBest } from '../../util/align.js'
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

const writtenCache = new WeakMap<TestStep[], Written[]>()

function parse(steps: TestStep[], language: string): Written[] {
  let kind: StepKind = 'unknown'
  const written =
    writtenCache.get(steps) ??
    steps.map((step) => {
      const spellings = spellingsOf(step.text, language)
      const role = spellings[0]?.role
      if (role && role !== 'and' && role !== 'but') kind = role
      return { step, spellings, kind }
    })
  writtenCache.set(steps, written)
  return written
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

/** The share of steps that a scenario and a test have in common, from 0 to 1; undefined where either has none. */
export function sharedSteps(expected: Expected[], steps: TestStep[] | undefined, language: string): number | undefined {
  const required = expected.filter(({ optional }) => !optional)
  if (!steps?.length || required.length === 0) return undefined
  const written = parse(steps, language)
  const found = required.filter((each) => written.some((other) => agrees(each, other, language))).length
  const known = written.filter((other) => expected.some((each) => agrees(each, other, language))).length
  return (found + known) / (required.length + written.length)
}

/** The fewest edits that explain how a test's steps differ from a scenario's. */
export function compareSteps(expected: Expected[], steps: TestStep[], language: string): StepDifference[] {
  const required = expected.filter(({ optional }) => !optional)
  // Most tests spell their steps just as they should, which needs no closer look.
  const isSpelled = ({ step, text }: Expected, index: number): boolean =>
    [false, true].some((long) => spell(step, text, language, long) === steps[index]?.text)
  if (required.length === steps.length && required.every(isSpelled)) return []
  const written = parse(steps, language)
  if (
    required.length === written.length &&
    required.every((each, index) => agrees(each, written[index] as Written, language))
  )
    return []

  // Agreement counts for more than any number of rewordings, which then fill the places between.
  const heavy = 4 * (expected.length + written.length)
  const weight = (left: number, right: number): number => {
    const [each, other] = [expected[left] as Expected, written[right] as Written]
    if (agrees(each, other, language)) return each.optional ? heavy : heavy + 2
    return each.optional ? Number(likeness(each, other) >= NEAR) / 2 : 1 + likeness(each, other)
  }
  const pairs = align(expected.length, written.length, weight).map(
    ([left, right]) => [expected[left], written[right]] as [Expected, Written],
  )
  const same = pairs.filter(([each, other]) => agrees(each, other, language))
  const taken = new Set<Expected | Written>(same.flat())
  const rest = (): [Expected[], Written[]] => [
    expected.filter((each) => !taken.has(each)),
    written.filter((other) => !taken.has(other)),
  ]
  const take = (found: [Expected, Written][]): [Expected, Written][] =>
    found.filter(([each, other]) => !taken.has(each) && !taken.has(other) && taken.add(each).add(other))

  const moved = take(pairBest(...rest(), (each, other) => Number(agrees(each, other, language))))
  const reworded = [
    ...take(pairs.filter(([each, other]) => likeness(each, other) >= NEAR)),
    ...take(
      pairBest(...rest(), (each, other) =>
        !each.optional && likeness(each, other) >= NEAR ? likeness(each, other) : 0,
      ),
    ),
    ...take(pairs),
  ]
  const partnerOf = new Map([...same, ...reworded])
  const before = (each: Expected): Expected[] => expected.slice(0, expected.indexOf(each))
  const [missing, extra] = rest()
  const isLong = ({ spellings }: Written): boolean => spellings.some(({ continues }) => continues)
  return [
    ...moved.map(([each, other]) => ({
      kind: 'moved' as const,
      expected: each,
      actual: other.step,
      after: before(each).findLast((one) => taken.has(one)),
    })),
    ...reworded.map(([each, other]) => ({
      kind: 'reworded' as const,
      expected: each,
      actual: other.step,
      wanted: spell(each.step, each.text, language, isLong(other)),
      long: isLong(other),
    })),
    ...missing.flatMap((each) =>
      each.optional
        ? []
        : [
            {
              kind: 'missing' as const,
              long: written.some(isLong),
              expected: each,
              after: partnerOf.get(before(each).findLast((one) => partnerOf.has(one)) as Expected)?.step,
            },
          ],
    ),
    ...extra.map((other) => ({ kind: 'extra' as const, actual: other.step, position: written.indexOf(other) })),
  ]
}

/** The comment of a test that stands for one step. Where steps repeat, they are taken in order. */
export function commentFor(
  step: Step,
  expected: Expected[],
  steps: TestStep[],
  language: string,
): { agreeing?: TestStep; reworded?: TestStep } {
  const own = expected.find((each) => each.step === step)
  const difference = compareSteps(expected, steps, language).find(
    (each) => each.kind !== 'extra' && each.expected === own,
  )
  if (!own || difference?.kind === 'missing') return {}
  if (difference) return difference.kind === 'moved' ? { agreeing: difference.actual } : { reworded: difference.actual }
  const alike = parse(steps, language).filter((other) => agrees(own, other, language))
  const later = expected.slice(expected.indexOf(own)).filter((each) => alike[0] && agrees(each, alike[0], language))
  return { agreeing: alike.at(-later.length)?.step }
}
