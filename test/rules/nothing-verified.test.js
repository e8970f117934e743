import { cucumber, defines } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'
import { defined } from '../support/styles.js'

const IMPORT = "import 'shared-steps'"

testRule('nothing-verified', {
  valid: {
    'a suite in which one step is decided': {
      files: cucumber(['Given a cart', 'When I pay'], IMPORT, ...defines('a cart')),
      also: ['unverified-step features/cart.feature:4'],
    },
    'a suite whose only feature does not parse': {
      files: defined('stray\n'),
      also: ['parse-error features/cart.feature:1'],
    },
  },
  invalid: {
    'a suite in which every step is unverified': {
      files: cucumber(['Given a cart'], IMPORT),
      findings: [
        'features/cart.feature:1:1 Nothing in the suite "cucumber-js" could be verified. For example: Cannot tell whether "a cart" is defined: it may come from "shared-steps", which is not installed. Install the dependencies before the check.',
      ],
      also: ['unverified-step features/cart.feature:3'],
    },
    'a suite without steps': {
      files: defined('Feature: Cart\n'),
      findings: [
        'features/cart.feature:1:1 Nothing in the suite "cucumber-js" could be verified. It has no step that runs.',
      ],
    },
  },
})
