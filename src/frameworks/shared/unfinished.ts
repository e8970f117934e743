import { TODO_MARKER } from '../../model/repair.js'

/** A message may also be about something that is pending, such as an order, so that word needs more around it. */
const UNFINISHED =
  /not[ _]?(yet[ _]?)?implemented|unimplemented|\bimplement me\b|(^\W*|")(todo\b|pending(\W*$|error|exception| step))/i

/** Tells whether the message or the name of an error says that a step is yet to be written. */
export function saysUnfinished(message: string): boolean {
  return UNFINISHED.test(message)
}

/** What spec-sync has written has a finding of its own. */
export function isScaffold(code: string): boolean {
  return code.includes(TODO_MARKER)
}
