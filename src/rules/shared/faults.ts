import type { ObservationOf } from '../../analysis/observations.js'
import { definitionKey } from '../../analysis/project.js'
import type { CallFault } from '../../model/fault.js'
import { related } from '../../model/finding.js'
import { showPattern } from '../../patterns/compile.js'
import type { Violation, Visitor } from './rule.js'
import { aboutUnboundStep, describeRows } from './wording.js'

/** Makes the visitor for one kind of fault. The finding stands at the step, and those of one definition share a cause. */
export function forCallFault(kind: CallFault['kind']): Visitor<'faultyCall'> {
  return (observation) => {
    const { definition, fault, rows } = observation
    if (fault.kind !== kind) return undefined

    const { message, isTolerated, repairs, related: others = [] } = fault
    const where = describeRows(rows)
    return {
      ...aboutUnboundStep(observation),
      message: where ? `${message} This holds for ${where}.` : message,
      related: [related(definition.range, `Its definition: ${showPattern(definition.pattern)}`), ...others],
      cause: `${definitionKey(definition)} ${message}`,
      isTolerated,
      repairs,
    }
  }
}

export function describeFault(problem: ObservationOf<'loadFailure' | 'droppedTest'>): Violation {
  const { range, message, isTolerated, related: places, repairs } = problem
  return { range, message, subject: message, isTolerated, related: places, repairs }
}
