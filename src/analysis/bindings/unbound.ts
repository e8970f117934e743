import type { Loading } from '../../frameworks/framework.js'
import { snippetInput } from '../../frameworks/shared/codegen/snippets.js'
import type { Pickle, Step } from '../../model/feature.js'
import { unique } from '../../util/collections.js'
import type { Binder, Verdict } from './binder.js'
import { findNearMiss } from './near-misses.js'
import type { Advice, BindingObservation, UnboundStep, Uncertainty } from './observations.js'
import { correctTypo, correctUnseen } from './typos.js'

/** Below this likeness, the nearest definition has too little in common with a step to help. */
export const WORTH_SHOWING = 0.45

/** A longer step is mostly data, for which a snippet or a near miss is no help. */
export const MAX_ADVISED_LENGTH = 2000

/** One time that a step line runs and does not bind. */
export interface Occurrence {
  pickle: Pickle
  text: string
  verdict: Verdict
}

export type Occurrences = [Occurrence, ...Occurrence[]]

/** A step line that nothing loaded matches, before the verdict table has decided on it. */
export interface UnmatchedStep {
  step: Step
  occurrences: Occurrences
  binder: Binder
  loading?: Loading
}

export function adviseOn(
  step: Step,
  occurrences: Occurrences,
  binder: Binder,
  testFiles: string[],
): Advice | undefined {
  const [{ text }] = occurrences
  if (text.length > MAX_ADVISED_LENGTH) return undefined

  const { glue } = binder
  const input = { ...snippetInput(step, text, binder.types), files: testFiles, definitions: glue.definitions }
  const snippet = binder.rules.snippet(input).code
  const outOfReach = binder.outOfReach(text)
  if (outOfReach) return { snippet, glue, outOfReach }

  const [nearest] = binder.nearest(text)
  const correction =
    correctUnseen(step, occurrences, binder) ?? (nearest && correctTypo(step, occurrences, nearest.item, binder))
  const nearMiss = correction?.unseen ? undefined : findNearMiss(step, text, binder)
  if (nearMiss) return { snippet, glue, nearMiss, nearest: nearMiss.definition }

  return { snippet, glue, correction, nearest: nearest && nearest.score >= WORTH_SHOWING ? nearest.item : undefined }
}

export function canRecord({ rules }: Binder): boolean {
  return rules.messages !== undefined
}

export function findUncertainty(verdict: Verdict, binder: Binder): Uncertainty {
  const { unreadSource, doubt } = verdict.kind === 'unverified' ? verdict : {}
  if (unreadSource) return { cause: 'unread', unreadSource }

  const [definition] = verdict.definitions
  if (doubt !== undefined || !definition) return { cause: 'runner', explanation: doubt ?? '' }
  const compiled = binder.patternOf(definition)
  const isStopped = compiled.stoppedOn !== undefined
  return { cause: 'definition', definition, doubt: compiled.doubt, isStopped, canRecord: canRecord(binder) }
}

export function describeUnbound(step: Step, occurrences: Occurrences): UnboundStep {
  const [{ pickle, text }] = occurrences
  const isOwn = pickle.scenario.steps.includes(step)
  return {
    feature: pickle.feature,
    scenario: isOwn ? pickle.scenario : undefined,
    step,
    texts: unique(occurrences.map((occurrence) => occurrence.text)) as UnboundStep['texts'],
    rows: isOwn && text !== step.text ? occurrences.map((occurrence) => occurrence.pickle) : [],
  }
}

/** Describes a step line that several definitions match, or only some that are in doubt. */
export function observeCandidates(step: Step, occurrences: Occurrences, binder: Binder): BindingObservation {
  const [{ verdict }] = occurrences
  const unbound = describeUnbound(step, occurrences)
  if (verdict.kind !== 'ambiguous')
    return {
      kind: 'undecidedStep',
      ...unbound,
      uncertainty: findUncertainty(verdict, binder),
      candidates: verdict.definitions,
    }

  const definitions = unique(occurrences.flatMap((occurrence) => occurrence.verdict.definitions))
  return { kind: 'stepWithSeveralDefinitions', ...unbound, definitions }
}
