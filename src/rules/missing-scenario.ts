import { aboutPart, describePart } from './shared/linked-tests.js'
import { aboutUntestedRows, describeUntestedRows } from './shared/mirror-tests.js'
import { defineRule } from './shared/rule.js'
import { aboutScenario, contentOf } from './shared/wording.js'

export default defineRule({
  name: 'missing-scenario',
  meta: {
    severity: 'error',
    summary: 'A scenario has no test',
    cure: 'Write the test, or let fix scaffold it.',
    topic: 'Tests',
    explains: 'anyStep',
  },
  on: {
    scenarioWithoutTest(observation) {
      const { scenario, repairs, unread } = observation
      if (unread) return undefined
      const message = `The scenario "${scenario.title}" has no test${describeUntestedRows(observation)}.`
      return { ...aboutUntestedRows(observation), message, repairs }
    },

    partWithoutCase: (observation) => ({
      ...aboutPart(observation),
      content: contentOf(observation.part.scenarios).content,
      message: `${describePart(observation.part)} has no test.`,
      repairs: [observation.repair],
    }),

    unloadedScenario: ({ feature, scenario, like }) => ({
      ...aboutScenario(feature, scenario),
      message: `No test binds the scenario "${scenario.title}", so it never runs.`,
      repairs: like ? [{ kind: 'bind-scenario', scenario, like }] : [],
    }),
  },
})
