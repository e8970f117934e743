import { everyRunOf, filledArgument, stepsOf } from '../gherkin/runs.js'
import type { Feature, Run } from '../model/feature.js'
import type { Source } from './features.js'
import type { ParsedFeature, ParsedScenario } from './types.js'

/** What each parsed scenario was made from. A feature that has been copied or filtered still runs those that it holds. */
export const origins = new WeakMap<ParsedScenario, { run: Run; source: Source }>()

const withSigns = (tags: string[]): string[] => tags.map((tag) => `@${tag}`)

function toScenario(run: Run, source: Source): ParsedScenario {
  const { scenario, example, feature, title, tags } = run
  const steps = stepsOf(run).map(({ step, text }) => ({
    type: step.role === 'unknown' ? ('step' as const) : step.role,
    step: text,
    line: step.place.line,
    ...filledArgument(step, run),
  }))
  const parsed = {
    scenario: title,
    tags: withSigns(tags.slice(feature.tags.length)),
    line: (example?.row ?? scenario).place.line,
    steps,
  }
  origins.set(parsed, { run, source })
  return parsed
}

export function toParsedFeature(feature: Feature, source: Source): ParsedFeature {
  const { title, description, tags } = feature
  const lines = (start: RegExp): string | undefined =>
    description
      .split('\n')
      .map((line) => line.trim())
      .filter((line) => start.test(line))
      .join('\n') || undefined
  return {
    feature: title,
    description,
    perspective: lines(/^As /i),
    desire: lines(/^I want\b/i),
    reason: lines(/^(So that|In order)\b/i),
    tags: withSigns(tags),
    scenarios: everyRunOf(feature).map((run) => toScenario(run, source)),
  }
}
