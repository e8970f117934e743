import type { Ledger, ScenarioResult } from '../../check/ledger.js'
import type { Feature } from '../../model/feature.js'
import type { Test } from '../../model/test.js'
import type { Spec } from './specs.js'

/** Features that agreed with their one test in an earlier check. While both are the very same objects, they still do. */
export type Agreed = Map<Feature, { test: Test; results: (ScenarioResult | undefined)[] }>

function soleOf({ features: [feature, otherFeature], tests: [test, otherTest] }: Spec): [Feature, Test] | undefined {
  return feature && test && !otherFeature && !otherTest ? [feature, test] : undefined
}

export function noteAgreed(agreed: Agreed, spec: Spec, ledger: Ledger): void {
  const [feature, test] = soleOf(spec) ?? []
  if (feature && test)
    agreed.set(feature, { test, results: feature.scenarios.map((each) => ledger.scenarios.get(each)) })
}

/** False where the spec has to be compared. */
export function takeAgreed(agreed: Agreed, spec: Spec, ledger: Ledger): boolean {
  const [feature, test] = soleOf(spec) ?? []
  const earlier = feature && agreed.get(feature)
  if (!earlier || earlier.test.range !== test?.range || earlier.test.cases.length !== test.cases.length) return false
  const isSame =
    test.cases.every((each, index) => each === earlier.test.cases[index]) &&
    feature.scenarios.every(
      (each, index) => ledger.scenarios.get(each)?.pickles.length === earlier.results[index]?.pickles.length,
    )
  for (const result of isSame ? earlier.results : []) if (result) ledger.scenarios.set(result.scenario, result)
  ledger.decided ||= isSame
  return isSame
}
