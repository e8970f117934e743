import type { Feature } from '../../model/feature.js'
import type { Range } from '../../model/range.js'

/** A part of a feature that the runner passes over in silence. */
export type DroppedObservation = { range: Range; feature: Feature } & (
  | { kind: 'mistypedKeyword'; written: string; meant: string; role: 'heading' | 'step'; line: string }
  /** `text` stands after the last bar of a row. */
  | { kind: 'unclosedRow'; text: string; tableLine: number }
  /** The filter would let the scenario through if it had `meant`. Neither has its `@`. */
  | { kind: 'mistypedTag'; written: string; meant: string; filter: string }
)
