import { describeRows } from '../../check/rows.js'
import { callFor } from '../../gherkin/linked-parts.js'
import { interpolate } from '../../gherkin/pickles.js'
import type { StepDefinition } from '../../model/definition.js'
import type { Pickle, Step } from '../../model/feature.js'
import { type RawFinding, related } from '../../model/finding.js'
import type { LinkedCase, LinkedStyle } from '../../model/linked-test.js'
import type { Repair } from '../../model/repair.js'
import { showText } from '../../model/text.js'
import { showPattern } from '../../patterns/compile.js'
import type { Compiled } from '../../patterns/compiled.js'
import { matches } from '../../patterns/watchdog.js'
import { wordingOf } from '../../patterns/wording.js'
import { align, pairBest } from '../../util/align.js'
import { similarity } from '../../util/text.js'

export interface StepComparison {
  drafts: RawFinding[]
  bound: [Step, StepDefinition][]
  reworded: [Step, StepDefinition][]
  unverified: Step[]
  /** How many more steps differ from their call only by a slip. */
  nearlyBound: number
}

export interface StepInput {
  steps: Step[]
  pickles: Pickle[]
  testCase: LinkedCase
  shared: StepDefinition[]
  style: LinkedStyle
  patternOf(definition: StepDefinition): Compiled
}

