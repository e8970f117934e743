import { inheritKinds, isOutlineKeyword } from '../../gherkin/dialects.js'
import type { GherkinOptions } from '../../gherkin/parse.js'
import type { Feature, Scenario, Step } from '../../model/feature.js'
import { parseError, type Unparsable } from '../../model/problem.js'
import { rangeAt } from '../../model/range.js'
import { DOC_STRING, disguiseBackgrounds, restoreBackgrounds } from './backgrounds.js'

/** See https://github.com/amiceli/vitest-cucumber/blob/cdcc6e0eb4/src/parser/models/Stepable.ts#L67-L71 */
function refuseRepeatedSteps({ steps }: Scenario): Unparsable[] {
  const isRepeat = (step: Step, index: number): boolean =>
    steps.findIndex(({ role, text }) => role === step.role && text === step.text) < index

  const message = 'vitest-cucumber refuses a step that is repeated in a scenario.'
  return steps.filter(isRepeat).map(({ range }) => parseError(range, message))
}

function refuseStrayExamples(feature: Feature, { examples, keyword, range }: Scenario): Unparsable[] {
  if (examples.length === 0 || isOutlineKeyword(feature, keyword)) return []
  return [parseError(range, 'vitest-cucumber refuses Examples under "Scenario:". Write "Scenario Outline:".')]
}

/** Gives the index of the line that opens a doc string without an end, or -1. */
function findUnclosedDocString(lines: string[]): number {
  const isFence = (line: string): boolean => DOC_STRING.test(line.trim())
  return lines.filter(isFence).length % 2 === 0 ? -1 : lines.findLastIndex(isFence)
}

/** The package's parser reads such a doc string to the end of the file, and then forgets it. */
function dropUnclosedDocString(text: string): string {
  const lines = text.split('\n')
  const opening = findUnclosedDocString(lines)
  return opening < 0 ? text : lines.slice(0, opening).join('\n')
}

/** The package's parser splits a row at each bar, so the last cell needs none after it. A comment there is no cell. */
function closeRows(text: string): string {
  return text.replace(/^[ \t]*\|(?:.*\|)?[ \t]*[^|#\s][^|\n]*$/gm, '$& |')
}

/** The package has a parser of its own. See https://github.com/amiceli/vitest-cucumber/blob/cdcc6e0eb4/src/parser/parser.ts */
export const gherkin: GherkinOptions = {
  ignoresStrayLines: true,
  normalize: (text, language) => disguiseBackgrounds(closeRows(dropUnclosedDocString(text)), language),
  adapt(feature, text) {
    const opening = findUnclosedDocString(text.split('\n'))
    if (opening >= 0) feature.unclosedDocString = rangeAt({ file: feature.range.file, line: opening + 1, column: 1 })

    restoreBackgrounds(feature)
    inheritKinds(feature)
  },
  refusals: (feature) =>
    feature.scenarios.flatMap((scenario) => [
      ...refuseRepeatedSteps(scenario),
      ...refuseStrayExamples(feature, scenario),
    ]),
}
