import type { StepDefinition } from '../../model/definition.js'
import { type MaybeText, showText } from '../../model/text.js'
import { findMisspeltTypes } from '../../patterns/free.js'
import { explainRefusal } from '../../patterns/near-misses/index.js'
import { toList } from '../../util/collections.js'
import { findUsers } from '../combine.js'
import type { Observation } from '../observations.js'
import { type PartialResult, type PossibleUse, verdictsFor } from '../results.js'
import type { Binder } from './binder.js'
import type { BindingObservation } from './observations.js'
import type { BoundScope } from './scope.js'

/** A step that is called with a computed text may mean any definition that is at least this alike. */
const CALLED_LIKENESS = 0.5

/** Stands for each unknown part of a called step, since most such parts are numbers or quoted. */
const SAMPLE_VALUE = '1'

function findCalledDefinitions(text: MaybeText, binder: Binder): StepDefinition[] {
  if (typeof text === 'string') return binder.matching(text)

  const sample = showText(text).replaceAll('…', SAMPLE_VALUE)
  if (sample === SAMPLE_VALUE) return binder.glue.definitions
  const alike = binder.nearest(sample).filter(({ score }) => score > CALLED_LIKENESS)
  return [...binder.matching(sample), ...alike.map(({ item }) => item)]
}

/** Looks at each pattern by itself. `bound` holds the results of the features. */
export function analysePatterns(binder: Binder, bound: readonly PartialResult[]): PartialResult {
  const observations: Observation[] = [...binder.types.problems]
  const possiblyUsed = new Map<StepDefinition, PossibleUse>()

  for (const definition of binder.glue.definitions) {
    const flaw = binder.flawOf(definition)
    const isDropped = flaw && binder.rules.dropsUnknownTypes && !binder.patternOf(definition).invalid
    if (isDropped && !bound.some(({ uses }) => uses?.some((use) => use.definition === definition))) continue

    if (flaw) possiblyUsed.set(definition, 'refused')
    else if (binder.patternOf(definition).doubt) possiblyUsed.set(definition, 'computed')
    else if (definition.calledDirectly) possiblyUsed.set(definition, 'calledAsFunction')

    if (definition.external) continue
    if (flaw) {
      const sentences = [flaw, ...toList(explainRefusal(definition.pattern, binder))]
      observations.push({ kind: 'refusedPattern', definition, flaw: sentences.join(' ') })
    }
    for (const type of findMisspeltTypes(definition.pattern, binder.types))
      observations.push({ kind: 'misspeltType', definition, type })
  }
  return { observations, possiblyUsed }
}

/** Looks at what the definitions do to each other. This matches patterns, so it needs a watchdog. */
export function analyseRelations({ binder, guessed }: BoundScope): PartialResult {
  const duplicates = guessed ? [] : binder.duplicates()
  const called = binder.glue.calledSteps.flatMap((text) => findCalledDefinitions(text, binder))
  return {
    observations: duplicates.map(([definition, first]) => ({ kind: 'repeatedDefinition', definition, first })),
    possiblyUsed: new Map(called.map((definition) => [definition, 'calledAsStep'])),
  }
}

/** The runner looks up the types of a regex only when a step that runs has matched it. */
export function analyseGroups({ binder, guessed }: BoundScope, bound: readonly PartialResult[]): PartialResult[] {
  return (guessed ? [] : binder.glue.definitions).flatMap((definition): PartialResult[] => {
    const group = binder.ambiguousGroupOf(definition)
    const users = group ? findUsers(bound, [definition]) : []
    if (!group || users.length === 0) return []
    return [{ observations: [{ kind: 'ambiguousGroup', definition, group }], scenarios: verdictsFor(users, 'missing') }]
  })
}

export function findStoppedPatterns(binder: Binder): BindingObservation[] {
  return binder.glue.definitions.flatMap((definition): BindingObservation[] => {
    const text = binder.patternOf(definition).stoppedOn
    return text === undefined ? [] : [{ kind: 'stoppedPattern', definition, text }]
  })
}
