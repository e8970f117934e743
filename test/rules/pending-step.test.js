import { cucumber } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'

const withBody = (body) => cucumber(['Given a cart'], `Given('a cart', function () { ${body} })`)

testRule('pending-step', {
  valid: {
    'a stub under a condition': { files: withBody("if (process.env.CI) return 'pending'") },
    'a scaffold, which has its own finding': {
      files: withBody("throw new Error('TODO(spec-sync): implement this step')"),
      also: ['empty-step features/steps.js:2'],
    },
  },
  invalid: {
    "the runner's snippet": {
      files: withBody("return 'pending'"),
      findings: [
        'features/cart.feature:3:5 The definition only returns "pending", so cucumber-js skips the rest of the scenario, and fails the run. Write the code of the step.',
      ],
      details: { severity: 'error' },
    },
    'a stub that the run survives': {
      files: { ...withBody("return 'pending'"), 'cucumber.json': { default: { strict: false } } },
      findings: [
        'features/cart.feature:3:5 The definition only returns "pending", so cucumber-js skips the rest of the scenario. Write the code of the step.',
      ],
      details: { severity: 'warning' },
    },
  },
})
