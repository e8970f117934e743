import type { BoundScope } from '../analysis/bindings/index.js'
import { checkBindings } from '../analysis/bindings/index.js'
import type { Unread } from '../analysis/mirror/absent.js'
import { Matching } from '../analysis/mirror/matching.js'
import type { Suite } from '../discovery/suites.js'
import type { Project } from '../frameworks/framework.js'
import { bindingRulesOf } from '../frameworks/framework.js'
import { compileFeaturePickles, compilePickles, inheritedTags } from '../gherkin/pickles.js'
import type { Feature, Pickle, Scenario } from '../model/feature.js'
import type { Range } from '../model/range.js'
import { startOf } from '../model/range.js'
import type { Test, TestFunction } from '../model/test.js'
import { plural } from '../util/text.js'
import type { Cache } from '../workspace/cache.js'
import { gherkinWarnings } from './gherkin-warnings.js'
import type { ReadResult } from './ledger.js'
import { Ledger } from './ledger.js'
import { wordProblem } from './problems.js'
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
  everyRun(): Pickle[]
  functions?: Map<Scenario, TestFunction[]>
  notes: string[]
}

type Context = Pick<Project, 'workspace' | 'sources' | 'parseFeatures'> & { cache?: Cache }

/** Enters in the ledger the scenarios that are to be checked, and returns those that `specs.ignores` takes out. */
function selectScenarios(
  features: Feature[],
  suite: Suite,
  reading: ReadResult,
  matching: Matching,
  ledger: Ledger,
): Set<Scenario> {
  const { tags } = suite.settings
  const accepts = (pickle: Pickle): boolean =>
    tags ? tags.accepts(pickle.tags) : ((reading.filter ?? suite.filter)?.includes(pickle) ?? true)
  const ignored = new Set<Scenario>()
  for (const feature of features) {
    for (const scenario of feature.scenarios) {
      const all = compilePickles(feature, scenario)
      // An outline without rows has no run, but its tags still say whether it is wanted.
      const candidates =
        all.length > 0 ? all : [{ feature, scenario, title: scenario.title, tags: inheritedTags(feature, scenario) }]
      const kept = candidates.filter(
        (pickle) => !matching.ignores(() => matching.items.pickle(pickle), 'features', scenario.range),
      )
      const pickles = kept.filter(accepts)
      if (kept.length === 0) ignored.add(scenario)
      if (pickles.length === 0) continue
      const state = all.length > 0 ? 'implemented' : 'missing'
      ledger.scenarios.set(scenario, {
        feature,
        scenario,
        pickles: all.length > 0 ? pickles : [],
        state,
        definitions: new Set(),
        tests: [],
      })
    }
  }
  return ignored
}

function leftOutNote(suite: Suite, reading: ReadResult, count: number): string[] {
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
    matching.ignores(() => matching.items.feature(feature), 'features', feature.range),
  )
  const features = all.filter((feature) => !ignoredFeatures.includes(feature))

  const configured = settings.tests !== undefined
  const reading: ReadResult = await framework.read({
    ...suite,
    ...context,
    features: all,
    prefix: settings.prefix,
    configured,
  })
  const ignoredScenarios = selectScenarios(features, suite, reading, matching, ledger)
  for (const problem of [...broken.flatMap(({ errors }) => errors), ...(suite.problems ?? []), ...reading.problems])
    ledger.report(wordProblem(problem))
  const binding = bindingRulesOf(framework)
  const scopes = binding
    ? checkBindings(suite, binding, reading, ledger, { cache: context.cache, progress: workspace.progress })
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
  if (broken.length > 0) for (const result of ledger.definitions.values()) result.possiblyUsed = true

  const withText = ({ range, reason }: { range: Range; reason: string }): Unread => ({
    range,
    reason,
    text: workspace.textOf(range.file) || undefined,
  })
  const unread = {
    features: broken.map(({ file }) => withText({ range: startOf(file), reason: 'cannot be parsed' })),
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
          agreed: context.cache?.slot(`specs ${suite.name}`, () => new Map()),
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
  const faulted = new Set(ledger.drafts.flatMap(({ rule, range }) => (rule === 'undefined-step' ? [range] : [])))
  for (const feature of checked) {
    for (const warning of gherkinWarnings(
      feature,
      feature.scenarios.filter((scenario) => ledger.scenarios.has(scenario)),
    )) {
      if (!faulted.has(warning.range)) ledger.report(warning)
    }
  }
  const total = all.reduce((sum, feature) => sum + feature.scenarios.length, 0)
  const guess =
    suite.guessed || reading.scopes?.some(({ guessed }) => guessed)
      ? [
          `${suite.name}: nothing says which step files are loaded together, so ambiguity between files is not reported. Set tests.pattern to settle it.`,
        ]
      : []
  const everyRun = (): Pickle[] => (tests ? [] : all).flatMap(compileFeaturePickles)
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
