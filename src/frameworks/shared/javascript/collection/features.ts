import { related } from '../../../../model/finding.js'
import type { Problem } from '../../../../model/problem.js'
import { type Range, startOf } from '../../../../model/range.js'
import { groupBy } from '../../../../util/collections.js'
import type { TestCollection } from './index.js'

/** A call that makes the tests of a feature. */
export interface FeatureUse {
  featureFile: string
  /** The test file that was being loaded. */
  testFile: string
  range: Range
}

export const COLLECT_CURE = 'Rename the file, or add it to the config.'

/** Finds the features that only such test files load as are never collected. */
export function findUncollectedFeatures(collection: TestCollection, uses: readonly FeatureUse[]): Problem[] {
  return [...groupBy(uses, ({ featureFile }) => featureFile)].flatMap(([featureFile, alike]): Problem[] => {
    const reasons = alike.map(({ testFile }) => collection.explainOmission(testFile))
    if (reasons.includes(undefined)) return []

    const [{ testFile, range }] = alike
    const message = `This feature never runs: ${testFile} loads it, and ${reasons[0]}. ${COLLECT_CURE}`
    const places = [related(range, 'Its test')]
    return [{ kind: 'droppedTest', range: startOf(featureFile), message, related: places, isTolerated: true }]
  })
}
