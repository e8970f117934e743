import type { Suite } from '../discovery/suite.js'
import type { StepDefinition } from '../model/definition.js'
import type { Feature } from '../model/feature.js'
import { TODO_MARKER } from '../model/repair.js'
import { getOrAdd } from '../util/collections.js'
import type { BoundScope } from './bindings/scope.js'
import { combineResults, findUsers } from './combine.js'
import type { AnalysisContext } from './context.js'
import { findMisreadFiles } from './encodings.js'
import type { CheckedFeature, Observation } from './observations.js'
import { type PartialResult, type Selection, type SuiteResult, verdictsFor } from './results.js'
import { describeLeftOut } from './selection.js'
import { analyseStyle } from './styles.js'
import { findUnseenSpaces } from './unseen-spaces.js'

/** A definition that still holds the marker of a scaffold implements nothing. */
function analyseScaffolds(definitions: Iterable<StepDefinition>, parts: readonly PartialResult[]): PartialResult {
  const scaffolds = [...definitions].filter(({ sourceText, external }) => !external && sourceText.includes(TODO_MARKER))
  if (scaffolds.length === 0) return {}
  return {
    observations: scaffolds.map((definition) => ({ kind: 'scaffoldDefinition', definition })),
    scenarios: verdictsFor(findUsers(parts, scaffolds), 'missing'),
  }
}

/** The steps of a feature that does not parse may use any definition. */
function excuseAll(definitions: Iterable<StepDefinition>): PartialResult {
  return { possiblyUsed: new Map(Array.from(definitions, (definition) => [definition, 'unparsableFeature'])) }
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
    earlier.flatMap((observation) => (observation.kind === 'stepWithoutDefinition' ? [observation.step] : [])),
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

export async function analyseSuite(suite: Suite, context: AnalysisContext): Promise<SuiteResult> {
  const { framework, settings } = suite
  const { workspace } = context
  const gherkin = { ...framework.gherkin, ...suite.gherkin, language: settings.language ?? suite.language }
  const files = suite.featureFiles.map((file) => context.parseFeatures(file, gherkin))
  const parsed = files.flatMap((file) => file.features)
  const parseErrors = files.flatMap((file) => file.errors)

  const style = await analyseStyle(suite, files, context)
  const { scopes = [], unmatched = [], tests = [], selected } = style
  const definitions = new Set([
    ...scopes.flatMap(({ binder }) => binder.glue.definitions),
    ...style.parts.flatMap(({ possiblyUsed }) => [...(possiblyUsed?.keys() ?? [])]),
  ])
  const parts = [
    ...style.parts,
    analyseScaffolds(definitions, style.parts),
    parseErrors.length > 0 ? excuseAll(definitions) : {},
  ]

  const features = selected.features.filter(
    (feature) =>
      !unmatched.includes(feature) &&
      (feature.scenarios.length === 0 || feature.scenarios.some((scenario) => selected.selection.has(scenario))),
  )
  const combined = combineResults(features, selected.selection, definitions, parts)

  const observations = [
    ...parseErrors,
    ...(suite.problems ?? []),
    ...style.problems,
    ...parts.flatMap((part) => part.observations ?? []),
    ...findMisreadFiles(suite, workspace, style.decodedFeatures),
    ...findUnseenSpaces(selected.features, framework, workspace),
  ]

  const total = parsed.reduce((sum, feature) => sum + feature.scenarios.length, 0)
  const notes = describeLeftOut(suite, style.runnerFilter, total - combined.scenarios.size)
  if (suite.guessed || scopes.some(({ guessed }) => guessed))
    notes.push(
      `${suite.name}: nothing says which step files are loaded together, so ambiguity between files is not reported. Set tests.pattern to settle it.`,
    )

  return {
    ...combined,
    suite,
    features,
    parsed,
    observations: [...observations, ...describeFeatures(features, selected.selection, observations)],
    isUnverified: !parts.some(decidesAnything) && !observations.some(preventsComparison),
    tests,
    scopes: scopesByFeature(scopes),
    functions: style.functions,
    notes: [...notes, ...(style.notes ?? [])],
  }
}
