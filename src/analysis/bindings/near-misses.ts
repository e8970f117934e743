import type { StepDefinition } from '../../model/definition.js'
import type { Step } from '../../model/feature.js'
import { explainNearMiss } from '../../patterns/near-misses/index.js'
import type { Diagnosis } from '../../patterns/near-misses/reading.js'
import { unique } from '../../util/collections.js'
import type { Binder } from './binder.js'

/** A definition that is meant for a step, and misses it for a reason that has been proved. */
export interface NearMiss extends Diagnosis {
  definition: StepDefinition
  /** The step's text as it would match, where the step is at fault. */
  correctedText?: string
}

/** Small things that are often written into a step by mistake. */
const STEP_SLIPS: (Diagnosis & { correct(text: string): string })[] = [
  {
    correct: (text) => text.replace(/\s*:$/, ''),
    reason: 'The step ends in a colon, and the pattern does not.',
    cure: 'Remove the colon, or add it to the pattern.',
  },
  {
    correct: (text) => text.replace(/[.,;]$/, ''),
    reason: 'The step ends in a punctuation mark, and the pattern does not.',
    cure: 'Remove the mark.',
  },
  {
    correct: (text) => text.replace(/[“”„]/g, '"').replace(/[‘’]/g, "'"),
    reason: 'The step has curly quotes, and the pattern wants straight ones.',
    cure: 'Replace them.',
  },
  {
    correct: (text) => text.replace(/^(Given|When|Then|And|But) /, ''),
    reason: 'The step has a second keyword, which counts as its text.',
    cure: 'Remove it.',
  },
  {
    correct: (text) => text.replace(/\s+#\s.*$/, ''),
    reason: "A comment after a step is a part of the step's text.",
    cure: 'Move it to a line of its own.',
  },
]

/** The ranking of the nearest drops what follows a slash, so those that share such a word with the step join them. */
function listCandidates(text: string, binder: Binder): StepDefinition[] {
  const paths = text.split(' ').filter((word) => word.includes('/'))
  const sharesPath = ({ pattern: { source } }: StepDefinition): boolean =>
    typeof source === 'string' && paths.some((path) => source.includes(path))

  const nearest = binder.nearest(text).map(({ item }) => item)
  return unique([...nearest, ...(paths.length > 0 ? binder.glue.definitions.filter(sharesPath) : [])])
}

/** Finds why the definition that is meant for a step misses it. It matches patterns, so it needs a watchdog. */
export function findNearMiss(step: Step, text: string, binder: Binder): NearMiss | undefined {
  const applies = ({ kind }: StepDefinition): boolean => !kind || step.kind === 'unknown' || kind === step.kind
  const isKnown = (definition: StepDefinition): boolean => {
    const { doubt, invalid, stoppedOn } = binder.patternOf(definition)
    return !doubt && !invalid && stoppedOn === undefined
  }

  for (const { correct, reason, cure } of STEP_SLIPS) {
    const corrected = correct(text)
    const definition = corrected === text ? undefined : binder.matching(corrected).filter(applies).find(isKnown)
    const correctedText = correct(step.text)
    if (definition)
      return { definition, reason, cure, correctedText: correctedText === step.text ? undefined : correctedText }
  }

  const subject = { written: step.text, text: binder.subjectOf(text) }
  const matching = binder.matching(text).filter(isKnown)
  for (const definition of listCandidates(text, binder)) {
    if (!applies(definition) || matching.includes(definition)) continue

    const diagnosis = explainNearMiss(definition.pattern, binder.patternOf(definition), subject, binder)
    if (diagnosis) return { definition, ...diagnosis }
  }
  return undefined
}
