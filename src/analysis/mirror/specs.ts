import { compilePickles } from '../../gherkin/pickles.js'
import { startsWithKeyword } from '../../gherkin/spellings.js'
import type { Feature } from '../../model/feature.js'
import type { Test } from '../../model/test.js'
import { couldBe, showText } from '../../model/text.js'
import { pairBest } from '../../util/align.js'
import { bestBy, getOrAdd, unique } from '../../util/collections.js'
import { normalizeWhitespace, similarity } from '../../util/text.js'
import { NO_TAG, type SpecOptions } from '../spec-options.js'
import { readingsOf, rowTitles } from './titles.js'

/** Features and the tests that mirror them. Either side may be split over several files, or absent. */
export interface Spec {
  features: Feature[]
  tests: Test[]
  /** Under tag matching, its one item has no tag that fits. */
  untagged?: boolean
}

export function hasStepComments(test: Test): boolean {
  return test.cases.some(({ steps }) => steps?.some(({ text }) => startsWithKeyword(text)))
}

/** A test with code, but with no sign of mirroring anything. */
function isUnitTest(test: Test, configured: boolean): boolean {
  const isGenerated = [test, ...test.cases].every(({ title }) => typeof title !== 'string')
  if (hasStepComments(test) || (configured && isGenerated)) return false
  return !configured || (test.cases.length > 0 && !test.marked)
}

/** A group that only wraps tests, as `describe('shop', ...)` around several features, gives way to them. */
function unwrap(test: Test, isFeatureTitle: (test: Pick<Test, 'title'>) => boolean): Test[] {
  const wraps = !isFeatureTitle(test) && test.cases.some(({ groups }) => groups.some(isFeatureTitle))
  if (!wraps) return [test]
  const inner = unique(test.cases.map(({ groups }) => groups[0])).map((group): Test => {
    const cases = test.cases.filter(({ groups }) => groups[0] === group)
    if (!group) return { ...test, cases }
    return {
      ...group,
      outer: [...(test.outer ?? []), test],
      cases: cases.map((each) => ({ ...each, groups: each.groups.slice(1) })),
    }
  })
  return inner.flatMap((each) => unwrap(each, isFeatureTitle))
}

/** Finds the features that have scenarios titled like the cases of a test. */
class ScenarioTitles {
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

  /** For each feature, how many of the test's cases it has. */
  shared(test: Test): Map<Feature, number> {
    const counts = new Map<Feature, number>()
    for (const { title } of test.cases) {
      const owners = readingsOf(showText(title), this.language).flatMap((each) => [...(this.owners.get(each) ?? [])])
      for (const feature of new Set(owners)) counts.set(feature, (counts.get(feature) ?? 0) + 1)
    }
    return counts
  }
}

/** "Plan A" and "Plan B", or "Import v1" and "Import v2", are near without being a typo. */
function areSiblings(a: string, b: string): boolean {
  const withoutLabels = (title: string): string => title.replace(/\b[A-Z]\b|\d+/g, '_')
  return a !== b && withoutLabels(a) === withoutLabels(b)
}

