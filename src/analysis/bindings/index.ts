import { isDeepStrictEqual } from 'node:util'
import type { Suite } from '../../discovery/suite.js'
import { cacheKeyOf } from '../../discovery/suite.js'
import type { BindingRules, Scope } from '../../frameworks/framework.js'
import type { Feature } from '../../model/feature.js'
import type { AnalysisContext } from '../context.js'
import type { PartialResult, Selection } from '../results.js'
import { Binder, type PatternCache } from './binder.js'
import { bindFeature, concernsScope } from './feature.js'
import { analyseGroups, analysePatterns, analyseRelations, findStoppedPatterns } from './glue.js'
import { analyseNestedSteps } from './nested-steps.js'
import type { BoundScope } from './scope.js'

/** Each watch costs a thread, so features are bound in batches. */
const FEATURES_PER_WATCH = 100

/** What is kept of a scope between checks. */
interface KeptScope {
  scope: Scope
  suite: Suite
  binder: Binder
  results: WeakMap<Feature, PartialResult>
}

/** What has been bound with a stopped pattern is only a guess, and is not kept. */
function isStillValid(kept: KeptScope, scope: Scope, suite: Suite): boolean {
  return (
    kept.scope.glue === scope.glue &&
    kept.suite.settings === suite.settings &&
    isDeepStrictEqual(kept.suite.loading, suite.loading) &&
    kept.suite.filter?.description === suite.filter?.description &&
    findStoppedPatterns(kept.binder).length === 0
  )
}

export function analyseBindings(
  suite: Suite,
  rules: BindingRules,
  scopes: readonly Scope[],
  selection: Selection,
  { cache, watchdog, workspace }: AnalysisContext,
): { scopes: BoundScope[]; parts: PartialResult[] } {
  const patterns: PatternCache = new Map()
  const keptScopes = cache.entry(`scopes ${cacheKeyOf(suite)}`, (): KeptScope[] => [])

  function prepare(scope: Scope, earlier: KeptScope | undefined): KeptScope {
    if (earlier && isStillValid(earlier, scope, suite)) return earlier
    const binder = new Binder(scope.glue, { ...rules, ...scope.rules }, suite.settings.parameterTypes, patterns)
    if (earlier) binder.inherit(earlier.binder)
    return { scope, suite, binder, results: new WeakMap() }
  }

  function bindFeatures(scope: BoundScope, results: KeptScope['results']): PartialResult[] {
    const features = scope.features.filter((feature) => concernsScope(feature, scope, selection))
    const bind = (feature: Feature): PartialResult => results.get(feature) ?? bindFeature(feature, scope, selection)

    const parts: PartialResult[] = []
    for (let done = 0; done < features.length; done += FEATURES_PER_WATCH) {
      workspace.progress?.('Matching features', done, features.length)
      const batch = features.slice(done, done + FEATURES_PER_WATCH)
      const bound = watchdog.run(() => batch.map((feature) => [feature, bind(feature)] as const))
      for (const [feature, result] of bound) {
        results.set(feature, result)
        parts.push(result)
      }
    }
    return parts
  }

  const analysed = scopes.map((scope, index) => {
    const kept = prepare(scope, keptScopes[index])
    keptScopes[index] = kept
    const { binder, results } = kept
    const bound = {
      binder,
      features: scope.features,
      includes: scope.includes,
      loading: scope.loading ?? suite.loading,
      guessed: scope.guessed ?? suite.guessed ?? false,
    }

    const relations = watchdog.run(() => analyseRelations(bound))
    const ofFeatures = bindFeatures(bound, results)
    const nested = scope.glue.nestedSteps?.length ? watchdog.run(() => analyseNestedSteps(bound, ofFeatures)) : {}
    const afterwards = [nested, ...analyseGroups(bound, ofFeatures), { observations: findStoppedPatterns(binder) }]
    return { bound, parts: [analysePatterns(binder, ofFeatures), relations, ...ofFeatures, ...afterwards] }
  })
  return { scopes: analysed.map(({ bound }) => bound), parts: analysed.flatMap(({ parts }) => parts) }
}
