import type { Ledger } from '../../check/ledger.js'
import type { Feature } from '../../model/feature.js'
import { type RawFinding, related } from '../../model/finding.js'
import type { Progress } from '../../model/progress.js'
import type { Test } from '../../model/test.js'
import { couldBe, showText } from '../../model/text.js'
import { groupBy } from '../../util/collections.js'
import { normalizeWhitespace } from '../../util/text.js'
import { mayHold, missingFeature, reportMissingTest, type Surroundings } from './absent.js'
import { type Agreed, noteAgreed, takeAgreed } from './agreed.js'
import { descriptionMismatch, tagsMismatch, titleMismatch } from './headings.js'
import type { Matching } from './matching.js'
import { checkScenarios } from './scenarios.js'
import { groupSpecs, hasStepComments, type Spec } from './specs.js'
import { readingsOf, squash, withTitleFrom } from './titles.js'

function compareWithFeature(feature: Feature, other: Test | Feature): RawFinding[] {
  const { title } = other
  const isSame =
    typeof title === 'string'
      ? readingsOf(title, feature.language).includes(normalizeWhitespace(feature.title))
      : couldBe(title, feature.title) || couldBe(title, `${feature.keyword}: ${feature.title}`)
  return [
    ...(isSame ? [] : [titleMismatch('feature', feature, other)]),
    ...tagsMismatch('feature', feature, other),
    ...descriptionMismatch('feature', feature, other),
  ]
}

function checkSpec(features: [Feature, ...Feature[]], tests: [Test, ...Test[]], around: Surroundings): void {
  const { ledger } = around
  const [first, ...later] = features
  const report = (draft: RawFinding): void => ledger.report({ ...draft, feature: first.title })
  const scenarios = features.flatMap((feature) => feature.scenarios.map((scenario) => ({ feature, scenario })))
  if (
    scenarios.length > 0 &&
    !scenarios.some(({ scenario }) => ledger.scenarios.has(scenario) || around.ignoredScenarios.has(scenario))
  )
    return
  if (scenarios.length === 0) ledger.decided = true

  for (const draft of later.flatMap((part) => compareWithFeature(first, part)))
    report({ ...draft, related: [related(first.range, 'The first part of the feature')], repairs: [] })
  for (const test of tests.filter(({ anonymous }) => !anonymous)) {
    // Where the parts of a feature disagree, a test that follows any one of them is not at fault.
    const [drafts = [], ...alternatives] = features.map((part) => compareWithFeature(part, test))
    for (const draft of drafts)
      if (alternatives.every((others) => others.some(({ rule }) => rule === draft.rule))) report(draft)
  }

  const reported = ledger.drafts.length
  const extra = checkScenarios(
    scenarios.filter(({ scenario }) => !around.ignoredScenarios.has(scenario)),
    tests,
    ledger,
  )
  // A file that could not be read may be another part of this spec.
  const unread = mayHold(around.unread.tests, first.title)
  for (const draft of unread ? ledger.drafts.slice(reported) : []) {
    if (draft.rule !== 'missing-scenario' || !unread || !mayHold([unread], draft.subject.replace(/<[^>]*>/g, '')))
      continue
    Object.assign(draft, {
      rule: 'unverified-step',
      repairs: [],
      message: `Cannot tell whether "${draft.subject}" has a test: ${unread.range.file} ${unread.reason}.`,
    })
  }
  for (const [, same] of groupBy(extra, ({ range }) => `${range.file}:${range.line}`)) {
    const title = showText(same[0].title)
    if (mayHold(around.unread.features, `${first.title} ${title}`)) continue
    const ignored = scenarios.some(({ scenario }) => scenario.title === title && around.ignoredScenarios.has(scenario))
    const why = ignored ? ' A scenario of that title is left out by specs.ignores: ignore both, or neither.' : ''
    const message = `The test "${title}" has no scenario in the feature "${first.title}".${why}`
    report({
      rule: 'extra-scenario',
      range: same[0].range,
      message,
      subject: title,
      related: [related(first.range, 'The feature')],
    })
  }
}

