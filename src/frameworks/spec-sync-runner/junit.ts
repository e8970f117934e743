import { testNameOf } from '../../gherkin/pickles.js'
import type { JunitNaming } from '../framework.js'

/** The runner names its tests with the same function. */
export const junit: JunitNaming = {
  testPathsOf: (pickle) => [[testNameOf(pickle)]],
}
