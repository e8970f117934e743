import { getOrAdd } from '../../util/collections.js'
import { escapeRegex } from '../../util/text.js'
import type { PickleFilter } from '../framework.js'
import { describeTags } from '../shared/filters.js'
import { compileWords } from '../shared/python/runs.js'

const OPERATORS = /(^|[\s)])(and|or|not)[\s(]|[()]/

/**
 * behave has two syntaxes for tags. In the first, a space is and, a comma is or, and `-` or `~` is not.
 * See https://github.com/behave/behave/blob/v1.3.3/behave/tag_expression/builder.py
 */
function modernize(written: string): string {
  if (OPERATORS.test(written)) return written

  const toAlternative = (tag: string): string => tag.replace(/^[-~]/, 'not ').replace(/:\d+$/, '')
  const terms = written.trim().split(/(?<!,)\s+/)
  const choices = terms.map((term) => term.split(/,\s*/).filter(Boolean).map(toAlternative).join(' or '))
  return joinTerms(choices)
}

function joinTerms(terms: string[]): string {
  return terms.length === 1 ? terms.join('') : terms.map((term) => `(${term})`).join(' and ')
}

/** A tag needs no `@`, and may have wildcards. */
function compileTag(word: string): RegExp {
  const source = escapeRegex(word.replace(/^@/, '')).replaceAll('\\*', '.*').replaceAll('\\?', '.')
  return new RegExp(`^${source}$`)
}

function joinExpressions(expressions: string[]): string {
  return joinTerms(expressions.filter((written) => written.trim()).map(modernize))
}

/** Tells whether expressions with the operators of the second syntax cannot be parsed. */
export function isRefused(expressions: string[]): boolean {
  return expressions.some((written) => OPERATORS.test(written)) && !compileWords(joinExpressions(expressions))
}

/** Makes the filter for some expressions, all of which must hold. */
export function filterByTags(expressions: string[]): PickleFilter | undefined {
  const expression = joinExpressions(expressions)
  const holds = compileWords(expression)
  if (!holds) return undefined

  const compiled = new Map<string, RegExp>()
  const fits = (word: string, tag: string): boolean => getOrAdd(compiled, word, () => compileTag(word)).test(tag)
  return {
    description: describeTags(expression),
    includes: ({ tags }) => holds((word) => tags.some((tag) => fits(word, tag))),
  }
}
