import { dialects } from '@cucumber/gherkin'
import { inheritKinds } from '../../gherkin/dialects.js'
import type { GherkinOptions } from '../../gherkin/parse.js'
import type { Feature } from '../../model/feature.js'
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
    .filter(({ title }, index) => scenarios.findIndex((other) => other.title === title) < index)
    .map(({ range, title }) => parseError(range, `Reqnroll refuses a second scenario called "${title}" in a feature.`))
}

export const reqnrollGherkin: GherkinOptions = { normalize, adapt: inheritKinds, refusals: refuseRepeatedTitles }
