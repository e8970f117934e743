import { cucumber, defines, filesOf } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'
import { defined, OUTLINE } from '../support/styles.js'

testRule('ambiguous-step', {
  valid: {
    'patterns that overlap on no step': {
      files: cucumber(['Given 3 cups', 'And some cups'], ...defines('{int} cups', /^[a-z]+ cups$/)),
    },
    'a runner that takes the first match': {
      files: {
        ...filesOf('parse-herkin/starter'),
        'steps.js': "import { PK } from '@ltipton/parkin'\nPK.Given('a cart', () => {})\nPK.Given(/cart/, () => {})\n",
      },
    },
  },
  invalid: {
    'a step that two patterns match': {
      files: cucumber(['Given 3 cups'], ...defines('{int} cups', /cups$/)),
      findings: ['features/cart.feature:3:5 Several definitions match "3 cups": "{int} cups", /cups$/.'],
      details: {
        related: [
          { file: 'features/steps.js', line: 2, message: 'It matches "{int} cups"' },
          { file: 'features/steps.js', line: 3, message: 'It matches /cups$/' },
        ],
      },
    },
    'one pattern twice, where the runner loads both': {
      files: cucumber(['Given a cart'], ...defines('a cart', 'a cart')),
      findings: ['features/cart.feature:3:5 Several definitions match "a cart": "a cart", "a cart".'],
    },
    'one row of an outline': {
      files: defined(OUTLINE, ...defines('I buy {int} cups', 'I buy 2 cups')),
      findings: [
        'features/cart.feature:3:5 Several definitions match "I buy 2 cups" (the row on line 7): "I buy {int} cups", "I buy 2 cups".',
      ],
    },
  },
})
