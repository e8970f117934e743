import { interpolate } from '../../gherkin/pickles.js'
import { unique } from '../../util/collections.js'
import type { JunitNaming } from '../framework.js'

/**
 * A scenario is a group, and each of its steps is a test.
 * See https://github.com/amiceli/vitest-cucumber/blob/cdcc6e0eb4/src/vitest/describe-feature.ts
 */
export const junit: JunitNaming = {
  testPathsOf({ feature, scenario, example }) {
    const groups = [
      `Feature: ${feature.title}`,
      ...(scenario.rule ? [`Rule: ${scenario.rule.title}`] : []),
      `${example ? 'Scenario Outline' : 'Scenario'}: ${scenario.title}`,
    ]
    return scenario.steps.flatMap(({ keyword, text }) =>
      unique([text, interpolate(text, example)]).map((wording) => [...groups, `${keyword}${wording}`]),
    )
  },
}
