import type { CallCheck } from '../../frameworks/framework.js'
import type { StepDefinition } from '../../model/definition.js'
import type { CallFault } from '../../model/fault.js'
import type { Pickle, Step } from '../../model/feature.js'
import { getOrAdd, groupBy } from '../../util/collections.js'
import type { Binder, Verdict } from './binder.js'
import type { BindingObservation } from './observations.js'
import type { Occurrence } from './unbound.js'
import { describeUnbound } from './unbound.js'

/** A step that binds may still go wrong when the runner calls its definition. */

export interface FaultyCall extends Occurrence {
  definition: StepDefinition
  fault: CallFault
}

const NO_FAULT: CallCheck = () => undefined

/** An entry goes with its binder, so nothing here outlives the glue. */
const checksByBinder = new WeakMap<Binder, Map<StepDefinition, CallCheck>>()

function prepareCheck(binder: Binder, definition: StepDefinition): CallCheck {
  // An installed library is not the project's to mend.
  if (definition.external) return NO_FAULT

  const check = binder.rules.prepareCallCheck?.({
    definition,
    glue: binder.glue,
    compiled: binder.patternOf(definition),
    argumentsFor: (text) => binder.argumentsFor(definition, text),
    matchesFor: (text) => binder.matching(text),
  })
  const { fault } = definition
  if (!fault) return check ?? NO_FAULT

  // Of two faults, one that fails the run is told first.
  return (...call) => {
    const other = check?.(...call)
    return other && !other.isTolerated ? other : fault
  }
}

/** Makes the function that judges the calls of one scope. Where it is open which definition runs, it says nothing. */
export function callJudgeOf(
  binder: Binder,
): (verdict: Verdict, step: Step, text: string, pickle: Pickle) => FaultyCall | undefined {
  const checks = getOrAdd(checksByBinder, binder, () => new Map<StepDefinition, CallCheck>())

  return (verdict, step, text, pickle) => {
    const definition = verdict.kind === 'bound' && verdict.definitions.length === 1 ? verdict.definitions[0] : undefined
    if (!definition) return undefined

    const fault = getOrAdd(checks, definition, () => prepareCheck(binder, definition))(step, text, pickle)
    return fault && { pickle, text, verdict, definition, fault }
  }
}

/** A stub implements nothing, even where the runner lets it pass. */
export function stopsScenario({ kind, isTolerated }: CallFault): boolean {
  return kind === 'pending' || !isTolerated
}

/** Gives one observation for each way in which a step line goes wrong, however many rows it does so in. */
export function observeFaults(step: Step, calls: readonly FaultyCall[]): BindingObservation[] {
  const byDefinition = [...groupBy(calls, ({ definition }) => definition).values()]
  const alike = byDefinition.flatMap((group) => [...groupBy(group, ({ fault }) => fault.kind).values()])
  return alike.map((group) => {
    const [{ definition, fault }] = group
    return { kind: 'faultyCall', ...describeUnbound(step, group), definition, fault }
  })
}
