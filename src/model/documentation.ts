import type { Feature, Row, Scenario } from './feature.js'
import type { Finding } from './finding.js'
import type { Range } from './range.js'

/** They go from the worst to the best. */
export const STATES = [
  'failed',
  'missing',
  'drifted',
  'not-run',
  'unverified',
  'flaky',
  'implemented',
  'passed',
] as const
export type State = (typeof STATES)[number]

export interface DocumentedScenario {
  scenario: Scenario
  state: State
  /** These are its own tags and the inherited ones. */
  tags: string[]
  /** Its tests, or the definitions of its steps. */
  code: Range[]
  rowStates: Map<Row, State>
  findings: Finding[]
}

export interface DocumentedFeature {
  feature: Feature
  state: State
  scenarios: DocumentedScenario[]
  /** These are the findings that are in none of its scenarios. */
  findings: Finding[]
}
