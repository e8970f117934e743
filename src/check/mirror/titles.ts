import { dialects } from '@cucumber/gherkin'
import type { Run, Scenario } from '../../model/feature.js'
import { fromPieces, type MaybeText, piecesOf, tidy } from '../../model/text.js'

/** The titles that a test's title can stand for: itself, and what follows a keyword such as `Scenario:`. */
export function readingsOf(title: string, language: string): string[] {
  const text = tidy(title)
  const colon = text.indexOf(':')
  const dialect = dialects[language]
  if (colon < 0 || !dialect) return [text]
  const isKeyword = [dialect.feature, dialect.rule, dialect.scenario, dialect.scenarioOutline].some((list) =>
    list.includes(text.slice(0, colon)),
  )
  return isKeyword ? [text, text.slice(colon + 1).trim()] : [text]
}

/** The first is featureful's, which adds the name of the Examples. */
export function rowTitles({ title, example }: Run): string[] {
  return example?.examples.title ? [tidy(`${title} ( ${example.examples.title} )`), tidy(title)] : [tidy(title)]
}

export function placeholdersOf(scenario: Scenario): string[] {
  return [...new Set(scenario.examples.flatMap(({ columns }) => columns.map((column) => `<${column}>`)))]
}

/** An outline's title with an unknown part for each placeholder. */
export function outlineTitle(scenario: Scenario): MaybeText {
  return fromPieces(
    placeholdersOf(scenario).reduce(
      (pieces, placeholder) => pieces.flatMap((piece) => piece.split(placeholder)),
      [tidy(scenario.title)],
    ),
  )
}

/** The words of a title, without its unknown parts and the punctuation around them. */
export function skeletonOf(title: MaybeText): string {
  return tidy(
    piecesOf(title)
      .join(' ')
      .replace(/[^\p{L}\p{N}]+/gu, ' '),
  )
}