/** Under title matching, equal titles are parts of one spec. Under any other, they are a clash. */
function duplicateTitles(specs: Spec[]): RawFinding[] {
  const seen = { feature: new Map<string, Feature | Test>(), test: new Map<string, Feature | Test>() }
  return specs.flatMap(({ features: [feature], tests: [test] }) => {
    if (!feature || !test) return []
    const clashes = (
      [
        ['feature', feature],
        ['test', test],
      ] as const
    ).flatMap(([what, item]): RawFinding[] => {
      const title = typeof item.title === 'string' ? normalizeWhitespace(item.title) : ''
      const earlier = seen[what].get(title)
      if (title === '') return []
      if (!earlier) seen[what].set(title, item)
      const message = `Another spec also has a ${what} called "${title}".`
      return earlier
        ? [
            {
              rule: 'duplicate-title',
              range: item.range,
              message,
              subject: title,
              feature: feature.title,
              related: [related(earlier.range, 'The earlier one')],
            },
          ]
        : []
    })
    // A test that has its feature's title only repeats the feature's fault.
    return clashes.slice(0, 1)
  })
}

export interface MirrorInput extends Pick<Surroundings, 'unread' | 'ignoredScenarios'> {
  features: Feature[]
  ignoredFeatures: Feature[]
  tests: Test[]
  matching: Matching
  /** The test files were named in the settings. */
  configured: boolean
  agreed?: Agreed
  progress?: Progress
}

/** Returns the features that a custom matcher left out. */
export function checkMirrors(input: MirrorInput, ledger: Ledger): Feature[] {
  const { matching, features } = input
  const { items } = matching
  const ignoredTests = input.tests.filter((test) => matching.ignores(() => items.test(test), 'tests', test.range))
  const tests = input.tests
    .filter((test) => !ignoredTests.includes(test))
    .map((test) => ({
      ...test,
      marked: test.marked || test.cases.some(({ marked }) => marked),
      cases: test.cases.filter((each) => !matching.ignores(() => items.testCase(each), 'tests', each.range)),
    }))
  const isNamed = tests.some(({ titleIsName, cases }) => titleIsName || cases.some((each) => each.titleIsName))
  const titled = isNamed ? features.flatMap((feature) => [feature, ...feature.scenarios]) : []
  const titles = new Map(titled.map(({ title }) => [squash(title), title]))
  // A name alone does not make a unit test a mirror.
  const named = tests.map((test) =>
    hasStepComments(test)
      ? { ...withTitleFrom(titles, test), cases: test.cases.map((each) => withTitleFrom(titles, each)) }
      : test,
  )
  const specs = groupSpecs(features, named, matching, input.configured)
  const computed = specs.flatMap((spec) =>
    spec.features.length > 0 ? [] : spec.tests.filter(({ title }) => typeof title !== 'string'),
  )
  const around: Surroundings = {
    ...input,
    ledger,
    computed,
    ignored: { features: input.ignoredFeatures, tests: ignoredTests },
  }
  for (const [done, spec] of specs.entries()) {
    input.progress?.('Comparing features', done, specs.length)
    const [feature, ...moreFeatures] = spec.features
    const [test, ...moreTests] = spec.tests
    if (feature && test) {
      if (input.agreed && takeAgreed(input.agreed, spec, ledger)) continue
      const reported = ledger.drafts.length
      checkSpec([feature, ...moreFeatures], [test, ...moreTests], around)
      // A file that cannot be read may have excused something.
      if (input.agreed && ledger.drafts.length === reported && input.unread.features.length === 0)
        noteAgreed(input.agreed, spec, ledger)
    } else if (feature) reportMissingTest(spec, [feature, ...moreFeatures], around)
    else if (test) for (const draft of missingFeature(spec, [test, ...moreTests], around)) ledger.report(draft)
  }
  if (matching.method !== 'title') for (const draft of duplicateTitles(specs)) ledger.report(draft)
  const matched = new Set(specs.flatMap((spec) => spec.features))
  return features.filter((feature) => !matched.has(feature))
}
