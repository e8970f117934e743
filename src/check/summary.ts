import { definitionKey } from '../analysis/bindings/unused.js'
import type { Finding } from '../model/finding.js'
import { type Range, showLocation } from '../model/range.js'
import { countFindings, type FailOn, inScope, type Report } from '../model/report.js'
import { groupBy } from '../util/collections.js'
import type { ScenarioResult } from './ledger.js'
import type { SuiteResult } from './suite.js'

function keyOf({ range }: { range: Range }): string {
  return showLocation(range)
}

/** Each scenario once, however many suites run it, in the state of the suite in which it fares worst. */
export function scenariosOf(results: readonly SuiteResult[]): ScenarioResult[] {
  const all = results.flatMap(({ ledger }) => [...ledger.scenarios.values()])
  if (results.length === 1) return all
  return [...groupBy(all, ({ scenario }) => keyOf(scenario)).values()].map((group) => ({
    ...(group.find(({ state }) => state === 'missing') ??
      group.find(({ state }) => state === 'unverified') ??
      group[0]),
    definitions: new Set(group.flatMap(({ definitions }) => [...definitions])),
    tests: group.flatMap(({ tests }) => tests),
  }))
}

export function conclude(findings: readonly Finding[], failOn: FailOn, unverifiedSuite: boolean): Report['conclusion'] {
  const { errors, warnings } = countFindings(inScope(findings))
  if ((failOn !== 'never' && errors > 0) || (failOn === 'warning' && warnings > 0)) return 'failure'
  return errors > 0 || unverifiedSuite ? 'neutral' : 'success'
}

export function summarize(
  results: readonly SuiteResult[],
  findings: Finding[],
): Pick<Report, 'summary' | 'coverage' | 'suites'> {
  const scenarios = scenariosOf(results)
  const distinct = (items: { range: Range }[]): number =>
    (results.length === 1 ? new Set(items) : new Set(items.map(keyOf))).size
  const features = results.flatMap((result) => result.features)
  const backgrounds = new Set([
    ...features.map(({ background }) => background),
    ...scenarios.flatMap(({ scenario }) => (scenario.rule ? [scenario.rule.background] : [])),
  ])
  const steps = scenarios.reduce((sum, { scenario }) => sum + scenario.steps.length, distinct([...backgrounds].flat()))
  const implemented = scenarios.filter(({ state }) => state === 'implemented').length
  return {
    summary: {
      features: distinct(features),
      scenarios: scenarios.length,
      steps,
      definitions: new Set(results.flatMap(({ ledger }) => [...ledger.definitions.keys()].map(definitionKey))).size,
      unverified: distinct(results.flatMap(({ ledger }) => [...ledger.unverified])),
      ...countFindings(findings),
    },
    coverage: {
      implemented,
      percent: scenarios.length > 0 ? Math.floor((implemented * 1000) / scenarios.length) / 10 : 0,
    },
    suites: results.map(({ suite }) => ({
      name: suite.name,
      framework: suite.framework.name,
      ...(suite.evidence === undefined ? {} : { detected: suite.evidence }),
      featureFiles: suite.featureFiles.length,
      testFiles: suite.testFiles.length,
    })),
  }
}
