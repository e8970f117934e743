import { type Feature, keywordOf, type Step } from '../model/feature.js'
import type { LinkedPart, LinkedStyle } from '../model/linked-test.js'
import { isOutlineKeyword } from './dialects.js'
import { backgroundOf } from './pickles.js'

/** The function that a test names a step with. */
export function callFor(step: Step): string {
  return step.role === 'but' ? 'But' : step.role === 'and' ? 'And' : keywordOf(step.kind)
}

export function linkedPartsOf(feature: Feature, style: LinkedStyle): LinkedPart[] {
  const scenarios = feature.scenarios.map(
    (scenario): LinkedPart => ({
      kind: isOutlineKeyword(feature, scenario.keyword) ? 'ScenarioOutline' : 'Scenario',
      title: scenario.title,
      rule: scenario.rule,
      steps: style === 'named' ? scenario.steps : [...backgroundOf(feature, scenario), ...scenario.steps],
      scenarios: [scenario],
    }),
  )
  const backgrounds = [undefined, ...feature.rules].map(
    (rule): LinkedPart => ({
      kind: 'Background',
      title: '',
      rule,
      steps: (rule ?? feature).background,
      scenarios: feature.scenarios.filter((scenario) => !rule || scenario.rule === rule),
    }),
  )
  return [...(style === 'named' ? backgrounds.filter(({ steps }) => steps.length > 0) : []), ...scenarios]
}
