import type { LinkedResult } from '../../frameworks/framework.js'
import { linkedPartsOf } from '../../gherkin/linked-parts.js'
import type { ParameterTypeDefinition } from '../../model/definition.js'
import type { LinkedPart } from '../../model/linked-test.js'
import type { Watchdog } from '../../patterns/watchdog.js'
import { groupBy } from '../../util/collections.js'
import type { PartialResult } from '../results.js'
import type { Selected } from '../selection.js'
import { LinkedComparison } from './test.js'

export function analyseLinkedTests(
  { features, selection }: Selected,
  { tests, style, prepareCallCheck }: LinkedResult['linked'],
  configuredTypes: ParameterTypeDefinition[],
  watchdog: Watchdog,
): PartialResult[] {
  const testsByFile = groupBy(tests, ({ featureFile }) => featureFile)
  const isChecked = ({ scenarios }: LinkedPart): boolean => scenarios.some((scenario) => selection.has(scenario))

  return features.flatMap((feature) => {
    const comparisons = (testsByFile.get(feature.range.file) ?? []).map(
      (test) => new LinkedComparison(feature, test, style, selection, configuredTypes, prepareCallCheck),
    )
    const [first] = comparisons
    if (!first) return []
    const parts = linkedPartsOf(feature, style)

    return watchdog.run(() => {
      const results: PartialResult[] = []
      // Several tests may share a feature between them, each with a tag filter of its own.
      const covered = new Set<LinkedPart>()
      for (const comparison of comparisons) {
        const pairs = comparison.pair(parts)
        for (const [part, testCase] of pairs) {
          covered.add(part)
          const casesOfPart = pairs.flatMap(([other, otherCase]) => (other === part ? otherCase : []))
          if (isChecked(part)) results.push(comparison.analysePair(part, testCase, casesOfPart))
        }
        results.push(comparison.analyseRest(pairs.map(([, testCase]) => testCase)))
      }

      const uncovered = parts.filter((part) => !covered.has(part) && isChecked(part))
      return [...results, ...uncovered.map((part) => first.analyseUncovered(part))]
    })
  })
}