/** A pattern with parameters gives its function arguments, so only plain text can be reworded. */
function rewording({ pattern: { syntax, source }, range }: StepDefinition, texts: string[]): Repair[] {
  const [to, other] = new Set(texts)
  const isPlain = syntax === 'literal' || (syntax !== 'regex' && !/\{[\w-]+/.test(showText(source)))
  return isPlain && typeof source === 'string' && to !== undefined && other === undefined
    ? [{ kind: 'argument', range, from: source, to }]
    : []
}

export function compareCalls({ steps, pickles, testCase, shared, style, patternOf }: StepInput): StepComparison {
  const calls = testCase.steps
  const isNamed = style === 'named'
  const textsOf = (step: Step): string[] =>
    isNamed || pickles.length === 0 ? [step.text] : pickles.map((pickle) => interpolate(step.text, pickle.example))
  const fits = (step: Step, call: StepDefinition): boolean =>
    (!isNamed || call.keyword === 'Step' || call.keyword === callFor(step)) &&
    textsOf(step).some((text) => matches(patternOf(call), text))
  const likeness = (step: Step, call: StepDefinition): number =>
    Math.max(
      similarity(step.text, showText(call.pattern.source)),
      similarity(textsOf(step)[0] ?? '', wordingOf(call.pattern)),
    )
  const exactness = (step: Step, call: StepDefinition): number =>
    fits(step, call) ? (patternOf(call).doubt ? 1 : 2) + Number(step.text === call.pattern.source) : 0

  const taken = new Set<Step | StepDefinition>()
  const take = (pairs: [Step, StepDefinition][]): [Step, StepDefinition][] =>
    pairs.filter(([step, call]) => !taken.has(step) && !taken.has(call) && taken.add(step).add(call))
  const rest = (): [Step[], StepDefinition[]] => [
    steps.filter((step) => !taken.has(step)),
    calls.filter((call) => !taken.has(call)),
  ]
  const weight = (left: number, right: number): number => {
    const [step, call] = [steps[left] as Step, calls[right] as StepDefinition]
    return fits(step, call) ? 4 * (steps.length + calls.length) : 1 + likeness(step, call)
  }
  const inOrder = align(steps.length, calls.length, weight).map(
    ([left, right]) => [steps[left], calls[right]] as [Step, StepDefinition],
  )
  const bound = take(inOrder.filter(([step, call]) => fits(step, call)))
  const moved = take(pairBest(...rest(), exactness))
  for (const step of rest()[0]) {
    const call = shared.find((each) => fits(step, each))
    if (call && taken.add(step)) bound.push([step, call])
  }
  const reworded = [
    ...take(pairBest(...rest(), (step, call) => (likeness(step, call) >= 0.6 ? likeness(step, call) : 0))),
    ...(testCase.open ? [] : take(inOrder)),
  ]
  const [missing, extra] = rest()

  const about = (step: Step): Pick<RawFinding, 'subject' | 'related'> => ({
    subject: `${step.keyword}${step.text}`,
    related: [related(step.range, 'In the feature')],
  })
  const drafts: RawFinding[] = []
  for (const [step, call] of isNamed || testCase.open ? [] : moved) {
    drafts.push({
      ...about(step),
      rule: 'step-order',
      range: call.range,
      message: `The step "${step.keyword}${step.text}" is out of place: it is step ${steps.indexOf(step) + 1} of the scenario.`,
    })
  }
  for (const [step, call] of reworded) {
    const [text = ''] = textsOf(step)
    const isKeywordOnly = matches(patternOf(call), text)
    const message = isKeywordOnly
      ? `The step "${text}" is ${callFor(step)} in the feature, not ${call.keyword}.`
      : `${showPattern(call.pattern)} does not match the step "${text}".`
    const wording =
      isKeywordOnly || call.pattern.syntax === 'regex' ? {} : { expected: text, actual: showText(call.pattern.source) }
    drafts.push({
      ...about(step),
      ...wording,
      rule: 'step-mismatch',
      range: call.range,
      message,
      cases: [showPattern(call.pattern)],
      repairs: isKeywordOnly ? [] : rewording(call, textsOf(step)),
    })
  }
  for (const [step, call] of isNamed ? [] : [...bound, ...moved]) {
    const failing = pickles.filter((pickle) => !matches(patternOf(call), interpolate(step.text, pickle.example)))
    const texts = failing.map((pickle) => interpolate(step.text, pickle.example))
    const message = `${showPattern(call.pattern)} does not match "${texts[0]}", in ${describeRows(failing)} of the feature.`
    if (failing.length > 0)
      drafts.push({ ...about(step), rule: 'step-mismatch', range: call.range, message, cases: texts })
  }
  const callOf = new Map([...bound, ...moved, ...reworded].filter(([, call]) => calls.includes(call)))
  for (const step of missing) {
    const rule = testCase.open ? 'unverified-step' : 'missing-step'
    const message = testCase.open
      ? `Cannot tell whether the test has the step "${step.text}": it hands its step functions to code that cannot be read. Install the dependencies before the check.`
      : `The test has no step "${step.keyword}${step.text}".`
    const earlier = steps.slice(0, steps.indexOf(step)).findLast((each) => callOf.has(each))
    const after = earlier && callOf.get(earlier)?.range
    const repairs: Repair[] = testCase.open
      ? []
      : [{ kind: 'add-call', testCase, step, scenario: pickles[0]?.scenario, after }]
    drafts.push({
      ...about(step),
      rule,
      range: step.range,
      message,
      related: [related(testCase.range, 'Its test')],
      repairs,
    })
  }
  for (const call of extra.filter(({ certainty }) => certainty === 'certain')) {
    drafts.push({
      rule: 'extra-step',
      range: call.range,
      message: `The step ${showPattern(call.pattern)} is not in the scenario.`,
      subject: showPattern(call.pattern),
    })
  }
  const doubtful = [...bound, ...moved].filter(([, call]) => patternOf(call).doubt ?? patternOf(call).stoppedOn)
  for (const [step, call] of doubtful) {
    const cause = patternOf(call).doubt
      ? 'it is computed when the code runs. Build it from literals and constants'
      : 'it was stopped'
    const message = `Cannot tell whether ${showPattern(call.pattern)} matches "${step.text}": ${cause}.`
    drafts.push({
      ...about(step),
      rule: 'unverified-step',
      range: step.range,
      message,
      related: [related(call.range, 'In the test')],
    })
  }
  return {
    drafts,
    bound: [...bound, ...moved],
    reworded,
    nearlyBound: reworded.filter(([step, call]) => likeness(step, call) >= 0.8).length,
    unverified: [...doubtful.map(([step]) => step), ...(testCase.open ? missing : [])],
  }
}
