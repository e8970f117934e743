import type { Suite } from '../discovery/suite.js'
import type { PickleFilter } from '../frameworks/framework.js'
import { describeTags } from '../frameworks/shared/filters.js'
import { compilePickles, inheritedTags } from '../gherkin/pickles.js'
import type { Feature, Pickle, Scenario } from '../model/feature.js'
import type { SuiteSettings } from '../model/settings.js'
import { plural } from '../util/text.js'
import type { Selection } from './results.js'
import type { SpecOptions } from './spec-options.js'

export interface Selected {
  /** The features that `specs.ignores` leaves in. */
  features: Feature[]
  ignoredFeatures: Feature[]
  selection: Selection
  /** The scenarios that `specs.ignores` takes out. */
  ignoredScenarios: ReadonlySet<Scenario>
}

/** The tags of the settings replace the runner's own filter. */
export function filterInForce(
  { tags }: SuiteSettings,
  runnerFilter: PickleFilter | undefined,
): PickleFilter | undefined {
  if (!tags) return runnerFilter
  return { description: describeTags(tags.expression), includes: (pickle) => tags.accepts(pickle.tags) }
}

/** Picks what is to be checked. */
export function selectScenarios(
  all: readonly Feature[],
  settings: SuiteSettings,
  runnerFilter: PickleFilter | undefined,
  options: SpecOptions,
): Selected {
  const filter = filterInForce(settings, runnerFilter)
  const isAccepted = (pickle: Pickle): boolean => filter?.includes(pickle) ?? true
  const isIgnored = (pickle: Pickle): boolean =>
    options.ignores(() => options.items.pickle(pickle), 'features', pickle.scenario.range)

  const ignoredFeatures = all.filter((feature) =>
    options.ignores(() => options.items.feature(feature), 'features', feature.range),
  )
  const features = all.filter((feature) => !ignoredFeatures.includes(feature))

  const selection = new Map<Scenario, Pickle[]>()
  const ignoredScenarios = new Set<Scenario>()
  for (const feature of features) {
    for (const scenario of feature.scenarios) {
      const pickles = compilePickles(feature, scenario)
      // An outline without rows has no pickle, but its tags still say whether it is wanted.
      const candidates =
        pickles.length > 0
          ? pickles
          : [{ feature, scenario, title: scenario.title, tags: inheritedTags(feature, scenario) }]
      const kept = candidates.filter((pickle) => !isIgnored(pickle))
      const accepted = kept.filter(isAccepted)

      if (kept.length === 0) ignoredScenarios.add(scenario)
      if (accepted.length > 0) selection.set(scenario, pickles.length > 0 ? accepted : [])
    }
  }
  return { features, ignoredFeatures, selection, ignoredScenarios }
}

/** Says how many scenarios were left out, and by what. */
export function describeLeftOut(
  { name, settings }: Suite,
  runnerFilter: PickleFilter | undefined,
  count: number,
): string[] {
  if (count === 0) return []
  const causes = [
    filterInForce(settings, runnerFilter)?.description,
    settings.ignores && 'specs.ignores',
    typeof settings.matching.method === 'function' && 'specs.matching',
  ]
  return [`${name}: ${plural(count, 'scenario')} left out by ${causes.filter(Boolean).join(' or ')}.`]
}
