import type { Scenario } from '../model/feature.js'
import { defineRule } from './shared/rule.js'
import { aboutScenario } from './shared/wording.js'

function describeEmptiness({ steps, examples, description }: Scenario): string | undefined {
  if (steps.length === 0) {
    const hint = /^(given|when|then|and|but) /m.test(description)
      ? ' A keyword in lower case makes its line a description.'
      : ''
    return `has no steps, so it tests nothing.${hint}`
  }

  const hasNoRows = examples.length > 0 && examples.every(({ rows }) => rows.length === 0)
  return hasNoRows ? 'has no rows in its Examples, so it never runs.' : undefined
}

export default defineRule({
  name: 'empty-scenario',
  meta: {
    severity: 'warning',
    summary: 'A scenario runs no step',
    cure: 'Add its steps, or the rows of its Examples.',
    topic: 'Features',
  },
  on: {
    checkedFeature: ({ feature, scenarios }) =>
      scenarios.flatMap((scenario) => {
        const fault = describeEmptiness(scenario)
        return fault
          ? [{ ...aboutScenario(feature, scenario), message: `The scenario "${scenario.title}" ${fault}` }]
          : []
      }),
  },
})
