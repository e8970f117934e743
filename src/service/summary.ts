import { definitionKey, scenariosOf } from '../analysis/project.js'
import type { SuiteResult } from '../analysis/results.js'
import type { Finding } from '../model/finding.js'
import { type Range, showLocation } from '../model/range.js'
import { countFindings, type Report, type SuiteSummary } from '../model/report.js'
import { RULES } from '../rules/index.js'
import { describeBlindSpot } from '../rules/shared/uncertainty.js'

/** Counts each feature or step once, however many suites have parsed it. */
function countDistinct(items: readonly { range: Range }[], results: readonly SuiteResult[]): number {
  return results.length === 1 ? new Set(items).size : new Set(items.map(({ range }) => showLocation(range))).size
}

/** The config can blind a suite as well as the code can. */
function explainBlindness({ suite, blindSpot, scopes }: SuiteResult): string | undefined {
  if (blindSpot) return describeBlindSpot(blindSpot)

  const { rules } = suite.settings
  const lowered = RULES.find(({ name, meta }) => meta.guardsSteps && (rules[name] ?? meta.severity) !== 'error')
  return lowered && scopes.size > 0
    ? `the config sets ${lowered.name} to ${rules[lowered.name]}. Set it to error.`
    : undefined
}

function summarizeSuite(result: SuiteResult): SuiteSummary {
  const { suite } = result
  const blindSpot = explainBlindness(result)
  return {
    name: suite.name,
    framework: suite.framework.name,
    ...(suite.evidence !== undefined && { detected: suite.evidence }),
    ...(suite.runner !== undefined && { runner: suite.runner }),
    featureFiles: suite.featureFiles.length,
    testFiles: suite.testFiles.length,
    ...(blindSpot && { blindSpot }),
    ...(result.files && { files: result.files }),
  }
}

export function summarize(
  results: readonly SuiteResult[],
  findings: Finding[],
): Pick<Report, 'summary' | 'coverage' | 'suites'> {
  const scenarios = scenariosOf(results)
  const features = results.flatMap((result) => result.features)
  const definitions = new Set(results.flatMap((result) => Array.from(result.definitions.keys(), definitionKey)))

  const backgrounds = new Set([
    ...features.map(({ background }) => background),
    ...scenarios.flatMap(({ scenario }) => (scenario.rule ? [scenario.rule.background] : [])),
  ])
  const ownSteps = scenarios.reduce((sum, { scenario }) => sum + scenario.steps.length, 0)

  const implemented = scenarios.filter(({ state }) => state === 'implemented').length
  const percent = scenarios.length > 0 ? Math.floor((implemented * 1000) / scenarios.length) / 10 : 0

  return {
    summary: {
      features: countDistinct(features, results),
      scenarios: scenarios.length,
      steps: ownSteps + countDistinct([...backgrounds].flat(), results),
      definitions: definitions.size,
      unverified: countDistinct(
        results.flatMap(({ unverifiedSteps }) => [...unverifiedSteps]),
        results,
      ),
      ...countFindings(findings),
    },
    coverage: { implemented, percent },
    suites: results.map(summarizeSuite),
  }
}
