import type { CallCheck } from '../framework.js'

/** Where the glue is a guess, the runner may never load a definition, and so no fault of it is an error. */
export function tolerateFaults(check: CallCheck): CallCheck {
  return (...call) => {
    const fault = check(...call)
    return fault && { ...fault, isTolerated: true }
  }
}
