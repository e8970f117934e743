import { stringsIn } from '../../evaluate/data.js'
import type { Table } from '../../manifests/manifest.js'
import { compileRegex } from '../../patterns/regex.js'
import type { PickleFilter } from '../framework.js'
import { allOf, filterFor, runnerTagFilter } from '../shared/filters.js'
import { hasRole } from '../shared/php/gherkin.js'
import { toPattern } from './patterns.js'

/** See https://github.com/Behat/Gherkin/tree/c845009/src/Filter */

/** In Behat's own syntax, `,` binds more tightly than `&&`, and a tag needs no `@`. */
function splitTags(expression: string): string[] {
  return expression.split('&&').map((part) => part.trim().replace(/(^|[,~])\s*(?=\w)(?!not )/g, '$1@'))
}

/** Keeps the parts of a tag filter that leave scenarios out, and drops those that pick some. */
export function keepExclusions(expression: string): string[] {
  return splitTags(expression).filter((part) => part !== '' && runnerTagFilter(part)?.([]))
}

/** Work in progress need not have its steps defined. */
export function picksWorkInProgress(expression: string): boolean {
  return splitTags(expression).includes('@wip')
}

function searchFor(written: string): (text: string) => boolean {
  if (!written.startsWith('/')) return (text) => text.includes(written)

  const { regex, doubt, invalid } = compileRegex(toPattern(written))
  return (text) => Boolean(doubt ?? invalid) || regex.test(text)
}

function toFilter(type: string, written: string): PickleFilter | undefined {
  if (type === 'tags') return allOf(splitTags(written).map(filterFor))

  const description = `the ${type} "${written}"`
  if (type === 'role') return { description, includes: ({ feature }) => hasRole(feature, written) }

  const isIn = searchFor(written.trim())
  if (type === 'narrative') return { description, includes: ({ feature }) => isIn(feature.description) }
  if (type !== 'name') return undefined
  return {
    description,
    includes: ({ feature, scenario }) =>
      isIn(feature.title) || isIn(`${scenario.title}\n${scenario.description}`.trim()),
  }
}

/** Reads the `filters` of a suite or a profile. All of them must hold. */
export function readFilters(filters: Table): PickleFilter | undefined {
  return allOf(
    Object.entries(filters).flatMap(([type, value]) => stringsIn(value).map((written) => toFilter(type, written))),
  )
}
