import { cucumber, defines } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'

testRule('failing-step', {
  valid: { 'a harmless flag': { files: cucumber(['Given a cart'], ...defines(/^a cart$/i)) } },
  invalid: {
    'a regex that keeps its position': {
      files: cucumber(['Given a cart'], ...defines(/^a cart$/g)),
      findings: [
        'features/cart.feature:3:5 The regex has the flag g, so it keeps its position between matches, and cucumber-js crashes. Remove the flag.',
      ],
      details: { severity: 'error' },
    },
  },
})
