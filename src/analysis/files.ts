import { isFeatureFile } from '../gherkin/file-names.js'
import type { FeatureFile } from '../gherkin/parse.js'
import type { FileGroup } from '../model/report.js'
import { getOrAdd, groupBy, unique } from '../util/collections.js'
import type { BoundScope } from './bindings/scope.js'
import type { BoundSuite } from './bound-suite.js'
import type { AnalysisContext } from './context.js'
import { listRunnerFiles } from './verdicts/nearby.js'
import type { Survey } from './verdicts/survey.js'

/** Says for each file why a suite has it or not. */

type Entry = Omit<FileGroup, 'paths'> & { path: string }

function listFeatures({ suite, files, selected }: BoundSuite, { workspace }: AnalysisContext): Entry[] {
  const { settings, featuresReason, evidence = 'the settings' } = suite
  const reason = settings.features
    ? `the settings name ${settings.features.join(', ')}`
    : (featuresReason ?? `the suite was detected from ${evidence}, and has the features that go with that`)
  const isFiltered = ({ features }: FeatureFile): boolean => {
    const scenarios = features.flatMap((feature) => feature.scenarios)
    return scenarios.length > 0 && !scenarios.some((scenario) => selected.selection.has(scenario))
  }

  const own = new Set(suite.featureFiles)
  const others = workspace.ownFiles().filter((file) => isFeatureFile(file) && !own.has(file))
  return [
    ...files.map(
      (file): Entry =>
        isFiltered(file)
          ? { kind: 'feature', state: 'left out', reason: 'a filter leaves out all of its scenarios', path: file.file }
          : { kind: 'feature', state: 'loaded', reason, path: file.file },
    ),
    ...others.map((path): Entry => ({ kind: 'feature', state: 'left out', reason, path })),
  ]
}

function listLoaded({ suite, scopes, assumed }: BoundSuite, usual: string): Entry[] {
  const assumedFiles = new Set(assumed.length > 0 ? suite.loading?.perhaps : [])
  const named = new Set(suite.testFiles)
  const reasonFor = (path: string, { loading }: Pick<BoundScope, 'loading'>): string => {
    if (assumedFiles.has(path)) return 'nothing shows how the runner is started, and a flag may load it'
    return named.has(path) ? (loading?.reason ?? usual) : 'loaded code imports it, or takes steps from it'
  }

  const reasons = new Map<string, string>()
  for (const scope of scopes)
    for (const { range } of scope.binder.glue.definitions)
      getOrAdd(reasons, range.file, () => reasonFor(range.file, scope))
  for (const path of suite.testFiles) getOrAdd(reasons, path, () => reasonFor(path, suite))
  return Array.from(reasons, ([path, reason]) => ({ kind: 'source', state: 'loaded', reason, path }))
}

function listSources(bound: BoundSuite, survey: Survey | undefined, context: AnalysisContext): Entry[] {
  const { suite, scopes } = bound
  const usual = suite.loading?.reason ?? `the suite was detected from ${suite.evidence ?? 'the settings'}`
  const loaded = listLoaded(bound, usual)
  const loadedPaths = new Set(loaded.map(({ path }) => path))
  const entry = (state: Entry['state'], reason: string, path: string): Entry => ({
    kind: 'source',
    state,
    reason,
    path,
  })

  const leads = [...(survey?.leads.values() ?? [])].flatMap((byText) => [...byText.values()])
  const unexplained = unique(leads.flatMap(({ anyUnexplained }) => anyUnexplained?.file ?? []))
  const unread = scopes.flatMap(({ binder }) => binder.glue.unreadSources)
  return [
    ...loaded,
    ...listRunnerFiles(suite, context).flatMap((path) => (loadedPaths.has(path) ? [] : [entry('nearby', usual, path)])),
    ...unexplained.map((path) =>
      entry('unexplained', 'it has a pattern for a step, in a call that no reader knows', path),
    ),
    ...unread.map(({ cause, range }) => entry('unread', cause, range.file)),
  ]
}

export function explainFiles(bound: BoundSuite, survey: Survey | undefined, context: AnalysisContext): FileGroup[] {
  const entries = [...listFeatures(bound, context), ...listSources(bound, survey, context)]
  const groups = groupBy(entries, ({ kind, state, reason }) => `${kind} ${state} ${reason}`)
  return Array.from(groups.values(), (group) => {
    const { kind, state, reason } = group[0]
    return { kind, state, reason, paths: unique(group.map(({ path }) => path)).sort() }
  })
}
