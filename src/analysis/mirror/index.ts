import type { Suite } from '../../discovery/suite.js'
import type { MirrorResult } from '../../frameworks/framework.js'
import type { FeatureFile } from '../../gherkin/parse.js'
import type { Feature } from '../../model/feature.js'
import { type Range, startOf } from '../../model/range.js'
import type { Test } from '../../model/test.js'
import { getOrAdd } from '../../util/collections.js'
import { normalizeWhitespace } from '../../util/text.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { AnalysisContext } from '../context.js'
import type { PartialResult } from '../results.js'
import type { Selected } from '../selection.js'
import type { SpecOptions } from '../spec-options.js'
import { analyseLoneFeature, analyseLoneTest, type Surroundings } from './absent.js'
import type { MirrorObservation, UnreadFile } from './observations.js'
import { analyseSpec } from './spec.js'
import { groupSpecs, hasStepComments, type Spec } from './specs.js'
import { squash, withTitleFrom } from './titles.js'

export interface MirrorInput {
  suite: Suite
  files: readonly FeatureFile[]
  selected: Selected
  read: MirrorResult
  options: SpecOptions
}

/** The comparison of a feature with its one test. It holds for as long as both are the very same objects. */
interface KeptSpec {
  test: Test
  pickleCounts: (number | undefined)[]
  parts: PartialResult[]
}

/** Under title matching, equal titles are parts of one spec. Under any other, they are a clash. */
function findRepeatedTitles(specs: Spec[]): MirrorObservation[] {
  const seen = { feature: new Map<string, Range>(), test: new Map<string, Range>() }

  return specs.flatMap(({ features: [feature], tests: [test] }) => {
    if (!feature || !test) return []
    const findClash = (side: 'feature' | 'test', { title: written, range }: Feature | Test): MirrorObservation[] => {
      const title = typeof written === 'string' ? normalizeWhitespace(written) : ''
      const earlier = getOrAdd(seen[side], title, () => range)
      return title === '' || earlier === range ? [] : [{ kind: 'repeatedTitle', side, title, range, earlier, feature }]
    }

    // A test that has its feature's title only repeats the feature's fault.
    return [...findClash('feature', feature), ...findClash('test', test)].slice(0, 1)
  })
}

/** Leaves out the cases that `specs.ignores` names, and gives titles to tests that only have a name. */
function prepareTests(tests: Test[], features: Feature[], options: SpecOptions): Test[] {
  const kept = tests.map((test) => ({
    ...test,
    marked: test.marked || test.cases.some(({ marked }) => marked),
    cases: test.cases.filter(
      (testCase) => !options.ignores(() => options.items.testCase(testCase), 'tests', testCase.range),
    ),
  }))
  if (!kept.some((test) => test.titleIsName || test.cases.some(({ titleIsName }) => titleIsName))) return kept

  const headings = features.flatMap((feature) => [feature, ...feature.scenarios])
  const titles = new Map(headings.map(({ title }) => [squash(title), title]))
  // A name alone does not make a unit test a mirror.
  return kept.map((test) =>
    hasStepComments(test)
      ? { ...withTitleFrom(titles, test), cases: test.cases.map((testCase) => withTitleFrom(titles, testCase)) }
      : test,
  )
}

function findUnreadFiles({ files, read }: MirrorInput, workspace: Workspace): Surroundings['unread'] {
  const withText = (range: Range, reason: string): UnreadFile => ({
    range,
    reason,
    text: workspace.textOf(range.file) || undefined,
  })
  return {
    features: files
      .filter(({ errors }) => errors.length > 0)
      .map(({ file }) => withText(startOf(file), 'cannot be parsed')),
    tests: read.unread.map(({ range, reason }) => withText(range, reason)),
  }
}

function areSameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index])
}

function analyseOrReuse(
  feature: Feature,
  test: Test,
  around: Surroundings,
  kept: WeakMap<Feature, KeptSpec>,
): PartialResult[] {
  const pickleCounts = feature.scenarios.map((scenario) => around.selection.get(scenario)?.length)
  const earlier = kept.get(feature)
  const isSame =
    earlier?.test.range === test.range &&
    areSameItems(earlier.test.cases, test.cases) &&
    areSameItems(earlier.pickleCounts, pickleCounts)
  if (isSame) return earlier.parts

  // Only an agreement is kept, since a difference may depend on other files. So may an agreement, if one is unread.
  const parts = analyseSpec([feature], [test], around)
  const isSettled = around.unread.features.length === 0 && parts.every(({ observations }) => !observations?.length)
  if (isSettled) kept.set(feature, { test, pickleCounts, parts })
  return parts
}

function analyseAnySpec(spec: Spec, around: Surroundings, kept: WeakMap<Feature, KeptSpec>): PartialResult[] {
  const [feature, ...moreFeatures] = spec.features
  const [test, ...moreTests] = spec.tests
  if (!feature) return test ? [analyseLoneTest(spec, [test, ...moreTests], around)] : []
  if (!test) return [analyseLoneFeature(spec, [feature, ...moreFeatures], around)]

  if (moreFeatures.length + moreTests.length === 0) return analyseOrReuse(feature, test, around, kept)
  return analyseSpec([feature, ...moreFeatures], [test, ...moreTests], around)
}

/** `leftOutFeatures` are the features that a matching function has left out. */
export function analyseMirrors(
  input: MirrorInput,
  { workspace, cache }: AnalysisContext,
): { parts: PartialResult[]; leftOutFeatures: Feature[] } {
  const { suite, selected, read, options } = input
  const { features } = selected
  const ignoredTests = read.tests.filter((test) => options.ignores(() => options.items.test(test), 'tests', test.range))
  const tests = prepareTests(
    read.tests.filter((test) => !ignoredTests.includes(test)),
    features,
    options,
  )
  const specs = groupSpecs(features, tests, options, suite.settings.tests !== undefined)

  const unclaimed = specs.flatMap((spec) => (spec.features.length > 0 ? [] : spec.tests))
  const around: Surroundings = {
    ...selected,
    options,
    unread: findUnreadFiles(input, workspace),
    ignored: { features: selected.ignoredFeatures, tests: ignoredTests },
    computed: unclaimed.filter(({ title }) => typeof title !== 'string'),
  }
  const kept = cache.entry(`specs ${suite.name}`, () => new WeakMap<Feature, KeptSpec>())
  const parts = specs.flatMap((spec, done) => {
    workspace.progress?.('Comparing features', done, specs.length)
    return analyseAnySpec(spec, around, kept)
  })
  if (options.method !== 'title') parts.push({ observations: findRepeatedTitles(specs) })

  const matched = new Set(specs.flatMap((spec) => spec.features))
  return { parts, leftOutFeatures: features.filter((feature) => !matched.has(feature)) }
}
