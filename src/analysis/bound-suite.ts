import type { Suite } from '../discovery/suite.js'
import type { FeatureFile } from '../gherkin/parse.js'
import type { StepDefinition } from '../model/definition.js'
import { withoutValues } from '../patterns/wording.js'
import { unique } from '../util/collections.js'
import type { UnmatchedCall } from './bindings/nested-steps.js'
import type { BoundScope } from './bindings/scope.js'
import type { UnmatchedStep } from './bindings/unbound.js'
import type { AnalysisContext } from './context.js'
import type { StyleResult } from './styles.js'
import { analyseStyle } from './styles.js'

/** Up to this many kinds of step without a definition may well be work in hand. */
const MANY_WORDINGS = 5

/** A suite whose features have been compared with what it loads. The steps that nothing matches are still open. */
export interface BoundSuite extends StyleResult {
  suite: Suite
  files: FeatureFile[]
  scopes: BoundScope[]
  unmatched: UnmatchedStep[]
  /** The same for the steps that its glue calls. */
  unmatchedCalls: UnmatchedCall[]
  /** The definitions that steps bind to, and that only a flag would load. */
  assumed: StepDefinition[]
}

async function bindAsGiven(suite: Suite, context: AnalysisContext): Promise<BoundSuite> {
  const { framework, settings } = suite
  const gherkin = { ...framework.gherkin, ...suite.gherkin, language: settings.language ?? suite.language }
  const files = suite.featureFiles.map((file) => context.parseFeatures(file, gherkin))

  const style = await analyseStyle(suite, files, context)
  const unmatched = style.parts.flatMap((part) => part.unmatched ?? [])
  const unmatchedCalls = style.parts.flatMap((part) => part.unmatchedCalls ?? [])
  return { ...style, suite, files, scopes: style.scopes ?? [], unmatched, unmatchedCalls, assumed: [] }
}

function definitionsOf({ scopes }: BoundSuite): StepDefinition[] {
  return scopes.flatMap(({ binder }) => binder.glue.definitions)
}

function countUnmatched({ unmatched }: BoundSuite): number {
  return unmatched.reduce((sum, { occurrences }) => sum + occurrences.length, 0)
}

/** Where nothing shows how the runner is started, the files that a flag may load are added once a step needs them. */
async function bindWithFlags(suite: Suite, context: AnalysisContext): Promise<BoundSuite> {
  const known = await bindAsGiven(suite, context)
  const perhaps = suite.loading?.perhaps ?? []
  if (perhaps.length === 0 || known.unmatched.length === 0) return known

  const testFiles = unique([...suite.testFiles, ...perhaps])
  const pooled = await bindAsGiven({ ...suite, testFiles, guessed: true }, context)
  const loaded = new Set(definitionsOf(known).map(({ range }) => range.file))
  if (loaded.size > 0 && countUnmatched(pooled) === countUnmatched(known)) return known

  const used = pooled.parts.flatMap(({ uses = [] }) => uses.map(({ definition }) => definition))
  return { ...pooled, assumed: unique(used).filter(({ range }) => !loaded.has(range.file)) }
}

export function countStepLines({ selected }: BoundSuite): number {
  const lines = selected.features.flatMap((feature) => [
    ...feature.background,
    ...feature.scenarios.flatMap((scenario) => (selected.selection.has(scenario) ? scenario.steps : [])),
  ])
  return lines.length
}

function isMostlyUnmatched(bound: BoundSuite): boolean {
  const wordings = new Set(bound.unmatched.map(({ step }) => withoutValues(step.text)))
  return wordings.size > MANY_WORDINGS && bound.unmatched.length * 2 > countStepLines(bound)
}

/** A suite in which most steps have no match is more likely to get them from elsewhere than to lack them all. */
export async function bindSuite(suite: Suite, context: AnalysisContext): Promise<BoundSuite> {
  const bound = await bindWithFlags(suite, context)
  const { unread = [], suspects = [] } = suite
  if (suspects.length === 0 || !isMostlyUnmatched(bound)) return bound

  const doubted = suspects.map((suspect) => ({ ...suspect, isSuspect: true }))
  return bindWithFlags({ ...suite, unread: [...unread, ...doubted] }, context)
}
