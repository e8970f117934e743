import type { StepDefinition } from '../../model/definition.js'
import { getOrAdd, groupBy, toList, unique } from '../../util/collections.js'
import type { Advice, BindingObservation } from '../bindings/observations.js'
import { correctTypo, correctUnseen } from '../bindings/typos.js'
import type { Occurrence, Occurrences, UnmatchedStep } from '../bindings/unbound.js'
import { adviseOn, canRecord, describeUnbound, findUncertainty, MAX_ADVISED_LENGTH } from '../bindings/unbound.js'
import type { PartialResult } from '../results.js'
import { verdictsFor } from '../results.js'
import type { Survey } from './survey.js'
import type { Evidence, Ruling } from './table.js'
import { rule } from './table.js'

/** Puts each step that nothing loaded matches to the verdict table, and records what that rules. */

/** A definition this close to an undefined step is unused because of the same typo. */
const TYPO_LIKENESS = 0.85

/** A line is reported once, by the rows that fare worst. */
const WORST_FIRST = ['error', 'warning', 'unverified'] as const

/** What the base of a change knows about the steps of a suite. */
export interface Witness {
  /** Gives the definition that a step had there, unless the dependencies have changed. */
  findLost(unmatched: UnmatchedStep, occurrence: Occurrence): StepDefinition | undefined
  knowsWording(text: string): boolean
}

function findCorrection({ step, occurrences, binder }: UnmatchedStep, text: string): Advice['correction'] {
  const [nearest] = text.length > MAX_ADVISED_LENGTH ? [] : binder.nearest(text)
  if (!nearest) return undefined
  return correctUnseen(step, occurrences, binder) ?? correctTypo(step, occurrences, nearest.item, binder)
}

function gatherEvidence(
  unmatched: UnmatchedStep,
  occurrence: Occurrence,
  survey: Survey | undefined,
  witness: Witness | undefined,
): Evidence {
  const { text, verdict } = occurrence
  const { nearby, unexplained } = survey?.leads.get(unmatched)?.get(text) ?? {}
  return {
    lost: witness?.findLost(unmatched, occurrence),
    isSuiteMisread: survey?.misreading !== undefined,
    nearby,
    unexplained,
    doubt: verdict.kind === 'unverified' ? findUncertainty(verdict, unmatched.binder) : undefined,
    findCorrection: () => findCorrection(unmatched, text),
    isNewWording: witness !== undefined && !witness.knowsWording(text),
  }
}

function observe(
  { step, binder, loading }: UnmatchedStep,
  occurrences: Occurrences,
  ruling: Ruling,
  testFiles: string[],
): BindingObservation | undefined {
  const unbound = describeUnbound(step, occurrences)
  if (ruling.verdict === 'warning')
    return { kind: 'suspectStep', ...unbound, uncertainty: ruling.doubt, correction: ruling.correction }
  if (ruling.verdict === 'unverified') {
    const uncertainty = ruling.doubt && { ...ruling.doubt, canRecord: canRecord(binder) }
    return uncertainty && { kind: 'undecidedStep', ...unbound, uncertainty, candidates: [] }
  }

  const { nearby, lost } = ruling
  if (nearby && !nearby.neverRegisters)
    return { kind: 'stepWithUnloadedDefinition', ...unbound, definition: nearby.definition, loading }

  const advice = adviseOn(step, occurrences, binder, testFiles)
  if (advice && nearby?.neverRegisters)
    advice.outOfReach = { definition: nearby.definition, reason: nearby.neverRegisters }
  return { kind: 'stepWithoutDefinition', ...unbound, advice, lost }
}

/** It matches patterns, so it needs a watchdog. */
export function judgeStep(
  unmatched: UnmatchedStep,
  testFiles: string[],
  survey: Survey | undefined,
  witness: Witness | undefined,
): PartialResult {
  const { step, binder } = unmatched
  const rulings = new Map<string, Ruling>()
  const rulingFor = (occurrence: Occurrence): Ruling =>
    getOrAdd(rulings, `${occurrence.verdict.kind} ${occurrence.text}`, () =>
      rule(gatherEvidence(unmatched, occurrence, survey, witness)),
    )

  const byVerdict = groupBy(unmatched.occurrences, (occurrence) => rulingFor(occurrence).verdict)
  const [worst = unmatched.occurrences] = WORST_FIRST.map((verdict) => byVerdict.get(verdict)).filter(Boolean)
  const observations = toList(observe(unmatched, worst, rulingFor(worst[0]), testFiles))
  if (!byVerdict.has('error')) return { observations, unverifiedSteps: [step] }

  const [nearest] = binder.nearest(worst[0].text)
  const [observation] = observations
  const nearMiss = observation?.kind === 'stepWithoutDefinition' ? observation.advice?.nearMiss : undefined
  const meant = nearMiss?.definition ?? (nearest && nearest.score >= TYPO_LIKENESS ? nearest.item : undefined)
  return {
    observations,
    scenarios: verdictsFor(unique(worst.map(({ pickle }) => pickle.scenario)), 'missing'),
    possiblyUsed: new Map(meant ? [[meant, 'nearUndefinedStep']] : []),
  }
}
