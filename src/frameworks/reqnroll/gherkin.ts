import { isDeepStrictEqual } from 'node:util'
import { dialects } from '@cucumber/gherkin'
import { inheritKinds } from '../../gherkin/dialects.js'
import type { GherkinOptions } from '../../gherkin/parse.js'
import type { Examples, Feature, Scenario } from '../../model/feature.js'
import { parseError, type Unparsable } from '../../model/problem.js'

/** `hu-HU` is a culture, of which Gherkin knows only the language. */
export function toGherkinLanguage(culture: string): string {
  return dialects[culture] ? culture : culture.replace(/-.*/, '')
}

function normalize(text: string): string {
  return text.replace(
    /^(\s*#\s*language\s*:\s*)([\w-]+)/m,
    (_, start: string, culture: string) => start + toGherkinLanguage(culture),
  )
}

/** See https://github.com/reqnroll/Reqnroll/blob/2ee23f4/Reqnroll.Parser/ReqnrollGherkinParser.cs#L16 */
function refuseRepeatedTitles({ scenarios }: Feature): Unparsable[] {
  return scenarios
    .filter(({ title }, index) => title !== '' && scenarios.findIndex((other) => other.title === title) < index)
    .map(({ range, title }) => parseError(range, `Reqnroll refuses a second scenario called "${title}" in a feature.`))
}

/** A plugin then takes rows, or the values of placeholders, from a file. */
export function takesExternalData(tags: readonly string[]): boolean {
  return tags.some((tag) => /^(DataSource|source|property)[:=]/i.test(tag))
}

function findRepeat<T>(items: readonly T[], keyOf: (item: T) => string): T | undefined {
  return items.find((item, index) => items.findIndex((other) => keyOf(other) === keyOf(item)) < index)
}

/**
 * See https://github.com/reqnroll/Reqnroll/tree/v3.3.3/Reqnroll.Parser/SemanticValidators
 * and https://github.com/reqnroll/Reqnroll/blob/v3.3.3/Reqnroll.Generator/Generation/UnitTestMethodGenerator.cs
 */
function refuseExamples({ examples: all }: Scenario): Unparsable[] {
  const refuse = ({ range }: Examples, what: string, cure: string): Unparsable[] => [
    parseError(range, `Reqnroll refuses ${what}, so the build would fail. ${cure}`),
  ]
  const titled = all.filter(({ title }) => title !== '')
  const repeated = findRepeat(titled, ({ title }) => title)

  return all.flatMap((examples) => {
    const column = findRepeat(examples.columns, String)
    if (examples.rows.length === 0) return refuse(examples, 'Examples without rows', 'Add a row, or remove them.')
    if (column !== undefined) return refuse(examples, `a second column called "${column}"`, 'Rename or remove it.')
    if (examples === repeated)
      return refuse(examples, `a second Examples table called "${examples.title}"`, 'Rename it.')

    const first = all.find(({ rows }) => rows.length > 0)
    if (isDeepStrictEqual(examples.columns, first?.columns)) return []
    return refuse(
      examples,
      'Examples whose columns differ from the first',
      'Give them the same columns, in the same order.',
    )
  })
}

function findRefusals(feature: Feature): Unparsable[] {
  const untitled = feature.scenarios.filter(({ title }) => title === '')
  const isPlain = ({ tags, rule, examples }: Scenario): boolean =>
    !takesExternalData([...feature.tags, ...(rule?.tags ?? []), ...tags, ...examples.flatMap((each) => each.tags)])

  return [
    ...untitled.map(({ range }) =>
      parseError(range, 'Reqnroll refuses a scenario without a title, so the build would fail. Give it one.'),
    ),
    ...refuseRepeatedTitles(feature),
    ...feature.scenarios.filter(isPlain).flatMap(refuseExamples),
  ]
}

export const reqnrollGherkin: GherkinOptions = { normalize, adapt: inheritKinds, refusals: findRefusals }
