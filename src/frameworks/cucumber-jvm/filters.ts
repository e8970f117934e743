import { JAVA_REGEXES } from '../../languages/java/regex-dialect.js'
import type { Pickle } from '../../model/feature.js'
import { compileRegex } from '../../patterns/regex.js'
import { matches } from '../../patterns/watchdog.js'
import { normalizeWhitespace } from '../../util/text.js'
import type { PickleFilter } from '../framework.js'
import { allOf, filterFor, runnerTagFilter } from '../shared/filters.js'
import { isComputed } from './settings.js'
import type { JunitTags } from './starts.js'

const JUNIT_OPERATORS: Record<string, string> = { '!': ' not ', '&': ' and ', '|': ' or ', ',': ' or ' }

/** These tell whether a test has any tag, for which Cucumber's expressions have no words. */
const JUNIT_FUNCTION = /\b(any|none)\(\)/

function translate(expressions: string[]): string | undefined {
  if (expressions.length === 0 || expressions.some((text) => JUNIT_FUNCTION.test(text) || isComputed(text)))
    return undefined

  const words = expressions
    .join(',')
    .replace(/[!&|,]|[^\s!&|,()]+/g, (token) =>
      Object.hasOwn(JUNIT_OPERATORS, token) ? (JUNIT_OPERATORS[token] as string) : `@${token}`,
    )
  return normalizeWhitespace(words)
}

/**
 * Cucumber's tags are JUnit's tags without the `@`. Of several expressions, any one is enough.
 * See https://github.com/cucumber/cucumber-jvm/blob/acc3fc8/cucumber-junit-platform-engine/README.md#tags
 */
export function translateJunitTags(tags: JunitTags | undefined): string[] {
  const excluded = translate(tags?.exclude ?? [])
  return [translate(tags?.include ?? []), excluded && `not (${excluded})`].filter((text) => text !== undefined)
}

/** Tells whether tags pick some scenarios, as `@smoke` does, and do not just leave some out, as `not @wip` does. */
export function isNarrow(expressions: readonly string[]): boolean {
  return expressions.some((expression) => runnerTagFilter(expression)?.([]) === false)
}

/** See https://github.com/cucumber/cucumber-jvm/blob/acc3fc8/cucumber-core/src/main/java/io/cucumber/core/filter/NamePredicate.java */
function filterByName(names: readonly string[]): PickleFilter | undefined {
  const patterns = names.map((source) => compileRegex({ syntax: 'regex', source, dialect: JAVA_REGEXES }))
  if (names.length === 0 || names.some(isComputed) || patterns.some(({ invalid }) => invalid)) return undefined

  return {
    description: `the name "${names.join('" or "')}"`,
    includes: ({ title }) => patterns.some((pattern) => matches(pattern, title)),
  }
}

/** See https://github.com/cucumber/cucumber-jvm/blob/acc3fc8/cucumber-core/src/main/java/io/cucumber/core/filter/LinePredicate.java */
function filterByLine(linesByFile: ReadonlyMap<string, number[]>): PickleFilter | undefined {
  const includes = ({ feature, scenario, example }: Pickle): boolean => {
    const lines = linesByFile.get(feature.range.file)
    const parts = [feature, scenario.rule, scenario, example?.examples, example?.row]
    return !lines || parts.some((part) => part && lines.includes(part.range.line))
  }
  return linesByFile.size > 0 ? { description: 'the line numbers in the features path', includes } : undefined
}

export function toFilter(
  tags: readonly string[],
  names: readonly string[],
  lines: ReadonlyMap<string, number[]>,
): PickleFilter | undefined {
  return allOf([...tags.map(filterFor), filterByName(names), filterByLine(lines)])
}
