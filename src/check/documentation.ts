import { groupBy, unique } from '../util/collections.js'
import { type DocumentedFeature, type DocumentedScenario, STATES, type State } from '../model/documentation.js'
import type { Feature, Row, Scenario } from '../model/feature.js'
import type { Finding } from '../model/finding.js'
import { comparePlaces, showPlace } from '../model/range.js'
import type { ScenarioResult } from './ledger.js'
import type { Outcome } from './run.js'
import { scenariosOf } from './summary.js'

function worst(states: (State | undefined)[]): State | undefined {
  return STATES.find((state) => states.includes(state))
}

function driftIn(findings: Finding[]): State | undefined {
  return findings.some(({ severity, rule }) => severity === 'error' && !rule.startsWith('scenario-'))
    ? 'drifted'
    : undefined
}

function scenarioAt(feature: Feature, line: number): Scenario | undefined {
  const scenario = feature.scenarios.findLast(({ place }) => place.line <= line)
  const rule = feature.rules.findLast(({ place }) => place.line <= line)
  return scenario?.rule === rule ? scenario : undefined
}

function documentScenario(result: ScenarioResult, findings: Finding[], outcome: Outcome): DocumentedScenario {
  const { scenario, runs, tests, definitions } = result
  const ran = outcome.stateOfRuns?.(runs)
  // A run that passed settles what could not be verified.
  const own = result.state === 'missing' || !ran ? result.state : undefined
  const rowStates = runs.flatMap((run): [Row, State][] => {
    const state = outcome.stateOfRuns?.([run])
    return run.example && state ? [[run.example.row, state]] : []
  })
  return {
    scenario,
    state: worst([ran, own, driftIn(findings)]) ?? result.state,
    tags: unique([...scenario.tags, ...runs.flatMap(({ tags }) => tags)]),
    code: unique([...tests.map(({ testCase }) => testCase), ...definitions].map(({ place }) => place)),
    rowStates: new Map(rowStates),
    findings,
  }
}

/** The checked features, each with the state of its scenarios and the findings that are about them. */
export function documentationOf(outcome: Outcome): DocumentedFeature[] {
  const mentions = groupBy(
    outcome.report.findings.flatMap((finding) => [finding, ...finding.related].map((place) => ({ finding, place }))),
    ({ place }) => place.file,
  )
  const keyOf = ({ place }: Feature): string => showPlace(place)
  const results = groupBy(scenariosOf(outcome.results), ({ feature }) => keyOf(feature))
  const features = groupBy(
    outcome.results.flatMap((result) => result.features),
    keyOf,
  )
  return Array.from(features, ([key, [feature]]): DocumentedFeature => {
    const byLine = groupBy(
      (mentions.get(feature.place.file) ?? []).filter(
        ({ finding }) => (finding.feature ?? feature.title) === feature.title,
      ),
      ({ place }) => scenarioAt(feature, place.line)?.place.line,
    )
    const findingsAt = (line: number | undefined): Finding[] =>
      unique((byLine.get(line) ?? []).map(({ finding }) => finding))
    const scenarios = (results.get(key) ?? [])
      .map((result) => documentScenario(result, findingsAt(result.scenario.place.line), outcome))
      .sort((a, b) => comparePlaces(a.scenario.place, b.scenario.place))
    const findings = findingsAt(undefined)
    const state = worst([...scenarios.map((each) => each.state), driftIn(findings)]) ?? 'missing'
    return { feature, state, scenarios, findings }
  }).sort((a, b) => comparePlaces(a.feature.place, b.feature.place))
}
