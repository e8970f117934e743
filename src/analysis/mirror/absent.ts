import { contentOf } from '../../check/content.js'
import type { Ledger } from '../../check/ledger.js'
import type { Feature, Scenario } from '../../model/feature.js'
import { type RawFinding, related } from '../../model/finding.js'
import type { Range } from '../../model/range.js'
import type { Test } from '../../model/test.js'
import { couldBe, showText } from '../../model/text.js'
import type { Matching } from './matching.js'
import { plannedCases } from './planned.js'
import type { Spec } from './specs.js'

/** A file that could not be read, so it may hold what seems to be absent. */
export interface Unread {
  range: Range
  /** Completes "The file ...". */
  reason: string
  /** Absent where not even its text is known. */
  text?: string
}

export interface Surroundings {
  matching: Matching
  ledger: Ledger
  unread: { features: Unread[]; tests: Unread[] }
  /** What `specs.ignores` has taken out. */
  ignored: { features: Feature[]; tests: Test[] }
  ignoredScenarios: Set<Scenario>
  /** Tests with a computed title that no feature has claimed. */
  computed: Test[]
}

export function mayHold(files: readonly Unread[], title: string): Unread | undefined {
  const words = title.split(/[^\p{L}\p{N}]+/u)
  return files.find(({ text }) => text === undefined || words.every((word) => text.includes(word)))
}

/** Why the other side was not found, where there is more to say than that it is absent. */
function hint(
  spec: Spec,
  file: string | undefined,
  ignored: { range: Range } | undefined,
  other: string,
  matching: Matching,
): string {
  if (spec.untagged) return ` It has no tag that matches ${matching.tagPattern}, so nothing can be paired with it.`
  if (ignored) return ` A ${other} of that title is left out by specs.ignores: ignore both, or neither.`
  return file ? ` It belongs in ${file}.` : ''
}

export function reportMissingTest(
  spec: Spec,
  [feature, ...parts]: [Feature, ...Feature[]],
  around: Surroundings,
): void {
  const { matching, ledger } = around
  const scenarios = [feature, ...parts].flatMap((part) => part.scenarios)
  if (scenarios.length > 0 && !scenarios.some((scenario) => ledger.scenarios.has(scenario))) return
  const about = { range: feature.range, subject: feature.title, feature: feature.title }
  const unread = mayHold(around.unread.tests, feature.title)
  const computed =
    matching.method === 'title' ? around.computed.find(({ title }) => couldBe(title, feature.title)) : undefined
  const doubt = unread ?? computed
  for (const scenario of scenarios) ledger.mark(scenario, doubt ? 'unverified' : 'missing')
  if (doubt) {
    for (const scenario of scenarios)
      for (const step of ledger.scenarios.has(scenario) ? scenario.steps : []) ledger.unverified.add(step)
    const cause = unread
      ? `${unread.range.file} ${unread.reason}.`
      : 'a title is computed when the code runs. Build it from literals and constants.'
    const message = `Cannot tell whether the feature "${feature.title}" has a test: ${cause}`
    ledger.report({
      ...about,
      rule: 'unverified-step',
      message,
      related: [related(doubt.range, 'This may be its test')],
    })
    return
  }
  ledger.decided = true
  const ignored = around.ignored.tests.find(({ title }) => title === feature.title)
  const file = matching.counterpartOf('features', feature.range.file)
  const why = hint(spec, file, ignored, 'test', matching)
  const cases = scenarios.flatMap((scenario) => plannedCases(ledger.compilePickles(scenario), true))
  const others = [
    ...parts.map(({ range }) => related(range, 'Another part of the feature')),
    ...(ignored ? [related(ignored.range, 'The ignored test')] : []),
  ]
  ledger.report({
    ...about,
    rule: 'missing-test',
    ...contentOf(scenarios),
    message: `The feature "${feature.title}" has no test.${why}`,
    related: others,
    repairs: spec.untagged || ignored || cases.length === 0 ? [] : [{ kind: 'add-test', feature, cases, file }],
  })
}

export function missingFeature(spec: Spec, [test, ...parts]: [Test, ...Test[]], around: Surroundings): RawFinding[] {
  const { matching } = around
  const title = showText(test.title)
  if (typeof test.title !== 'string' || mayHold(around.unread.features, title)) return []
  const ignored = around.ignored.features.find((feature) => feature.title === title)
  const why = hint(spec, matching.counterpartOf('tests', test.range.file), ignored, 'feature', matching)
  const message = test.anonymous
    ? `The tests in this file have step comments, but no feature.${why}`
    : `The test "${title}" has no feature.${why}`
  const others = [
    ...parts.map(({ range }) => related(range, 'Another part of the test')),
    ...(ignored ? [related(ignored.range, 'The ignored feature')] : []),
  ]
  const range = test.anonymous ? (test.cases[0]?.range ?? test.range) : test.range
  return [{ rule: 'missing-feature', range, message, subject: title, related: others }]
}
