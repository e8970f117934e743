import { inheritKinds, isOutlineKeyword } from '../../gherkin/dialects.js'
import type { GherkinOptions } from '../../gherkin/parse.js'
import type { Feature, Scenario, Step } from '../../model/feature.js'
import { parseError, type Unparsable } from '../../model/problem.js'
import { disguiseBackgrounds, restoreBackgrounds } from './backgrounds.js'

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

/** The package has a parser of its own. See https://github.com/amiceli/vitest-cucumber/blob/cdcc6e0eb4/src/parser/parser.ts */
export const gherkin: GherkinOptions = {
  ignoresStrayLines: true,
  normalize: disguiseBackgrounds,
  adapt(feature) {
    restoreBackgrounds(feature)
    inheritKinds(feature)
  },
  refusals: (feature) =>
    feature.scenarios.flatMap((scenario) => [
      ...refuseRepeatedSteps(scenario),
      ...refuseStrayExamples(feature, scenario),
    ]),
}
