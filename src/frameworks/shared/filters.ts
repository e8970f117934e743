import { type TagFilter, tagFilter } from '../../gherkin/tags.js'
import { unique } from '../../util/collections.js'
import { messageOf } from '../../util/errors.js'
import type { PickleFilter } from '../framework.js'

/** A wildcard or a shell variable stands for a part that is computed. */
export const COMPUTED_PART = /[*$]/

/** In the syntax of old runners only a comma parts two tags, so a space makes one name of both. */
export const SPACE_IN_TAG = /[^\s,]\s+[^\s,]/

/** The library of tag expressions has no error class, so its refusals are known by their words. */
const REFUSED_EXPRESSION = /could not be parsed/

/** Commands that leave out more scenarios than this, and most of the suite, are quick runs beside a full one. */
const MAX_UNCOVERED = 10

export function leavesOutMost(uncovered: number, total: number): boolean {
  return uncovered > MAX_UNCOVERED && uncovered * 2 > total
}

/** It is undefined where the expression cannot be read, since checking too much is safer than checking too little. */
export function runnerTagFilter(expression: string): TagFilter | undefined {
  if (COMPUTED_PART.test(expression)) return undefined

  try {
    return tagFilter(expression)
  } catch (error) {
    if (REFUSED_EXPRESSION.test(messageOf(error))) return undefined
    throw error
  }
}

export function describeTags(expression: string): string {
  return `the tags "${expression}"`
}

export function filterFor(expression: string): PickleFilter | undefined {
  const accepts = expression.trim() ? runnerTagFilter(expression) : undefined
  return accepts && { description: describeTags(expression), includes: (pickle) => accepts(pickle.tags) }
}

/** Joins the filters of one run. A pickle runs if all of them let it through. */
export function allOf(filters: readonly (PickleFilter | undefined)[]): PickleFilter | undefined {
  const given = filters.filter((filter) => filter !== undefined)
  if (given.length <= 1) return given[0]
  return { description: describeAll(given), includes: (pickle) => given.every((filter) => filter.includes(pickle)) }
}

/** Joins the filters of several runs with the same glue. A run that has no filter lets every pickle through. */
export function anyOf(filters: readonly (PickleFilter | undefined)[]): PickleFilter | undefined {
  const given = filters.filter((filter) => filter !== undefined)
  if (given.length < filters.length) return undefined
  if (given.length <= 1) return given[0]
  return { description: describeAll(given), includes: (pickle) => given.some((filter) => filter.includes(pickle)) }
}

function describeAll(filters: readonly PickleFilter[]): string {
  return unique(filters.map(({ description }) => description)).join('; ')
}
