import type { CallDifference } from '../analysis/linked/observations.js'
import { callFor } from '../gherkin/linked-parts.js'
import { interpolate } from '../gherkin/pickles.js'
import { related } from '../model/finding.js'
import { showText } from '../model/text.js'
import { showPattern } from '../patterns/compile.js'
import { aboutCall, forEachCall } from './shared/linked-tests.js'
import { aboutExpectedStep, forEachStepComment } from './shared/mirror-tests.js'
import { defineRule, type Violation } from './shared/rule.js'
import { describeRows } from './shared/wording.js'

function describeCall(difference: CallDifference): Violation | undefined {
  if (difference.kind !== 'reworded' && difference.kind !== 'otherKeyword' && difference.kind !== 'failsRows')
    return undefined
  const { step, call } = difference
  const pattern = showPattern(call.pattern)

  if (difference.kind === 'failsRows') {
    const texts = difference.rows.map(({ example }) => interpolate(step.text, example))
    const message = `${pattern} does not match "${texts[0]}", in ${describeRows(difference.rows)} of the feature.`
    return { ...aboutCall(difference), message, cases: texts }
  }

  const { text } = difference
  if (difference.kind === 'otherKeyword') {
    const message = `The step "${text}" is ${callFor(step)} in the feature, not ${call.keyword}.`
    return { ...aboutCall(difference), message, cases: [pattern] }
  }

  return {
    ...aboutCall(difference),
    ...(call.pattern.syntax !== 'regex' && { expected: text, actual: showText(call.pattern.source) }),
    message: `${pattern} does not match the step "${text}".`,
    cases: [pattern],
    repairs: difference.repairs,
  }
}

export default defineRule({
  name: 'step-mismatch',
  meta: {
    severity: 'error',
    summary: 'A step is worded differently in the test',
    cure: "Copy the feature's step, and check that its code still fits.",
    topic: 'Tests',
    explains: 'anyStep',
    cautionForFix: (expected, actual) => `"${actual}" becomes "${expected}". Check that its code still fits.`,
  },
  on: {
    mirroredScenario: forEachStepComment('reworded', ({ expected, wanted, actual }) => ({
      ...aboutExpectedStep(expected),
      range: actual.range,
      message: `The step is "${wanted}", not "${actual.text}".`,
      related: [related(expected.step.range, 'In the feature')],
      expected: wanted,
      actual: actual.text,
      cases: [actual.text],
    })),

    linkedCase: forEachCall(describeCall),
  },
})
