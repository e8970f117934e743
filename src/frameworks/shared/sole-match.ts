import type { CallCheck, CallTarget } from '../framework.js'

/** Where a runner picks one of several matches in a way that is only estimated, a fault of the estimate proves nothing. */
export function onlyForSoleMatch({ definition, matchesFor }: CallTarget, check: CallCheck): CallCheck {
  return (step, text, pickle) => {
    const fault = check(step, text, pickle)
    if (!fault) return undefined

    const rivals = matchesFor(text).filter((other) => other !== definition)
    return rivals.some(({ kind }) => !kind || step.kind === 'unknown' || kind === step.kind) ? undefined : fault
  }
}
