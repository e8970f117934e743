import type { Suite } from '../discovery/suite.js'
import { cacheKeyOf } from '../discovery/suite.js'
import type { DefinitionsFramework, DefinitionsResult, PickleFilter, ReadInput } from '../frameworks/framework.js'
import { isFeatureFile } from '../gherkin/file-names.js'
import type { FeatureFile } from '../gherkin/parse.js'
import { backgroundOf } from '../gherkin/pickles.js'
import type { Feature, Step } from '../model/feature.js'
import type { Problem } from '../model/problem.js'
import type { Test } from '../model/test.js'
import { startTreeSitter } from '../syntax/tree-sitter.js'
import { analyseBindings } from './bindings/index.js'
import type { BoundScope } from './bindings/scope.js'
import type { AnalysisContext } from './context.js'
import { withLibraries } from './libraries.js'
import type { PartialResult } from './results.js'
import { verdictsFor } from './results.js'
import { type Selected, selectScenarios } from './selection.js'
import { SpecOptions } from './spec-options.js'
import { analyseUnloaded } from './unloaded.js'

/** What the analysis of one style gives. */
export interface StyleResult extends Pick<DefinitionsResult, 'problems' | 'notes' | 'functions' | 'decodedFeatures'> {
  selected: Selected
  /** The filter of the runner's config, or the one that is written in its tests. */
  runnerFilter: PickleFilter | undefined
  parts: PartialResult[]
  scopes?: BoundScope[]
  tests?: Test[]
  /** The features that a matching function has left out. */
  leftOutFeatures?: Feature[]
}

export function readInputFor(
  suite: Suite,
  features: Feature[],
  { workspace, sources, cache }: AnalysisContext,
): ReadInput {
  const { root, testFiles, unread, options, settings } = suite
  const configured = settings.tests !== undefined
  return { root, testFiles, unread, options, workspace, sources, cache, features, prefix: settings.prefix, configured }
}

/** Glue that all features share is read again only when something other than a feature has changed. */
function readDefinitions(framework: DefinitionsFramework<unknown>, input: ReadInput, key: string): DefinitionsResult {
  const { workspace, sources, cache, features, ...settings } = input
  if (!framework.sharesGlue) return framework.read(input)

  const read = (): DefinitionsResult => framework.read({ ...input, features: [] })
  const result = cache.keepWhileOnlyChanged(`glue ${framework.name} ${key}`, settings, workspace, isFeatureFile, read)
  return { ...result, scopes: result.scopes.map((scope) => ({ ...scope, features })) }
}

/** Adds the definitions that the runner has recorded for a suite, if it has. */
async function withRecorded<Result extends Partial<Pick<DefinitionsResult, 'scopes' | 'notes'>>>(
  read: Result,
  suite: Suite,
  context: AnalysisContext,
): Promise<Result> {
  if (!read.scopes?.length || !context.recordings?.has(suite.name)) return read

  const { scopes, note } = (await import('./recorded/scopes.js')).completeScopes(suite, read.scopes, context)
  return { ...read, scopes, notes: [...(read.notes ?? []), note] }
}

/** A file that was only guessed to be glue may never be loaded. */
function tolerateLoadFailure(problem: Problem): Problem {
  return problem.kind === 'loadFailure' ? { ...problem, isTolerated: true } : problem
}

function leaveUnverified({ features, selection }: Selected): PartialResult {
  const stepsIn = (feature: Feature): Step[] =>
    feature.scenarios
      .filter((scenario) => selection.has(scenario))
      .flatMap((scenario) => [...backgroundOf(feature, scenario), ...scenario.steps])
  return { scenarios: verdictsFor([...selection.keys()], 'unverified'), unverifiedSteps: features.flatMap(stepsIn) }
}

/** Reads a suite's tests or definitions, and compares them with its features in the way of its framework's style. */
export async function analyseStyle(
  suite: Suite,
  files: readonly FeatureFile[],
  context: AnalysisContext,
): Promise<StyleResult> {
  const { framework, settings } = suite
  const { workspace } = context
  const features = files.flatMap((file) => file.features)
  const input = readInputFor(suite, features, context)
  const options = new SpecOptions(settings, workspace.root)
  const select = ({ filter }: { filter?: PickleFilter }): Pick<StyleResult, 'selected' | 'runnerFilter'> => {
    const runnerFilter = filter ?? suite.filter
    return { runnerFilter, selected: selectScenarios(features, settings, runnerFilter, options) }
  }

  switch (framework.style) {
    case 'definitions': {
      if (framework.usesTreeSitter) await startTreeSitter()
      const own = readDefinitions(framework, input, cacheKeyOf(suite))
      const { selected, runnerFilter } = select(own)
      const completed = withLibraries(own, { suite, framework, input, selection: selected.selection }, context)
      const read = await withRecorded(completed, suite, context)
      const { scopes, parts } = analyseBindings(suite, framework.binding, read.scopes, selected.selection, context)
      const problems = suite.guessed ? read.problems.map(tolerateLoadFailure) : read.problems
      return {
        ...read,
        problems,
        selected,
        runnerFilter,
        scopes,
        parts: [...parts, ...analyseUnloaded(selected, read.unloaded)],
      }
    }

    case 'linked': {
      const { analyseLinkedTests } = await import('./linked/index.js')
      const read = await withRecorded(framework.read(input), suite, context)
      const { selected, runnerFilter } = select(read)
      const bound =
        framework.binding && analyseBindings(suite, framework.binding, read.scopes ?? [], selected.selection, context)
      const parts = [
        ...(bound?.parts ?? []),
        ...analyseLinkedTests(selected, read.linked, settings.parameterTypes, context.watchdog),
        ...analyseUnloaded(selected, read.unloaded),
      ]
      return { ...read, selected, runnerFilter, scopes: bound?.scopes, parts }
    }

    case 'unread': {
      const { selected, runnerFilter } = select({})
      return { problems: [], selected, runnerFilter, parts: [leaveUnverified(selected)] }
    }

    case 'mirror': {
      const { analyseMirrors } = await import('./mirror/index.js')
      const read = await framework.read(input)
      const { selected, runnerFilter } = select(read)
      return { ...read, selected, runnerFilter, ...analyseMirrors({ suite, files, selected, read, options }, context) }
    }
  }
}
