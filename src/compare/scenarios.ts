import type { ScenarioResult } from '../analysis/results.js'
import { backgroundOf } from '../gherkin/pickles.js'
import type { StepDefinition } from '../model/definition.js'
import type { Comparison, ScenarioReference } from '../model/report.js'
import { groupBy } from '../util/collections.js'

function reference({ feature, scenario }: ScenarioResult): ScenarioReference {
  return { feature: feature.title, scenario: scenario.title, file: scenario.range.file, line: scenario.range.line }
}

function bodyOf({ feature, scenario }: ScenarioResult): string {
  const steps = [...backgroundOf(feature, scenario), ...scenario.steps].map(({ keyword, text, docString, table }) => [
    keyword,
    text,
    docString,
    table,
  ])
  return JSON.stringify([
    steps,
    scenario.examples.map(({ columns, rows, tags }) => [columns, tags, rows.map(({ cells }) => cells)]),
  ])
}

function isEdited(now: ScenarioResult, before: ScenarioResult): boolean {
  const headingOf = ({ scenario: { title, tags, description } }: ScenarioResult): string =>
    JSON.stringify([title, tags, description])
  return now.scenario !== before.scenario && (headingOf(now) !== headingOf(before) || bodyOf(now) !== bodyOf(before))
}

function bindsDifferently(now: ScenarioResult, before: ScenarioResult): boolean {
  const earlierOnes = before.definitions.values()
  const isSame = (definition: StepDefinition): boolean => definition.sourceText === earlierOnes.next().value?.sourceText
  if (now.definitions.size === before.definitions.size && [...now.definitions].every(isSame)) return false

  const sourcesOf = ({ definitions }: ScenarioResult): string[] =>
    [...definitions].map(({ sourceText }) => sourceText).sort()
  const [after, earlier] = [sourcesOf(now), sourcesOf(before)]
  const code = (text: string): string => text.replace(/\s+/g, '')
  return (
    after.length !== earlier.length ||
    (after.some((text, index) => text !== earlier[index]) &&
      after.map(code).sort().join() !== earlier.map(code).sort().join())
  )
}

/** A scenario is followed through a move, a renamed feature, and a new title over the same steps. */
const IDENTITIES: ((result: ScenarioResult) => unknown)[] = [
  // A file that has not changed is parsed once for both.
  ({ scenario }) => scenario,
  ({ feature, scenario }) => `${feature.range.file}\0${scenario.rule?.title}\0${scenario.title}`,
  ({ feature, scenario }) => `${feature.title}\0${scenario.title}`,
  (result) => `${result.scenario.title}\0${bodyOf(result)}`,
  (result) => `${result.feature.title}\0${bodyOf(result)}`,
]

export function compareScenarios(head: ScenarioResult[], base: ScenarioResult[]): Comparison['scenarios'] {
  const removed = new Set(base)
  const earlierOf = new Map<ScenarioResult, ScenarioResult>()
  for (const identity of IDENTITIES) {
    const earlier = groupBy([...removed].reverse(), identity)
    for (const result of head.filter((scenario) => !earlierOf.has(scenario))) {
      const before = earlier.get(identity(result))?.pop()
      if (before && removed.delete(before)) earlierOf.set(result, before)
    }
  }

  const kept = groupBy(earlierOf, ([now, before]) => {
    if (isEdited(now, before)) return 'changed'
    return bindsDifferently(now, before) ? 'affected' : 'same'
  })
  return {
    added: head.filter((result) => !earlierOf.has(result)).map(reference),
    removed: [...removed].map(reference),
    changed: (kept.get('changed') ?? []).map(([now]) => reference(now)),
    affected: (kept.get('affected') ?? []).map(([now]) => reference(now)),
  }
}
