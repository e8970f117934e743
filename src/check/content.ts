import type { Scenario } from '../model/feature.js'
import type { RawFinding } from '../model/finding.js'

/** For a finding about untested scenarios: it stays old under a new title, and is new when a scenario is added. */
export function contentOf(scenarios: readonly Scenario[]): Pick<RawFinding, 'content' | 'cases'> {
  const content = scenarios.flatMap(({ steps }) => steps.map(({ text }) => text)).join('\n')
  return { content, cases: scenarios.map((_, index) => String(index)) }
}
