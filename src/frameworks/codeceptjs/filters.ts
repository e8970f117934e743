import type { Pickle } from '../../model/feature.js'
import type { PickleFilter } from '../framework.js'
import { COMPUTED_NAME } from '../shared/cucumber-flags.js'
import { titleMatcher } from '../shared/javascript/runs.js'

// The runner makes a test of Mocha from each scenario, and Mocha filters those by title.
// See https://github.com/codeceptjs/CodeceptJS/blob/b109c0ca3d/lib/interfaces/gherkin.js

export interface Grep {
  /** A regex, which may stand between slashes. */
  pattern?: string
  isInverted: boolean
}

/** Up to version 3, it makes tests only of the scenarios that stand directly under a feature. */
export const OUTSIDE_RULES: PickleFilter = {
  description: 'CodeceptJS 3, which runs no scenario under a Rule',
  includes: ({ scenario }) => scenario.rule === undefined,
}

function withTags(title: string, tags: readonly string[]): string {
  return [title, ...tags.map((tag) => `@${tag}`)].join(' ').trim()
}

/** The title of an Examples row has its values in place of the placeholders, or else after it. */
function fullTitleOf({ feature, scenario, example, title }: Pickle): string {
  const cells = example?.examples.columns.map((column, index) => [column, example.row.cells[index]])
  const own = cells && title === scenario.title ? `${title} ${JSON.stringify(Object.fromEntries(cells))}` : title
  return `${withTags(feature.title, feature.tags)}: ${withTags(own, [...scenario.tags, ...(example?.examples.tags ?? [])])}`
}

export function isComputed({ pattern }: Grep): boolean {
  return pattern !== undefined && COMPUTED_NAME.test(pattern)
}

/** `picks` says that a scenario needs some tag or word to be run. */
export function filterByGrep(grep: Grep): { filter?: PickleFilter; picks?: boolean } {
  const { pattern, isInverted } = grep
  if (pattern === undefined || isComputed(grep)) return {}

  const [, source = pattern, flags] = /^\/(.*)\/([gimy]*)$/.exec(pattern) ?? []
  const matches = titleMatcher(source, flags)
  if (!matches) return {}

  const accepts = (title: string): boolean => matches(title) !== isInverted
  const description = `the ${isInverted ? 'inverted ' : ''}grep "${pattern}"`
  return { filter: { description, includes: (pickle) => accepts(fullTitleOf(pickle)) }, picks: !accepts(': ') }
}
