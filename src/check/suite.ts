import type { Suite } from '../discovery/suites.js'
import type { Project, Reading } from '../frameworks/framework.js'
import { everyRunOf, inheritedTags, runsOf } from '../gherkin/runs.js'
import type { Feature, Run, Scenario } from '../model/feature.js'
import type { Place } from '../model/range.js'
import { startOf } from '../model/range.js'
import type { Test, TestFunction } from '../model/test.js'
import { plural } from '../model/text.js'
import type { Reuse } from '../workspace/cache.js'
import type { BoundScope } from '../analysis/bindings/index.js'
import { checkBindings } from '../analysis/bindings/index.js'
import { gherkinWarnings } from './gherkin-warnings.js'
import { Ledger } from './ledger.js'
import type { Unread } from '../analysis/mirror/absent.js'
import { Matching } from '../analysis/mirror/matching.js'
import { savedFormWarnings } from './saved-forms.js'
import { reportScaffolds } from './scaffolds.js'
import { reportUnloaded } from './unloaded.js'
import { unseenSpaceWarnings } from './unseen-spaces.js'

export interface SuiteResult {
  suite: Suite
  ledger: Ledger
  /** Those that were checked. */
  features: Feature[]
  tests: Test[]
  /** Whatever their tags. */
  parsed: Feature[]
  scopes: Map<Feature, BoundScope[]>
  /** Whatever their tags; none for mirror tests, whose reports name the tests. */
  everyRun(): Run[]
  functions?: Map<Scenario, TestFunction[]>
  notes: string[]
}

type Context = Pick<Project, 'workspace' | 'sources' | 'parseFeatures'> & { reuse?: Reuse }

/** Enters in the ledger the scenarios that are to be checked, and returns those that `specs.ignores` takes out. */
function selectScenarios(
  features: Feature[],
  suite: Suite,
  reading: Reading,
  matching: Matching,
  ledger: Ledger,
): Set<Scenario> {
  const { tags } = suite.settings
  const accepts = (run: Run): boolean =>
    tags ? tags.accepts(run.tags) : ((reading.filter ?? suite.filter)?.includes(run) ?? true)
  const ignored = new Set<Scenario>()
  for (const feature of features) {
    for (const scenario of feature.scenarios) {
      const all = runsOf(feature, scenario)
      // An outline without rows has no run, but its tags still say whether it is wanted.
      const candidates =
        all.length > 0 ? all : [{ feature, scenario, title: scenario.title, tags: inheritedTags(feature, scenario) }]
      const kept = candidates.filter(
        (run) => !matching.ignores(() => matching.items.run(run), 'features', scenario.place),
      )
      const runs = kept.filter(accepts)
      if (kept.length === 0) ignored.add(scenario)
      if (runs.length === 0) continue
      const state = all.length > 0 ? 'implemented' : 'missing'
      ledger.scenarios.set(scenario, {
        feature,
        scenario,
        runs: all.length > 0 ? runs : [],
        state,
        definitions: new Set(),
        tests: [],
      })
    }
  }
  return ignored
}

function leftOutNote(suite: Suite, reading: Reading, count: number): string[] {
  const filter = suite.settings.tags?.expression ?? (reading.filter ?? suite.filter)?.description
  const causes = [
    filter && `the tags "${filter}"`,
    suite.settings.ignores && 'specs.ignores',
    typeof suite.settings.matching.method === 'function' && 'specs.matching',
  ]
  return count > 0
    ? [`${suite.name}: ${plural(count, 'scenario')} left out by ${causes.filter(Boolean).join(' or ')}.`]
    : []
}

export async function checkSuite(suite: Suite, context: Context): Promise<SuiteResult> {
  const { framework, settings } = suite
  const { workspace } = context
  const ledger = new Ledger()
  const gherkin = { ...framework.gherkin, language: settings.language ?? suite.language }
  const files = suite.featureFiles.map((file) => context.parseFeatures(file, gherkin))
  const all = files.flatMap((file) => file.features)
  const broken = files.filter(({ errors }) => errors.length > 0)

  const matching = new Matching(settings, workspace.root)
  const ignoredFeatures = all.filter((feature) =>
    matching.ignores(() => matching.items.feature(feature), 'features', feature.place),
  )
  const features = all.filter((feature) => !ignoredFeatures.includes(feature))

  const configured = settings.tests !== undefined
  const reading = await framework.read({ ...suite, ...context, features: all, prefix: settings.prefix, configured })
  const ignoredScenarios = selectScenarios(features, suite, reading, matching, ledger)
  for (const problem of [...broken.flatMap(({ errors }) => errors), ...(suite.problems ?? []), ...reading.problems])
    ledger.report(problem)
  const scopes = framework.binding
    ? checkBindings(suite, framework.binding, reading, ledger, { reuse: context.reuse, progress: workspace.progress })
    : new Map<Feature, BoundScope[]>()
  if (reading.linked) {
    const { checkLinkedTests } = await import('../analysis/linked/index.js')
    checkLinkedTests(features, reading.linked.tests, reading.linked.style, settings.parameterTypes, ledger)
  }
  reportUnloaded(features, reading, ledger)
  reportScaffolds(ledger)
  for (const warning of [
    ...savedFormWarnings(suite, workspace),
    ...unseenSpaceWarnings(features, framework, workspace),
  ])
    ledger.report(warning)
  // The steps of a feature that does not parse may use any definition.
  if (broken.length > 0) for (const result of ledger.definitions.values()) result.excused = true

  const withText = ({ place, reason }: { place: Place; reason: string }): Unread => ({
    place,
    reason,
    text: workspace.textOf(place.file) || undefined,
  })
  const unread = {
    features: broken.map(({ file }) => withText({ place: startOf(file), reason: 'cannot be parsed' })),
    tests: (reading.unread ?? []).map(withText),
  }
  const { tests } = reading
  const unmatched = tests
    ? (await import('../analysis/mirror/index.js')).checkMirrors(
        {
          features,
          ignoredFeatures,
          ignoredScenarios,
          tests,
          matching,
          unread,
          configured,
          agreed: context.reuse?.slot(`specs ${suite.name}`, () => new Map()),
          progress: workspace.progress,
        },
        ledger,
      )
    : []
  for (const scenario of unmatched.flatMap((feature) => feature.scenarios)) ledger.scenarios.delete(scenario)

  const checked = features.filter(
    (feature) =>
      !unmatched.includes(feature) &&
      (feature.scenarios.length === 0 || feature.scenarios.some((each) => ledger.scenarios.has(each))),
  )
  const faulted = new Set(ledger.drafts.flatMap(({ rule, place }) => (rule === 'undefined-step' ? [place] : [])))
  for (const feature of checked) {
    for (const warning of gherkinWarnings(
      feature,
      feature.scenarios.filter((scenario) => ledger.scenarios.has(scenario)),
    )) {
      if (!faulted.has(warning.place)) ledger.report(warning)
    }
  }
  const total = all.reduce((sum, feature) => sum + feature.scenarios.length, 0)
  const guess =
    suite.guessed || reading.scopes?.some(({ guessed }) => guessed)
      ? [
          `${suite.name}: nothing says which step files are loaded together, so ambiguity between files is not reported. Set tests.pattern to settle it.`,
        ]
      : []
  const everyRun = (): Run[] => (tests ? [] : all).flatMap(everyRunOf)
  return {
    suite,
    ledger,
    everyRun,
    features: checked,
    tests: tests ?? [],
    parsed: all,
    scopes,
    functions: reading.functions,
    notes: [...leftOutNote(suite, reading, total - ledger.scenarios.size), ...guess, ...(reading.notes ?? [])],
  }
}
