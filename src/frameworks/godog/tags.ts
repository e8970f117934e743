import type { PickleFilter } from '../framework.js'
import { COMPUTED_PART, describeTags } from '../shared/filters.js'

/** A term that is computed may let any pickle through. */
function holds(term: string, tags: readonly string[]): boolean {
  if (COMPUTED_PART.test(term)) return true

  const name = term.trim().replaceAll('@', '')
  return name.startsWith('~') ? !tags.includes(name.slice(1)) : tags.includes(name)
}

/**
 * godog has a syntax of its own, in which `@` means nothing, `~` is "not", `&&` is "and" and a comma is "or". Up to
 * version 0.15 the comma binds tighter, and since then `&&` does.
 * See https://github.com/cucumber/godog/blob/v0.15.1/internal/tags/tag_filter.go
 * and https://github.com/cucumber/godog/blob/35147ec/internal/tags/tag_filter.go
 */
export function filterByTags(expression: string, commaBindsTighter: boolean): PickleFilter | undefined {
  if (expression.trim() === '') return undefined

  return {
    description: describeTags(expression),
    includes: ({ tags }) =>
      commaBindsTighter
        ? expression.split('&&').every((part) => part.split(',').some((term) => holds(term, tags)))
        : expression.split(',').some((part) => part.split('&&').every((term) => holds(term, tags))),
  }
}
