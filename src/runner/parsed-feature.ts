import { randomUUID } from 'node:crypto'
import { compileFeaturePickles, filledArgument, stepsOf } from '../gherkin/pickles.js'
import type { Feature, Pickle } from '../model/feature.js'
import type { Source } from './features.js'
import { checksumOf, groupByKeyword } from './model-steps.js'
import { describeStep } from './tests.js'
import type { ParsedFeature, ParsedScenario, ParsedStep } from './types.js'

/** Says where a parsed step stands in its file, for the message of a failure. */
export const origins = new WeakMap<object, (text: string) => string>()

const withSigns = (tags: string[]): string[] => tags.map((tag) => `@${tag}`)

function toScenario(pickle: Pickle, source: Source): ParsedScenario {
  const { scenario, example, feature, title, tags } = pickle
  const steps = stepsOf(pickle).map(({ step, text }) => {
    const parsed: ParsedStep = {
      type: step.role === 'unknown' ? 'step' : step.role,
      step: text,
      uuid: randomUUID(),
      line: step.range.line,
      ...filledArgument(step, pickle),
    }
    origins.set(parsed, (edited) => describeStep(source, step, edited, pickle))
    return parsed
  })

  return {
    scenario: title,
    uuid: randomUUID(),
    tags: withSigns(tags.slice(feature.tags.length)),
    line: (example?.row ?? scenario).range.line,
    ...(example && { example: [...example.row.cells] }),
    steps,
    ...groupByKeyword(steps),
    checksums: Object.fromEntries(steps.map((step) => [step.uuid, checksumOf(step)])),
  }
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
    scenarios: compileFeaturePickles(feature).map((pickle) => toScenario(pickle, source)),
  }
}
