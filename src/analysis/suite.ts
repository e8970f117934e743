import type { Misreading } from '../discovery/suite.js'
import { bindingRulesOf } from '../frameworks/framework.js'
import type { StepDefinition } from '../model/definition.js'
import type { Feature } from '../model/feature.js'
import { rankFiles, startOf } from '../model/range.js'
import { TODO_MARKER } from '../model/repair.js'
import { getOrAdd } from '../util/collections.js'
import type { BoundScope } from './bindings/scope.js'
import type { BoundSuite } from './bound-suite.js'
import { combineResults, findUsers } from './combine.js'
import type { AnalysisContext } from './context.js'
import { findDroppedSpec } from './dropped/index.js'
import { findMisreadFiles } from './encodings.js'
import type { CheckedFeature, Observation } from './observations.js'
import { isUndefinedStep } from './observations.js'
import type { BlindSpot, PossibleUse } from './results.js'
import { type PartialResult, type Selection, type SuiteResult, verdictsFor } from './results.js'
import { describeLeftOut } from './selection.js'
import { findUnseenSpaces } from './unseen-spaces.js'
import { findBlindSpot } from './verdicts/blind-spot.js'
import type { Witness } from './verdicts/judge.js'
import { judgeStep } from './verdicts/judge.js'
import { judgeNestedStep } from './verdicts/nested-steps.js'
import type { Survey } from './verdicts/survey.js'

/** A definition that still holds the marker of a scaffold implements nothing. */
function analyseScaffolds(definitions: Iterable<StepDefinition>, parts: readonly PartialResult[]): PartialResult {
  const scaffolds = [...definitions].filter(({ sourceText, external }) => !external && sourceText.includes(TODO_MARKER))
  if (scaffolds.length === 0) return {}
  return {
    observations: scaffolds.map((definition) => ({ kind: 'scaffoldDefinition', definition })),
    scenarios: verdictsFor(findUsers(parts, scaffolds), 'missing'),
  }
}

/** Steps that were not read, or not understood, may use any definition. */
function excuseAll(definitions: Iterable<StepDefinition>, reason: PossibleUse): PartialResult {
  return { possiblyUsed: new Map(Array.from(definitions, (definition) => [definition, reason])) }
}

/** Says whether a file or a test is so wrong that there was nothing to compare it with. */
export function preventsComparison({ kind }: Observation): boolean {
  return kind === 'unparsable' || kind === 'absentFeatureFile' || kind === 'testWithoutFeature'
}

function decidesAnything({ isDecided, scenarios = [] }: PartialResult): boolean {
  return isDecided === true || scenarios.some(({ state }) => state !== 'unverified')
}

function describeFeatures(
  features: readonly Feature[],
  selection: Selection,
  earlier: readonly Observation[],
): CheckedFeature[] {
  const undefinedSteps = new Set(
    earlier.flatMap((observation) => (isUndefinedStep(observation) ? [observation.step] : [])),
  )
  return features.map((feature) => ({
    kind: 'checkedFeature',
    feature,
    scenarios: feature.scenarios.filter((scenario) => selection.has(scenario)),
    undefinedSteps,
  }))
}

function scopesByFeature(scopes: readonly BoundScope[]): Map<Feature, BoundScope[]> {
  const byFeature = new Map<Feature, BoundScope[]>()
  for (const scope of scopes) for (const feature of scope.features) getOrAdd(byFeature, feature, () => []).push(scope)
  return byFeature
}

