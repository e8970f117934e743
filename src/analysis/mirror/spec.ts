import type { Feature } from '../../model/feature.js'
import { showLocation } from '../../model/range.js'
import type { Test, TestCase } from '../../model/test.js'
import { showText } from '../../model/text.js'
import { groupBy } from '../../util/collections.js'
import type { PartialResult } from '../results.js'
import { findHolder, type Surroundings } from './absent.js'
import { compareWithFeature } from './headings.js'
import type { MirrorObservation } from './observations.js'
import { analyseScenarios } from './scenarios.js'

type Features = [Feature, ...Feature[]]
type Tests = [Test, ...Test[]]

function compareFeatureHeadings(features: Features, tests: Tests): MirrorObservation[] {
  const [feature, ...later] = features
  const betweenParts = later.flatMap((part) => compareWithFeature(feature, part))

  const withTests = tests
    .filter(({ anonymous }) => !anonymous)
    .flatMap((test) => {
      // Where the parts of a feature disagree, a test that follows any one of them is not at fault.
      const alternatives = later.map((part) => compareWithFeature(part, test))
      return compareWithFeature(feature, test).filter(({ aspect }) =>
        alternatives.every((differences) => differences.some((other) => other.aspect === aspect)),
      )
    })

  return [
    ...betweenParts.map((difference) => ({ kind: 'differentHeading' as const, feature, difference, isPart: true })),
    ...withTests.map((difference) => ({ kind: 'differentHeading' as const, feature, difference })),
  ]
}

function observeExtraCases(extra: TestCase[], features: Features, around: Surroundings): MirrorObservation[] {
  const [feature] = features
  const ignored = features
    .flatMap(({ scenarios }) => scenarios)
    .filter((scenario) => around.ignoredScenarios.has(scenario))

  // A loop makes several cases of one line.
  const byLine = groupBy(extra, ({ range }) => showLocation(range))
  return [...byLine.values()].flatMap(([testCase]): MirrorObservation[] => {
    const title = showText(testCase.title)
    if (findHolder(around.unread.features, `${feature.title} ${title}`)) return []
    return [
      {
        kind: 'testWithoutScenario',
        feature,
        testCase,
        isScenarioIgnored: ignored.some((scenario) => scenario.title === title),
      },
    ]
  })
}

/** Compares the parts of a feature with the parts of its test. */
export function analyseSpec(features: Features, tests: Tests, around: Surroundings): PartialResult[] {
  const { selection, ignoredScenarios } = around
  const all = features.flatMap((feature) => feature.scenarios.map((scenario) => ({ feature, scenario })))
  const isWanted = all.some(({ scenario }) => selection.has(scenario) || ignoredScenarios.has(scenario))
  if (all.length > 0 && !isWanted) return []

  const scenarios = all.filter(({ scenario }) => !ignoredScenarios.has(scenario))
  const { parts, extra } = analyseScenarios(
    scenarios,
    tests,
    selection,
    findHolder(around.unread.tests, features[0].title),
  )
  return [
    { observations: compareFeatureHeadings(features, tests), isDecided: all.length === 0 },
    ...parts,
    { observations: observeExtraCases(extra, features, around) },
  ]
}
