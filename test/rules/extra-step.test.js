import { testRule } from '../support/rule-tester.js'
import {
  CART,
  driftedExample,
  it,
  jestCucumber,
  jestTest,
  mirrored,
  OUTLINE,
  WITH_BACKGROUND,
} from '../support/styles.js'

testRule('extra-step', {
  valid: {
    'a comment without the prefix': {
      files: driftedExample('    // ### When I pay', '    // And a coupon\n    // ### When I pay'),
    },
    'a step of the Background': { files: mirrored(WITH_BACKGROUND, it('Buying', 'Given a shop', 'When I pay')) },
  },
  invalid: {
    'a comment that is no step of the scenario': {
      files: driftedExample('    // ### When I pay', '    // ### And a coupon\n    use()\n    // ### When I pay'),
      findings: ['test/a.js:15:5 The step "And a coupon" is not in the scenario.'],
    },
    'a comment in the test of every row, once': {
      files: mirrored(
        OUTLINE,
        it('Buying 1', 'When I buy 1 cups', 'Then I pay'),
        it('Buying 2', 'When I buy 2 cups', 'Then I pay'),
      ),
      findings: [
        'test/a.js:5:1 The step "Then I pay" is not in the scenario. This holds for the rows on lines 6, 7 of the feature.',
      ],
    },
    'a call in a linked test': {
      files: jestCucumber(CART, jestTest('Buying', "given('a cart')", "when('I pay')")),
      findings: ['cart.test.js:5:1 The step "I pay" is not in the scenario.'],
    },
  },
})
