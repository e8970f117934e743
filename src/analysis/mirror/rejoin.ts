import type { Feature } from '../../model/feature.js'
import type { Test } from '../../model/test.js'
import { couldBe, showText } from '../../model/text.js'
import { pairBest } from '../../util/align.js'
import { bestBy, getOrAdd } from '../../util/collections.js'
import { similarity } from '../../util/text.js'
import { ScenarioTitles } from './scenario-titles.js'
import { hasStepComments, type Spec } from './specs.js'
import { readingsOf } from './titles.js'

/** How alike the titles of a feature and a test must be for them to be one spec, by what else they have in common. */
const TITLE_LIKENESS = { withSharedScenarios: 0.6, withNothingToCompare: 0.7, alone: 0.9 }

/** Counts the cases of some tests that are titled like scenarios of some features. */
type SharedCount = (features: Feature[], tests: Test[]) => number

function countCases(tests: Test[]): number {
  return tests.reduce((sum, test) => sum + test.cases.length, 0)
}

function countScenarios(features: Feature[]): number {
  return features.reduce((sum, feature) => sum + feature.scenarios.length, 0)
}

/** "Plan A" and "Plan B", or "Import v1" and "Import v2", are near without being a typo. */
function areSiblings(a: string, b: string): boolean {
  const withoutLabels = (title: string): string => title.replace(/\b[A-Z]\b|\d+/g, '_')
  return a !== b && withoutLabels(a) === withoutLabels(b)
}

function titleLikeness(feature: Feature, test: Test, language: string): number {
  const { title } = test
  if (typeof title === 'string')
    return Math.max(...readingsOf(title, language).map((reading) => similarity(reading, feature.title)))
  return Number(
    hasStepComments(test) && (couldBe(title, feature.title) || couldBe(title, `${feature.keyword}: ${feature.title}`)),
  )
}

/** Says how sure it is that a spec without tests and one without features are one, or 0 if they are not. */
function scoreHalves({ features }: Spec, { tests }: Spec, countShared: SharedCount, language: string): number {
  const [feature] = features
  const [test] = tests
  if (!feature || !test) return 0

  const common = countShared(features, tests)
  const fewest = Math.min(countCases(tests), countScenarios(features))
  // Where both have several scenarios and share none, a similar title is a coincidence.
  if (common === 0 && fewest >= 2 && typeof test.title === 'string') return 0

  const likeness = titleLikeness(feature, test, language)
  if (common > 0) {
    const sharesMost = common * 2 > fewest && tests.some(hasStepComments)
    return likeness >= TITLE_LIKENESS.withSharedScenarios || sharesMost ? likeness + common : 0
  }

  const needed = fewest === 0 ? TITLE_LIKENESS.withNothingToCompare : TITLE_LIKENESS.alone
  return likeness >= needed && !areSiblings(feature.title, showText(test.title)) ? likeness : 0
}

/** Counts the scenarios that a spec would newly have both sides of, if a lone part joined it. */
function gainFrom(part: Spec, { features, tests }: Spec, countShared: SharedCount): number {
  if (part.features.length > 0)
    return countShared([...features, ...part.features], tests) - countShared(features, tests)
  if (countShared(features, part.tests) === 0) return 0

  const known = new Set(tests.flatMap((test) => test.cases.map(({ title }) => showText(title))))
  const fresh = part.tests.map((test) => ({
    ...test,
    cases: test.cases.filter(({ title }) => !known.has(showText(title))),
  }))
  return countShared(features, fresh)
}

/** Under title matching, joins the specs that a typo or a new title has cut in two. */
export function rejoin(specs: Spec[], language: string): Spec[] {
  const lone = specs.filter(({ features, tests }) => features.length === 0 || tests.length === 0)
  if (lone.length === 0) return specs

  const titles = new ScenarioTitles(
    specs.flatMap(({ features }) => features),
    language,
  )
  const counts = new Map<Test, Map<Feature, number>>()
  const countsOf = (test: Test): Map<Feature, number> => getOrAdd(counts, test, () => titles.shared(test))
  const countShared: SharedCount = (features, tests) =>
    tests.reduce((sum, test) => sum + Math.max(...features.map((feature) => countsOf(test).get(feature) ?? 0)), 0)

  const gone = new Set<Spec>()
  const join = (into: Spec, from: Spec): void => {
    into.features.push(...from.features)
    into.tests.push(...from.tests)
    gone.add(from)
  }

  const withoutTests = lone.filter(({ tests }) => tests.length === 0)
  const withoutFeatures = lone.filter(({ features }) => features.length === 0)
  for (const [into, from] of pairBest(withoutTests, withoutFeatures, (left, right) =>
    scoreHalves(left, right, countShared, language),
  ))
    join(into, from)

  // What is still alone may be one part of a split spec, if at least half of it is what the other parts lack.
  const whole = specs.filter(({ features, tests }) => features.length > 0 && tests.length > 0)
  for (const part of lone.filter((spec) => !gone.has(spec) && !whole.includes(spec))) {
    const home = bestBy(whole, (spec) => gainFrom(part, spec, countShared))
    const gain = home ? gainFrom(part, home, countShared) : 0
    if (home && gain > 0 && gain * 2 >= countCases(part.tests) + countScenarios(part.features)) join(home, part)
  }
  return specs.filter((spec) => !gone.has(spec))
}
