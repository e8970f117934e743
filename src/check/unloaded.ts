import type { Feature } from '../model/feature.js'
import { related } from '../model/finding.js'
import { contentOf } from './content.js'
import type { Ledger, ReadResult } from './ledger.js'

/** For runners whose tests name their features: those that no test names never run. */
export function reportUnloaded(features: Feature[], { unloaded }: ReadResult, ledger: Ledger): void {
  for (const feature of features) {
    const verdict = unloaded?.(feature)
    const checked = feature.scenarios.filter((scenario) => ledger.scenarios.has(scenario))
    const scenarios = checked.filter((scenario) => verdict?.scenarios?.includes(scenario) ?? true)
    if (!verdict || scenarios.length === 0) continue
    const about = { range: feature.range, subject: feature.title, feature: feature.title }
    for (const scenario of scenarios) ledger.mark(scenario, verdict.perhaps ? 'unverified' : 'missing')
    if (verdict.perhaps) {
      for (const step of scenarios.flatMap(({ steps }) => steps)) ledger.unverified.add(step)
      const message = `Cannot tell whether a test loads the feature "${feature.title}": ${verdict.perhaps.cause}. ${verdict.perhaps.cure}`
      ledger.report({
        ...about,
        rule: 'unverified-step',
        message,
        related: [related(verdict.perhaps.range, 'This may load it')],
      })
    } else if (!verdict.scenarios) {
      ledger.report({
        ...about,
        rule: 'missing-test',
        ...contentOf(scenarios),
        message: `No test loads the feature "${feature.title}", so it never runs.`,
        repairs: [{ kind: 'load-feature', feature }],
      })
    } else {
      for (const scenario of scenarios) {
        const { range, title } = scenario
        ledger.report({
          ...about,
          range,
          subject: title,
          scenario: title,
          rule: 'missing-scenario',
          message: `No test binds the scenario "${title}", so it never runs.`,
          repairs: verdict.like ? [{ kind: 'bind-scenario', scenario, like: verdict.like }] : [],
        })
      }
    }
  }
}
