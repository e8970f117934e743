import { backgroundOf } from '../gherkin/pickles.js'
import type { Scenario } from '../model/feature.js'
import { showLocation } from '../model/range.js'
import { isUndefinedStep } from './observations.js'
import type { ScenarioResult, SuiteResult } from './results.js'

/** Lists the step lines that a suite runs and has a definition for. */
function findBoundLines({ scenarios, definitions }: SuiteResult): Set<string> {
  const running = new Set(
    [...scenarios.values()].flatMap(({ feature, scenario }) => [...backgroundOf(feature, scenario), ...scenario.steps]),
  )
  const used = [...definitions.values()].flatMap(({ uses }) => uses)
  return new Set(used.filter((step) => running.has(step)).map(({ range }) => showLocation(range)))
}

function findUndefinedLines({ observations }: SuiteResult): string[] {
  return observations.flatMap((observation) =>
    isUndefinedStep(observation) ? [showLocation(observation.step.range)] : [],
  )
}

/**
 * Where a runner skips undefined steps, teams point several suites at one folder, and each does its own part. A step
 * that one of them binds is then no error in another, and a scenario that one of them implements is implemented.
 */
export function excuseSkippedSteps(result: SuiteResult, all: readonly SuiteResult[]): SuiteResult {
  if (!result.suite.skipsUndefinedSteps || findUndefinedLines(result).length === 0) return result

  const others = all.filter((other) => other !== result)
  const boundElsewhere = new Set(
    others.flatMap((other) => {
      // A line of an outline may bind in only some of its rows.
      const undefinedLines = new Set(findUndefinedLines(other))
      return [...findBoundLines(other)].filter((line) => !undefinedLines.has(line))
    }),
  )
  const observations = result.observations.filter(
    (observation) => !isUndefinedStep(observation) || !boundElsewhere.has(showLocation(observation.step.range)),
  )

  const implemented = others
    .flatMap(({ scenarios }) => [...scenarios.values()])
    .filter(({ state }) => state === 'implemented')
  const implementedLines = new Set(implemented.map(({ scenario }) => showLocation(scenario.range)))
  const scenarios = new Map(
    Array.from(result.scenarios, ([scenario, own]): [Scenario, ScenarioResult] => [
      scenario,
      implementedLines.has(showLocation(scenario.range)) ? { ...own, state: 'implemented' } : own,
    ]),
  )
  return { ...result, observations, scenarios }
}
