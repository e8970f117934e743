import { interpolate } from '../../gherkin/pickles.js'
import type { JunitNaming } from '../framework.js'
import { headingsOf, numberRow } from '../shared/case-names.js'

/**
 * An outline is a group. A row is named by the first title that has a placeholder, or else by its number.
 * See https://github.com/vitalets/playwright-bdd/blob/dfbdf05129/src/generate/examplesTitleBuilder.ts
 */
export const junit: JunitNaming = {
  testPathsOf(pickle) {
    const { scenario, example, title } = pickle
    if (!example) return [[...headingsOf(pickle), title]]

    const template = [example.examples.title, scenario.title].find((text) => interpolate(text, example) !== text)
    const rowTitle = template === undefined ? `Example #${numberRow(pickle).overall}` : interpolate(template, example)
    return [[...headingsOf(pickle), scenario.title, rowTitle]]
  },
}
