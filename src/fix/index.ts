/** Loaded on demand, since most runs need no edits. */

export { attachEdits } from './attach.js'
export { diskRefusals, writeChanges } from './disk.js'
export { planFixes } from './plan.js'
