import { related } from '../model/finding.js'
import { groupBy } from '../util/collections.js'
import { normalizeWhitespace } from '../util/text.js'
import { defineRule } from './shared/rule.js'
import { aboutScenario } from './shared/wording.js'

export default defineRule({
  name: 'duplicate-scenario',
  meta: {
    severity: 'warning',
    summary: 'Two scenarios share a title',
    cure: 'Rename one of them.',
    topic: 'Features',
  },
  on: {
    checkedFeature({ feature, scenarios }) {
      const titled = scenarios.filter(({ title }) => title !== '')
      const alike = groupBy(titled, ({ rule, title }) => `${rule?.range.line}\0${normalizeWhitespace(title)}`)

      return [...alike.values()].flatMap(([first, ...later]) =>
        later.map((scenario) => ({
          ...aboutScenario(feature, scenario),
          message: `Another scenario is also called "${scenario.title}", so reports cannot tell them apart.`,
          related: [related(first.range, 'The first of that title')],
        })),
      )
    },
  },
})
