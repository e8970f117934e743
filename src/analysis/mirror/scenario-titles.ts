import { compilePickles } from '../../gherkin/pickles.js'
import type { Feature } from '../../model/feature.js'
import type { Test } from '../../model/test.js'
import { showText } from '../../model/text.js'
import { getOrAdd } from '../../util/collections.js'
import { normalizeWhitespace } from '../../util/text.js'
import { readingsOf, rowTitles } from './titles.js'

/** Finds the features that have scenarios titled like the cases of a test. */
export class ScenarioTitles {
  private readonly owners = new Map<string, Set<Feature>>()

  constructor(
    features: Feature[],
    private readonly language: string,
  ) {
    for (const feature of features) {
      const titles = feature.scenarios.flatMap((scenario) => [
        normalizeWhitespace(scenario.title),
        ...compilePickles(feature, scenario).flatMap(rowTitles),
      ])
      for (const title of titles) getOrAdd(this.owners, title, () => new Set()).add(feature)
    }
  }

  /** Counts, for each feature, how many of the test's cases it has. */
  shared(test: Test): Map<Feature, number> {
    const counts = new Map<Feature, number>()
    for (const { title } of test.cases) {
      const owners = readingsOf(showText(title), this.language).flatMap((reading) => [
        ...(this.owners.get(reading) ?? []),
      ])
      for (const feature of new Set(owners)) counts.set(feature, (counts.get(feature) ?? 0) + 1)
    }
    return counts
  }
}
