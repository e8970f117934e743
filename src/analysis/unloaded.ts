import type { DefinitionsResult, Unloaded } from '../frameworks/framework.js'
import type { Feature, Scenario } from '../model/feature.js'
import type { Observation } from './observations.js'
import { type PartialResult, verdictsFor } from './results.js'
import type { Selected } from './selection.js'

function analyseFeature(
  feature: Feature,
  scenarios: Scenario[],
  { perhaps, like, ...unloaded }: Unloaded,
): PartialResult {
  if (perhaps)
    return {
      observations: [{ kind: 'possiblyLoadedFeature', feature, unreadSource: perhaps }],
      scenarios: verdictsFor(scenarios, 'unverified'),
      unverifiedSteps: scenarios.flatMap(({ steps }) => steps),
    }

  const observations: Observation[] = unloaded.scenarios
    ? scenarios.map((scenario) => ({ kind: 'unloadedScenario', feature, scenario, like }))
    : [{ kind: 'unloadedFeature', feature, scenarios }]
  return { observations, scenarios: verdictsFor(scenarios, 'missing') }
}

/** Where tests name their features, those that no test names never run. */
export function analyseUnloaded(
  { features, selection }: Selected,
  findUnloaded: DefinitionsResult['unloaded'],
): PartialResult[] {
  return features.flatMap((feature) => {
    const unloaded = findUnloaded?.(feature)
    if (!unloaded) return []
    const scenarios = feature.scenarios.filter(
      (scenario) => selection.has(scenario) && (unloaded.scenarios?.includes(scenario) ?? true),
    )
    return scenarios.length > 0 ? [analyseFeature(feature, scenarios, unloaded)] : []
  })
}
