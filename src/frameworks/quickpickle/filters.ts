import { stringsIn } from '../../evaluate/data.js'
import { inheritedTags } from '../../gherkin/pickles.js'
import type { Pickle } from '../../model/feature.js'
import type { PickleFilter } from '../framework.js'

// See `defaultConfig` in https://github.com/dnotes/quickpickle/blob/d387a41dec/packages/main/src/index.ts
// and `renderScenario` in https://github.com/dnotes/quickpickle/blob/d387a41dec/packages/main/src/render.ts

/** A scenario with one of these is not run, or is expected to fail. */
const DEFAULT_TAGS = {
  todoTags: ['todo', 'wip'],
  skipTags: ['skip'],
  failTags: ['fails', 'failing', 'should-fail'],
}

/** A list is filled up from the default item by item, as lodash's `defaultsDeep` does. A string replaces the default. */
function listTags(written: unknown, defaults: string[]): string[] {
  if (typeof written === 'string') return written.split(/\s*,\s*/)

  const given = stringsIn(written)
  return [...given, ...defaults.slice(given.length)]
}

/** Tags are compared in any case, and those of Examples do not count. Only the first Examples of an outline are run. */
export function filterBySettings(settings: Record<string, unknown>): PickleFilter {
  const skipped = Object.entries(DEFAULT_TAGS)
    .flatMap(([key, defaults]) => listTags(settings[key], defaults))
    .map((tag) => tag.replace(/^@/, '').toLowerCase())
    .filter(Boolean)

  const includes = ({ feature, scenario, example }: Pickle): boolean => {
    const isSkipped = inheritedTags(feature, scenario).some((tag) => skipped.includes(tag.toLowerCase()))
    return !isSkipped && (!example || example.examples === scenario.examples[0])
  }
  const tags = skipped.map((tag) => `@${tag}`).join(', ')
  return { description: `the tags ${tags}, or by being in an outline's later Examples`, includes }
}
