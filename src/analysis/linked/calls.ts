import type { LinkedResult } from '../../frameworks/framework.js'
import type { Pickle, Step } from '../../model/feature.js'
import type { FaultyCall } from '../bindings/calls.js'
import type { StepCall } from '../results.js'

/** Finds what goes wrong when the runner calls the functions of a case. No row of an outline changes that. */
export function findFaultyCalls(
  calls: readonly StepCall[],
  pickle: Pickle | undefined,
  prepareCallCheck: LinkedResult['linked']['prepareCallCheck'],
): [Step, FaultyCall][] {
  if (!pickle || !prepareCallCheck) return []

  return calls.flatMap(({ step, call: definition, compiled }): [Step, FaultyCall][] => {
    const { text } = step
    const fault = compiled.doubt ? undefined : prepareCallCheck({ definition, compiled })?.(step, text, pickle)
    return fault
      ? [[step, { pickle, text, definition, fault, verdict: { kind: 'bound', definitions: [definition] } }]]
      : []
  })
}
