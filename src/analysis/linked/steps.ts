import { callFor } from '../../gherkin/linked-parts.js'
import { interpolate } from '../../gherkin/pickles.js'
import type { StepDefinition } from '../../model/definition.js'
import type { Pickle, Step } from '../../model/feature.js'
import type { LinkedCase, LinkedStyle } from '../../model/linked-test.js'
import type { Repair } from '../../model/repair.js'
import { showText } from '../../model/text.js'
import type { Compiled } from '../../patterns/compiled.js'
import { matches } from '../../patterns/watchdog.js'
import { wordingOf } from '../../patterns/wording.js'
import { alignItems, PairPool } from '../../util/align.js'
import { similarity } from '../../util/text.js'
import type { CallDifference } from './observations.js'

/** A call that is this alike is taken for a rewording of a step, wherever it stands. */
const REWORDED_LIKENESS = 0.6
/** A call that is this alike differs from its step only by a slip. */
const SLIP_LIKENESS = 0.8

type CallPair = [Step, StepDefinition]

export interface CallComparison {
  differences: CallDifference[]
  bound: CallPair[]
  reworded: CallPair[]
  /** How many more steps differ from their call only by a slip. */
  nearlyBound: number
}

export interface CallInput {
  steps: Step[]
  pickles: readonly Pickle[]
  testCase: LinkedCase
  shared: StepDefinition[]
  style: LinkedStyle
  patternOf(definition: StepDefinition): Compiled
}

interface CallPairing {
  inOrder: CallPair[]
  moved: CallPair[]
  reworded: CallPair[]
  missing: Step[]
  extra: StepDefinition[]
}

function textsOf(step: Step, { style, pickles }: CallInput): string[] {
  return style === 'named' || pickles.length === 0
    ? [step.text]
    : pickles.map(({ example }) => interpolate(step.text, example))
}

function likenessOf(step: Step, call: StepDefinition, input: CallInput): number {
  const [text = ''] = textsOf(step, input)
  return Math.max(similarity(step.text, showText(call.pattern.source)), similarity(text, wordingOf(call.pattern)))
}

function pairCalls(input: CallInput): CallPairing {
  const { steps, testCase, shared, style, patternOf } = input
  const calls = testCase.steps
  const fits = (step: Step, call: StepDefinition): boolean =>
    (style !== 'named' || call.keyword === 'Step' || call.keyword === callFor(step)) &&
    textsOf(step, input).some((text) => matches(patternOf(call), text))
  const exactness = (step: Step, call: StepDefinition): number => {
    if (!fits(step, call)) return 0
    return (patternOf(call).doubt ? 1 : 2) + Number(step.text === call.pattern.source)
  }
  const nearness = (step: Step, call: StepDefinition): number => {
    const likeness = likenessOf(step, call, input)
    return likeness >= REWORDED_LIKENESS ? likeness : 0
  }

  // One call that fits counts for more than any number of rewordings, which then fill the places between.
  const weightOfFit = 4 * (steps.length + calls.length)
  const aligned = alignItems(steps, calls, (step, call) =>
    fits(step, call) ? weightOfFit : 1 + likenessOf(step, call, input),
  )

  const pool = new PairPool(steps, calls)
  const inOrder = pool.take(aligned.filter(([step, call]) => fits(step, call)))
  const moved = pool.takeBest(exactness)
  for (const step of pool.lefts()) {
    const call = shared.find((definition) => fits(step, definition))
    if (!call) continue
    pool.remove(step)
    inOrder.push([step, call])
  }
  const reworded = [...pool.takeBest(nearness), ...(testCase.open ? [] : pool.take(aligned))]
  return { inOrder, moved, reworded, missing: pool.lefts(), extra: pool.rights() }
}

/** A pattern with parameters gives its function arguments, so only plain text can be reworded. */
function planRewording({ pattern: { syntax, source }, range }: StepDefinition, texts: string[]): Repair[] {
  const [to, other] = new Set(texts)
  const isPlain = syntax === 'literal' || (syntax !== 'regex' && !/\{[\w-]+/.test(showText(source)))
  if (!isPlain || typeof source !== 'string' || to === undefined || other !== undefined) return []
  return [{ kind: 'argument', range, from: source, to }]
}

function describeReworded([step, call]: CallPair, input: CallInput): CallDifference {
  const texts = textsOf(step, input)
  const [text = ''] = texts
  if (matches(input.patternOf(call), text)) return { kind: 'otherKeyword', step, call, text }
  return { kind: 'reworded', step, call, text, repairs: planRewording(call, texts) }
}

function describeMissing(step: Step, paired: CallPair[], { steps, testCase, pickles }: CallInput): CallDifference {
  if (testCase.open) return { kind: 'possiblyMissing', step }

  const ownCalls = new Map(paired.filter(([, call]) => testCase.steps.includes(call)))
  const earlier = steps.slice(0, steps.indexOf(step)).findLast((other) => ownCalls.has(other))
  const after = earlier && ownCalls.get(earlier)?.range
  return {
    kind: 'missing',
    step,
    repairs: [{ kind: 'add-call', testCase, step, scenario: pickles[0]?.scenario, after }],
  }
}

function findFailingRows([step, call]: CallPair, { pickles, patternOf }: CallInput): CallDifference[] {
  const rows = pickles.filter(({ example }) => !matches(patternOf(call), interpolate(step.text, example)))
  return rows.length > 0 ? [{ kind: 'failsRows', step, call, rows }] : []
}

function findUndecided([step, call]: CallPair, { patternOf }: CallInput): CallDifference[] {
  const { doubt, stoppedOn } = patternOf(call)
  return doubt || stoppedOn ? [{ kind: 'undecided', step, call, isComputed: doubt !== undefined }] : []
}

export function compareCalls(input: CallInput): CallComparison {
  const { inOrder, moved, reworded, missing, extra } = pairCalls(input)
  const bound = [...inOrder, ...moved]
  const isPositional = input.style === 'positional'
  const outOfPlace = isPositional && !input.testCase.open ? moved : []

  const differences = [
    ...outOfPlace.map(([step, call]): CallDifference => ({ kind: 'moved', step, call })),
    ...reworded.map((pair) => describeReworded(pair, input)),
    ...(isPositional ? bound.flatMap((pair) => findFailingRows(pair, input)) : []),
    ...missing.map((step) => describeMissing(step, [...bound, ...reworded], input)),
    ...extra
      .filter(({ certainty }) => certainty === 'certain')
      .map((call): CallDifference => ({ kind: 'extra', call })),
    ...bound.flatMap((pair) => findUndecided(pair, input)),
  ]
  const nearlyBound = reworded.filter(([step, call]) => likenessOf(step, call, input) >= SLIP_LIKENESS).length
  return { differences, bound, reworded, nearlyBound }
}
