import { forEachCase } from './shared/linked-tests.js'
import { forEachRow, onTest } from './shared/mirror-tests.js'
import { defineRule } from './shared/rule.js'

function describeSkip(title: string, reason: string): string {
  return `The test of "${title}" is skipped (${reason}), so the scenario is not covered.`
}

export default defineRule({
  name: 'skipped-test',
  meta: {
    severity: 'warning',
    summary: 'The test of a scenario is skipped',
    cure: 'Enable the test.',
    topic: 'Tests',
  },
  on: {
    mirroredScenario: forEachRow(({ testCase }, scenario) =>
      testCase.skipped ? onTest(testCase, scenario, describeSkip(scenario.title, testCase.skipped)) : undefined,
    ),

    linkedCase: forEachCase(({ part, testCase: { range, skipped } }) =>
      skipped ? { range, subject: part.title, message: describeSkip(part.title, skipped) } : undefined,
    ),
  },
})
