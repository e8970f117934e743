import { startsWithKeyword } from '../../gherkin/spellings.js'
import type { Feature } from '../../model/feature.js'
import type { Test } from '../../model/test.js'
import { getOrAdd, unique } from '../../util/collections.js'
import { normalizeWhitespace } from '../../util/text.js'
import { NO_TAG, type SpecOptions } from '../spec-options.js'
import { rejoin } from './rejoin.js'
import { ScenarioTitles } from './scenario-titles.js'
import { readingsOf } from './titles.js'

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

/** Says whether a test has code, but no sign of mirroring anything. */
function isUnitTest(test: Test, configured: boolean): boolean {
  const isGenerated = [test, ...test.cases].every(({ title }) => typeof title !== 'string')
  if (hasStepComments(test) || (configured && isGenerated)) return false
  return !configured || (test.cases.length > 0 && !test.marked)
}

/** A unit test that happens to have a feature's title or file is no part of its spec, unless it has a scenario's title too. */
function dropUnitTests({ features, tests }: Spec, language: string, configured: boolean): Test[] {
  if (!tests.some((test) => isUnitTest(test, configured))) return tests

  const scenarioTitles = new ScenarioTitles(features, language)
  const parts = tests.filter((test) => !isUnitTest(test, configured) || scenarioTitles.shared(test).size > 0)
  if (parts.length > 0) return parts

  // The settings may name the test as the feature's own, and one that is still to be written shows no sign either way.
  return tests.filter((test) => configured || test.marked || test.cases.every(({ skipped }) => skipped))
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
      cases: cases.map((testCase) => ({ ...testCase, groups: testCase.groups.slice(1) })),
    }
  })
  return inner.flatMap((group) => unwrap(group, isFeatureTitle))
}

export function groupSpecs(features: Feature[], allTests: Test[], options: SpecOptions, configured: boolean): Spec[] {
  const languages = unique(features.map(({ language }) => language))
  const titles = new Set(features.map(({ title }) => normalizeWhitespace(title)))
  const featureTitleOf = ({ title }: Pick<Test, 'title'>): string | undefined =>
    typeof title === 'string'
      ? languages.flatMap((language) => readingsOf(title, language)).find((reading) => titles.has(reading))
      : undefined
  const tests = allTests.flatMap((test) => unwrap(test, (group) => featureTitleOf(group) !== undefined))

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
    if (spec.features.length > 0) spec.tests = dropUnitTests(spec, languages[0] ?? 'en', configured)
  }

  const all = options.method === 'title' ? rejoin([...specs.values()], languages[0] ?? 'en') : [...specs.values()]
  const isMirror = (test: Test): boolean => !isUnitTest(test, configured) || featureTitleOf(test) !== undefined
  return all.map((spec) => (spec.features.length > 0 ? spec : { ...spec, tests: spec.tests.filter(isMirror) }))
}
