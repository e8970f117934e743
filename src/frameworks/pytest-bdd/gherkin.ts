import { inheritKinds } from '../../gherkin/dialects.js'
import type { GherkinOptions } from '../../gherkin/parse.js'
import type { Feature, Step } from '../../model/feature.js'
import { parseError, type Unparsable } from '../../model/problem.js'
import type { KnownVersion } from '../shared/python/versions.js'
import { oldGherkin } from './old-gherkin.js'

/** From version 8, pytest-bdd has the official parser. See https://github.com/pytest-dev/pytest-bdd/blob/8.1.0/src/pytest_bdd/parser.py */

function adapt(feature: Feature): void {
  inheritKinds(feature)
  feature.fillsBackground = true
}

function refuseOpeningAnd({ background, rules, scenarios }: Feature): Unparsable[] {
  const lists = [background, ...rules.map((rule) => rule.background), ...scenarios.map(({ steps }) => steps)]
  return lists.flatMap(([first]) => {
    if (first?.role !== 'and' && first?.role !== 'but') return []
    return parseError(
      first.range,
      `pytest-bdd refuses a scenario or a Background that opens with "${first.keyword.trim()}".`,
    )
  })
}

/** It holds where the version is not known, and so refuses only what is no Gherkin. */
export const USUAL_GHERKIN: GherkinOptions = { adapt }

export function gherkinOf(version: KnownVersion): GherkinOptions {
  if (version.isAtLeast(8)) return { adapt, refusals: refuseOpeningAnd }
  if (!version.isBefore(8)) return USUAL_GHERKIN
  if (version.isBefore(5)) return oldGherkin('none')
  return oldGherkin(version.isAtLeast(6) ? 'scenario' : 'all')
}

/** Gives a step's text as it was before version 8, with the lines under it. */
export function joinArgument(text: string, { docString, table }: Step): string {
  const more = docString ?? table?.map((cells) => `| ${cells.join(' | ')} |`).join('\n')
  return more && !text.includes('\n') ? `${text}\n${more}` : text
}
