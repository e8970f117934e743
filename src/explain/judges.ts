import type { Binder } from '../analysis/bindings/binder.js'
import { findNearMiss } from '../analysis/bindings/near-misses.js'
import { type BoundScope, bindInScope } from '../analysis/bindings/scope.js'
import { commentFor, expectedSteps } from '../analysis/mirror/steps.js'
import type { StepCall, SuiteResult } from '../analysis/results.js'
import type { StepDefinition } from '../model/definition.js'
import type { ExplainedDefinition, ExplainedStep } from '../model/explanation.js'
import type { Pickle, Step } from '../model/feature.js'
import type { TestStep } from '../model/test.js'
import { argumentsOf } from '../patterns/arguments.js'
import { methodFor } from '../patterns/method-name.js'
import { whyNoMatch } from '../patterns/mismatch.js'
import { explainRefusal } from '../patterns/near-misses/index.js'
import { watched } from '../patterns/watchdog.js'
import { toList } from '../util/collections.js'
import { normalizeWhitespace } from '../util/text.js'
import { explainArguments, explainDefinition } from './targets.js'

/** What each style of suite makes of a step. */

export type Judgement = Pick<ExplainedStep, 'verdict' | 'definitions' | 'nearest'>

export interface Occurrence {
  pickle: Pickle
  step: Step
  text: string
}

/** Finds a definition that only other features are run with. */
function elsewhere(text: string, binder: Binder, all: Iterable<Binder>): ReturnType<Binder['outOfReach']> {
  for (const other of all) {
    const [definition] = other === binder ? [] : other.matching(text)
    if (definition) return { definition, reason: 'it is not loaded for this feature' }
  }
  return undefined
}

function nearestIn(binder: Binder, { step, text }: Occurrence, all: Iterable<Binder>): Judgement['nearest'] {
  const miss = binder.outOfReach(text) ?? elsewhere(text, binder, all)
  const whyNot = (definition: StepDefinition): string => {
    const flaw = binder.flawOf(definition)
    if (flaw) return `The runner would refuse it. ${flaw}`
    if (definition.pattern.syntax === 'method') return `The step's words spell ${methodFor(step, text, false).name}.`
    const { regex, stoppedOn } = binder.patternOf(definition)
    if (stoppedOn !== undefined) return 'It backtracks so badly that it was stopped.'
    return regex.test(binder.subjectOf(text))
      ? 'It fits, but does not apply to this step.'
      : watched(binder.patternOf(definition), text, () => whyNoMatch(definition.pattern, regex, binder.subjectOf(text)))
  }

  const nearMiss = miss ? undefined : findNearMiss(step, text, binder)
  const others = binder.nearest(text).filter(({ item }) => item !== (miss ?? nearMiss)?.definition)
  return [
    ...(nearMiss ? [{ ...explainDefinition(nearMiss.definition), reason: nearMiss.reason }] : []),
    ...(miss ? [{ ...explainDefinition(miss.definition), reason: `It fits, but ${miss.reason}.` }] : []),
    ...others.map(({ item }) => ({ ...explainDefinition(item), reason: whyNot(item) })),
  ]
}

export function judgeBinding(scope: BoundScope, occurrence: Occurrence, binders: Iterable<Binder>): Judgement {
  const { binder } = scope
  const { pickle, step, text } = occurrence
  const { kind, definitions } = bindInScope(scope, text, step, pickle)
  const withArguments = (definition: StepDefinition): Judgement['definitions'][number] => {
    const compiled = binder.patternOf(definition)
    if (compiled.stoppedOn !== undefined) return { ...explainDefinition(definition), arguments: [] }
    const subject =
      definition.pattern.syntax === 'method'
        ? text
        : ([binder.subjectOf(text), binder.rules.otherText?.(text, step)].find(
            (candidate) => candidate !== undefined && compiled.regex.test(candidate),
          ) ?? text)
    const found = compiled.doubt ? [] : binder.argumentsFor(definition, subject)
    return { ...explainDefinition(definition), arguments: explainArguments(found, step, pickle) }
  }

  if (kind !== 'blocked')
    return {
      verdict: kind,
      definitions: definitions.map(withArguments),
      nearest: kind === 'undefined' ? nearestIn(binder, occurrence, binders) : [],
    }

  const reasonFor = (definition: StepDefinition): string => {
    const flaw = binder.flawOf(definition)
    const sentences = flaw ? [flaw, ...toList(explainRefusal(definition.pattern, binder))] : ['It is defined twice.']
    return `The runner would refuse it. ${sentences.join(' ')}`
  }
  return {
    verdict: 'undefined',
    definitions: [],
    nearest: definitions.map((definition) => ({ ...explainDefinition(definition), reason: reasonFor(definition) })),
  }
}

function unbound({ unverifiedSteps }: SuiteResult, step: Step, nearest: Judgement['nearest'] = []): Judgement {
  return { verdict: unverifiedSteps.has(step) ? 'unverified' : 'undefined', definitions: [], nearest }
}

/** Judges a step of a test that names its steps in calls. */
export function judgeCall(result: SuiteResult, { pickle, step, text }: Occurrence): Judgement {
  const links = result.calls.filter(
    (link) => link.step === step && link.scenarios.includes(pickle.scenario) && link.compiled.stoppedOn === undefined,
  )
  const subjectOf = ({ compiled }: StepCall): string | undefined =>
    [text, step.text].find((subject) => compiled.regex.test(subject))
  const bound = links.filter((link) => link.isBound && subjectOf(link) !== undefined)

  if (bound.length === 0) {
    const reasonFor = (link: StepCall): string =>
      subjectOf(link) === undefined
        ? whyNoMatch(link.call.pattern, link.compiled.regex, text)
        : `It fits, but is ${link.call.keyword}.`
    return unbound(
      result,
      step,
      links.map((link) => ({ ...explainDefinition(link.call), reason: reasonFor(link) })),
    )
  }
  return {
    verdict: result.unverifiedSteps.has(step) ? 'unverified' : 'bound',
    definitions: bound.map((link) => ({
      ...explainDefinition(link.call),
      arguments: explainArguments(argumentsOf(link.call.pattern, link.compiled, subjectOf(link) ?? text), step, pickle),
    })),
    nearest: [],
  }
}

/** A Background step may be left to a hook, so its test need have no comment for it. */
export function judgeComment(result: SuiteResult, { pickle, step }: Occurrence): Judgement {
  const test = result.scenarios
    .get(pickle.scenario)
    ?.tests.find(({ pickles }) => pickles.some(({ example }) => example?.row === pickle.example?.row))
  const { agreeing, reworded } = commentFor(
    step,
    expectedSteps(pickle, false),
    test?.testCase.steps ?? [],
    pickle.feature.language,
  )
  const target = ({ range, text }: TestStep): ExplainedDefinition => ({
    ...range,
    pattern: normalizeWhitespace(text),
    syntax: 'comment',
  })

  if (agreeing) return { verdict: 'bound', definitions: [{ ...target(agreeing), arguments: [] }], nearest: [] }
  if (reworded) return unbound(result, step, [{ ...target(reworded), reason: 'It is worded differently.' }])
  return test?.testCase.steps && !pickle.scenario.steps.includes(step)
    ? { verdict: 'unverified', definitions: [], nearest: [] }
    : unbound(result, step)
}