/** Says once for the whole suite how far its reading can be trusted. */
function observeReading(
  { suite, assumed, files }: BoundSuite,
  misreading: Misreading | undefined,
  isDecided: boolean,
): Observation[] {
  const { name, framework, loading, runner, featureFiles } = suite
  const start = files[0]?.features[0]?.range ?? startOf(featureFiles[0] ?? '.')

  if (misreading) {
    const { setting = start, reason } = (misreading.isLeftOut && loading) || {}
    const canRecord = bindingRulesOf(framework)?.messages !== undefined
    return [{ kind: 'misreadSuite', name, range: setting, reason, canRecord, ...misreading }]
  }
  if (framework.style === 'unread')
    return [{ kind: 'unreadRunner', range: start, runner, featureFiles: featureFiles.length }]

  const places = rankFiles(assumed.map(({ range }) => range))
  if (places[0] && loading) return [{ kind: 'assumedGlue', name, range: places[0], reason: loading.reason, places }]
  return isDecided ? [] : [{ kind: 'unverifiedSuite', name, range: start }]
}

/** Decides on the steps that nothing loaded matches, and joins all that is known of a suite. */
export function concludeSuite(
  bound: BoundSuite,
  { workspace, watchdog }: Pick<AnalysisContext, 'workspace' | 'watchdog'>,
  survey?: Survey,
  witness?: Witness,
): SuiteResult {
  const { suite, files, scopes, leftOutFeatures = [], tests = [], selected } = bound
  const { framework } = suite
  const misreading = survey?.misreading ?? suite.misreading
  const parsed = files.flatMap((file) => file.features)
  const parseErrors = files.flatMap((file) => file.errors)

  const definitions = new Set([
    ...scopes.flatMap(({ binder }) => binder.glue.definitions),
    ...bound.parts.flatMap(({ possiblyUsed }) => [...(possiblyUsed?.keys() ?? [])]),
  ])
  const judge = (): { judged: PartialResult[]; blindSpot: BlindSpot | undefined } => ({
    judged: [
      ...bound.unmatched.map((step) => judgeStep(step, suite.testFiles, survey, witness)),
      ...bound.unmatchedCalls.map((call) => judgeNestedStep(call, survey)),
    ],
    blindSpot: findBlindSpot(bound, misreading),
  })
  const { judged, blindSpot } = scopes.length > 0 ? watchdog.run(judge) : judge()
  const parts = [
    ...bound.parts,
    ...judged,
    analyseScaffolds(definitions, bound.parts),
    parseErrors.length > 0 ? excuseAll(definitions, 'unparsableFeature') : {},
    misreading ? excuseAll(definitions, 'misreadSuite') : {},
  ]

  const features = selected.features.filter(
    (feature) =>
      !leftOutFeatures.includes(feature) &&
      (feature.scenarios.length === 0 || feature.scenarios.some((scenario) => selected.selection.has(scenario))),
  )
  const combined = combineResults(features, selected.selection, definitions, parts)

  const observations = [
    ...parseErrors,
    ...(suite.problems ?? []),
    ...bound.problems,
    ...parts.flatMap((part) => part.observations ?? []),
    ...findMisreadFiles(suite, workspace, bound.decodedFeatures),
    ...findUnseenSpaces(selected.features, framework, workspace),
    ...findDroppedSpec(bound, { workspace, watchdog }),
  ]

  const total = parsed.reduce((sum, feature) => sum + feature.scenarios.length, 0)
  const notes = describeLeftOut(suite, bound.runnerFilter, total - combined.scenarios.size)
  if (bound.assumed.length === 0 && (suite.guessed || scopes.some(({ guessed }) => guessed)))
    notes.push(
      `${suite.name}: nothing says which step files are loaded together, so ambiguity between files is not reported. Set tests.pattern to settle it.`,
    )

  const isDecided = parts.some(decidesAnything) || observations.some(preventsComparison)
  return {
    ...combined,
    suite,
    features,
    parsed,
    observations: [
      ...observations,
      ...describeFeatures(features, selected.selection, observations),
      ...observeReading(bound, misreading, isDecided),
    ],
    isUnverified: !isDecided || misreading !== undefined,
    blindSpot,
    tests,
    scopes: scopesByFeature(scopes),
    functions: bound.functions,
    notes: [...notes, ...(bound.notes ?? [])],
  }
}
