import { dialects } from '@cucumber/gherkin'
import { aroundPlaceholders } from '../../gherkin/pickles.js'
import type { Pickle, Scenario } from '../../model/feature.js'
import type { TestHeading } from '../../model/test.js'
import { type MaybeText, piecesOf } from '../../model/text.js'
import { normalizeWhitespace } from '../../util/text.js'

/** The titles that a test's title can stand for: itself, and what follows a keyword such as `Scenario:`. */
export function readingsOf(title: string, language: string): string[] {
  const text = normalizeWhitespace(title)
  // Playwright takes tags from the end of a title.
  if (/ @\S+$/.test(text)) return [text, ...readingsOf(text.replace(/ @\S+$/, ''), language)]
  const colon = text.indexOf(':')
  const dialect = dialects[language]
  if (colon < 0 || !dialect) return [text]
  const isKeyword = [dialect.feature, dialect.rule, dialect.scenario, dialect.scenarioOutline].some((list) =>
    list.includes(text.slice(0, colon)),
  )
  return isKeyword ? [text, text.slice(colon + 1).trim()] : [text]
}

/** The first is featureful's, which adds the name of the Examples. */
export function rowTitles({ title, example }: Pickle): string[] {
  return example?.examples.title
    ? [normalizeWhitespace(`${title} ( ${example.examples.title} )`), normalizeWhitespace(title)]
    : [normalizeWhitespace(title)]
}

/** An outline's title with an unknown part for each placeholder. */
export function outlineTitle(scenario: Scenario): MaybeText {
  return aroundPlaceholders(normalizeWhitespace(scenario.title), scenario)
}

/** The words of a title, without its unknown parts and the punctuation around them. */
export function skeletonOf(title: MaybeText): string {
  return normalizeWhitespace(
    piecesOf(title)
      .join(' ')
      .replace(/[^\p{L}\p{N}]+/gu, ' '),
  )
}

/** What is left of a title in a method's or a class's name. */
export function squash(title: string): string {
  return title
    .normalize('NFD')
    .toLowerCase()
    .replace(/<[^>]*>|[^\p{L}\p{N}]/gu, '')
    .replace(/^tests?|tests?$/g, '')
}

/** A test that is only named after a title gets that title. */
export function withTitleFrom<T extends TestHeading>(titles: ReadonlyMap<string, string>, heading: T): T {
  const title = heading.titleIsName && typeof heading.title === 'string' ? titles.get(squash(heading.title)) : undefined
  return title === undefined ? heading : { ...heading, title }
}
