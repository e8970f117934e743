import { testNameOf } from '../../gherkin/pickles.js'
import type { JunitNaming } from '../framework.js'

/** Its tests stand in no group. */
export const junit: JunitNaming = {
  testPathsOf: (pickle) => [[testNameOf(pickle)]],
}
