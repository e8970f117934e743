import type { JunitNaming } from '../framework.js'
import { shortNamesOf } from '../shared/case-names.js'

/** Through Surefire or Gradle, the class name may be that of the runner class, which says nothing of the feature. */
export const junit: JunitNaming = {
  nameCases: () => (pickle) => shortNamesOf(pickle).map((name) => ({ name })),
}
