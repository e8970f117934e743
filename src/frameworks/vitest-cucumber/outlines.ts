import { isOutlineKeyword } from '../../gherkin/dialects.js'
import type { Feature, Scenario } from '../../model/feature.js'
import type { LinkedTest } from '../../model/linked-test.js'
import type { Problem } from '../../model/problem.js'
import { groupBy } from '../../util/collections.js'

// The package looks at an outline's Examples as soon as a test names it, even if its tags leave it out.
// See `checkExemples` in dist/describe-feature-*.mjs of @amiceli/vitest-cucumber 7 and 8.

function judgeExamples({ examples, steps, range }: Scenario): Problem[] {
  if (examples.every(({ rows }) => rows.length === 0)) {
    const message = 'This outline has no rows of Examples, so vitest-cucumber fails the whole test file. Add a row.'
    return [{ kind: 'loadFailure', range, message }]
  }

  // Which of several tables it looks at depends on its version.
  const [only, other] = examples
  if (!only || other) return []

  const unused = only.columns.filter(
    (column) => column !== '' && !steps.some(({ text }) => text.includes(`<${column}>`)),
  )
  return unused.map((column) => ({
    kind: 'loadFailure',
    range: only.range,
    message: `No step has <${column}> in its text, so vitest-cucumber fails the whole test file. Use the column, or remove it.`,
  }))
}

export function findRefusedOutlines(features: readonly Feature[], tests: readonly LinkedTest[]): Problem[] {
  const testsByFile = groupBy(tests, ({ featureFile }) => featureFile)

  return features.flatMap((feature) => {
    const cases = (testsByFile.get(feature.range.file) ?? []).flatMap((test) => (test.isDropped ? [] : test.cases))
    const isNamed = ({ title, keyword }: Scenario): boolean =>
      isOutlineKeyword(feature, keyword) &&
      cases.some((testCase) => testCase.kind === 'ScenarioOutline' && testCase.title === title)
    return feature.scenarios.filter(isNamed).flatMap(judgeExamples)
  })
}