/** Under title matching, joins the specs that a typo or a new title has cut in two. */
function rejoin(specs: Spec[], language: string): Spec[] {
  const lonely = specs.filter(({ features, tests }) => features.length === 0 || tests.length === 0)
  if (lonely.length === 0) return specs
  const titles = new ScenarioTitles(
    specs.flatMap(({ features }) => features),
    language,
  )
  const cache = new Map<Test, Map<Feature, number>>()
  const shared = (features: Feature[], tests: Test[]): number =>
    tests.reduce(
      (sum, test) =>
        sum +
        Math.max(...features.map((feature) => getOrAdd(cache, test, () => titles.shared(test)).get(feature) ?? 0)),
      0,
    )
  const cases = (tests: Test[]): number => tests.reduce((sum, test) => sum + test.cases.length, 0)
  const scenarios = (features: Feature[]): number =>
    features.reduce((sum, feature) => sum + feature.scenarios.length, 0)
  const likeness = ([feature]: Feature[], [test]: Test[]): number => {
    if (!feature || !test) return 0
    if (typeof test.title !== 'string' && !hasStepComments(test)) return 0
    if (typeof test.title !== 'string')
      return Number(couldBe(test.title, feature.title) || couldBe(test.title, `${feature.keyword}: ${feature.title}`))
    return Math.max(...readingsOf(test.title, language).map((each) => similarity(each, feature.title)))
  }
  const score = ({ features }: Spec, { tests }: Spec): number => {
    const [common, fewest] = [shared(features, tests), Math.min(cases(tests), scenarios(features))]
    const near = common > 0 || fewest < 2 || typeof tests[0]?.title !== 'string' ? likeness(features, tests) : 0
    const isSame =
      common > 0
        ? near >= 0.6 || (common * 2 > fewest && tests.some(hasStepComments))
        : near >= (fewest === 0 ? 0.7 : 0.9) && !areSiblings(features[0]?.title ?? '', showText(tests[0]?.title ?? ''))
    return isSame ? near + common : 0
  }
  const gone = new Set<Spec>()
  const join = (into: Spec, from: Spec): void => {
    into.features.push(...from.features)
    into.tests.push(...from.tests)
    gone.add(from)
  }
  for (const [into, from] of pairBest(
    lonely.filter(({ tests }) => tests.length === 0),
    lonely.filter(({ features }) => features.length === 0),
    score,
  ))
    join(into, from)

  // One part of a split spec: it has what the other parts lack.
  const whole = specs.filter(({ features, tests }) => features.length > 0 && tests.length > 0)
  for (const part of lonely.filter((spec) => !gone.has(spec) && !whole.includes(spec))) {
    const gain = ({ features, tests }: Spec): number => {
      if (part.features.length > 0) return shared([...features, ...part.features], tests) - shared(features, tests)
      const has = new Set(tests.flatMap((test) => test.cases.map(({ title }) => showText(title))))
      const fresh = part.tests.map((test) => ({
        ...test,
        cases: test.cases.filter(({ title }) => !has.has(showText(title))),
      }))
      return shared(features, part.tests) > 0 ? shared(features, fresh) : 0
    }
    const home = bestBy(whole, gain)
    if (home && gain(home) > 0 && gain(home) * 2 >= cases(part.tests) + scenarios(part.features)) join(home, part)
  }
  return specs.filter((spec) => !gone.has(spec))
}

export function groupSpecs(features: Feature[], allTests: Test[], options: SpecOptions, configured: boolean): Spec[] {
  const languages = unique(features.map(({ language }) => language))
  const titles = new Set(features.map(({ title }) => normalizeWhitespace(title)))
  const featureTitleOf = ({ title }: Pick<Test, 'title'>): string | undefined =>
    typeof title === 'string'
      ? languages.flatMap((language) => readingsOf(title, language)).find((each) => titles.has(each))
      : undefined
  const tests = allTests.flatMap((test) => unwrap(test, (each) => featureTitleOf(each) !== undefined))

  const specs = new Map<unknown, Spec>()
  const specFor = (id: string | typeof NO_TAG | Test): Spec =>
    getOrAdd(specs, id === NO_TAG ? {} : id, () => ({ features: [], tests: [], untagged: id === NO_TAG }))
  for (const feature of features) {
    const id = options.idOf(options.items.feature(feature), 'features', feature.range)
    if (id !== null) specFor(id).features.push(feature)
  }
  for (const test of tests) {
    const byTitle = (): string | Test =>
      test.anonymous || typeof test.title !== 'string'
        ? test
        : (featureTitleOf(test) ?? normalizeWhitespace(test.title))
    const id = options.method === 'title' ? byTitle() : options.idOf(options.items.test(test), 'tests', test.range)
    if (id !== null) specFor(id).tests.push(test)
  }

  for (const spec of specs.values()) {
    // Beside a real mirror, a unit test that happens to have its title or its file is not a part of it.
    const scenarioTitles = new ScenarioTitles(spec.tests.length > 1 ? spec.features : [], languages[0] ?? 'en')
    const isPart = (test: Test): boolean => !isUnitTest(test, configured) || scenarioTitles.shared(test).size > 0
    if (spec.features.length > 0 && spec.tests.some(isPart)) spec.tests = spec.tests.filter(isPart)
  }
  const all = options.method === 'title' ? rejoin([...specs.values()], languages[0] ?? 'en') : [...specs.values()]
  const isMirror = (test: Test): boolean => !isUnitTest(test, configured) || featureTitleOf(test) !== undefined
  return all.map((spec) => (spec.features.length > 0 ? spec : { ...spec, tests: spec.tests.filter(isMirror) }))
}
