import type { JunitNaming } from '../framework.js'
import { headingsOf, numberRow } from '../shared/case-names.js'

/** See https://github.com/badeball/cypress-cucumber-preprocessor/blob/a04f3ac99e/lib/browser-runtime.ts#L522 */
export const junit: JunitNaming = {
  testPathsOf(pickle) {
    const title = pickle.example ? `${pickle.title} (example #${numberRow(pickle).overall})` : pickle.title
    return [[...headingsOf(pickle), title]]
  },
}
