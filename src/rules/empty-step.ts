import type { TestStep } from '../model/test.js'
import { showPattern } from '../patterns/compile.js'
import { forEachCase } from './shared/linked-tests.js'
import { forEachRow } from './shared/mirror-tests.js'
import { defineRule, type Violation } from './shared/rule.js'
import { atDefinition, describeScaffold } from './shared/wording.js'

function describeComment({ range, text, body }: TestStep): Violation {
  if (body === 'todo') return { ...describeScaffold(range, `The step "${text}"`), subject: text }
  return { range, message: `The step "${text}" has no code under it.`, subject: text }
}

export default defineRule({
  name: 'empty-step',
  meta: {
    severity: 'error',
    summary: 'A step has no code',
    cure: 'Write the code, and remove any marker.',
    topic: 'Tests',
    explains: 'anyStep',
  },
  on: {
    mirroredScenario: forEachRow(({ testCase, isUnfinished, emptySteps }, scenario) => {
      const ofSteps = emptySteps.map(({ step, position }) => ({ ...describeComment(step), fault: String(position) }))
      if (!isUnfinished) return ofSteps
      return [
        { ...describeScaffold(testCase.range, `The test of "${scenario.title}"`), fault: 'unfinished' },
        ...ofSteps,
      ]
    }),

    linkedCase: forEachCase(({ part, testCase, isBareScaffold }) =>
      isBareScaffold ? describeScaffold(testCase.range, `The test of "${part.title}"`) : undefined,
    ),

    scaffoldDefinition: ({ definition }) => ({
      ...describeScaffold(definition.range, `The step ${showPattern(definition.pattern)}`),
      ...atDefinition(definition),
    }),
  },
})
