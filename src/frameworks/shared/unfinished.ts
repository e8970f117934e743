import { TODO_MARKER } from '../../model/repair.js'

const UNFINISHED = /\b(not (yet )?implemented|unimplemented|implement me)\b|^\W*(todo|pending)\b/i

/** Tells whether the message of an error says that a step is yet to be written. */
export function saysUnfinished(message: string): boolean {
  return UNFINISHED.test(message)
}

/** What spec-sync has written has a finding of its own. */
export function isScaffold(code: string): boolean {
  return code.includes(TODO_MARKER)
}
