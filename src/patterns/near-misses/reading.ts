import type { Pattern } from '../../model/definition.js'

/** A pattern that has no computed part. */
export type WrittenPattern = Pattern & { source: string }

/** Both are whole sentences. */
export interface Diagnosis {
  reason: string
  cure: string
}

/** Another way to read a pattern. Where it matches a step that the pattern does not, it explains the miss. */
export interface Reading extends Diagnosis {
  pattern: WrittenPattern
}
