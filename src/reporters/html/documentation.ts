import { scenariosOf } from '../../analysis/project.js'
import type { ScenarioResult } from '../../analysis/results.js'
import { type DocumentedFeature, type DocumentedScenario, STATES, type State } from '../../model/documentation.js'
import type { Feature, Row, Scenario } from '../../model/feature.js'
import type { Finding } from '../../model/finding.js'
import { compareLocations, showLocation } from '../../model/range.js'
import { metaOf } from '../../rules/shared/registry.js'
import type { Outcome } from '../../service/outcome.js'
import { groupBy, unique } from '../../util/collections.js'

function worst(states: (State | undefined)[]): State | undefined {
  return STATES.find((state) => states.includes(state))
}

function driftIn(findings: Finding[]): State | undefined {
  return findings.some(({ severity, rule }) => severity === 'error' && !metaOf(rule).isTestResult)
    ? 'drifted'
    : undefined
}

function scenarioAt(feature: Feature, line: number): Scenario | undefined {
  const scenario = feature.scenarios.findLast(({ range }) => range.line <= line)
  const rule = feature.rules.findLast(({ range }) => range.line <= line)
  return scenario?.rule === rule ? scenario : undefined
}

function documentScenario(result: ScenarioResult, findings: Finding[], outcome: Outcome): DocumentedScenario {
  const { scenario, pickles, tests, definitions } = result
  const ran = outcome.stateOfPickles?.(pickles)
  // A run that passed settles what could not be verified.
  const own = result.state === 'missing' || !ran ? result.state : undefined
  const rowStates = pickles.flatMap((pickle): [Row, State][] => {
    const state = outcome.stateOfPickles?.([pickle])
    return pickle.example && state ? [[pickle.example.row, state]] : []
  })

  return {
    scenario,
    state: worst([ran, own, driftIn(findings)]) ?? result.state,
    tags: unique([...scenario.tags, ...pickles.flatMap(({ tags }) => tags)]),
    code: unique([...tests.map(({ testCase }) => testCase), ...definitions].map(({ range }) => range)),
    rowStates: new Map(rowStates),
    findings,
  }
}

/** Lists the checked features, each with the state of its scenarios and the findings that are about them. */
export function documentationOf(outcome: Outcome): DocumentedFeature[] {
  const mentions = groupBy(
    outcome.report.findings.flatMap((finding) => [finding, ...finding.related].map((range) => ({ finding, range }))),
    ({ range }) => range.file,
  )
  const keyOf = ({ range }: Feature): string => showLocation(range)
  const results = groupBy(scenariosOf(outcome.results), ({ feature }) => keyOf(feature))
  const features = groupBy(
    outcome.results.flatMap((result) => result.features),
    keyOf,
  )

  return Array.from(features, ([key, [feature]]): DocumentedFeature => {
    const byLine = groupBy(
      (mentions.get(feature.range.file) ?? []).filter(
        ({ finding }) => (finding.feature ?? feature.title) === feature.title,
      ),
      ({ range }) => scenarioAt(feature, range.line)?.range.line,
    )
    const findingsAt = (line: number | undefined): Finding[] =>
      unique((byLine.get(line) ?? []).map(({ finding }) => finding))
    const scenarios = (results.get(key) ?? [])
      .map((result) => documentScenario(result, findingsAt(result.scenario.range.line), outcome))
      .sort((a, b) => compareLocations(a.scenario.range, b.scenario.range))
    const findings = findingsAt(undefined)
    const state = worst([...scenarios.map(({ state }) => state), driftIn(findings)]) ?? 'missing'
    return { feature, state, scenarios, findings }
  }).sort((a, b) => compareLocations(a.feature.range, b.feature.range))
}
