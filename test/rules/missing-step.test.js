import { feature, mirror, mocha } from '../support/fixtures.js'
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

const STEPS = ['Given a cart', 'And a coupon', 'When I pay', 'Then I get a receipt']

testRule('missing-step', {
  valid: {
    'a mirror test that leaves out the Background': { files: mirrored(WITH_BACKGROUND, it('Buying', 'When I pay')) },
    'a mirror test that starts with the Background': {
      files: mirrored(WITH_BACKGROUND, it('Buying', 'Given a shop', 'When I pay')),
    },
    'a skipped test that has no steps yet': {
      files: mirrored(CART, "it.skip('Buying', () => {})"),
      also: ['skipped-test test/a.js:2'],
    },
  },
  invalid: {
    'a step without a comment': {
      files: driftedExample('### And a valid card', 'gone'),
      findings: ['features/a.feature:8:5 The test has no step "And a valid card".'],
      details: { related: [{ file: 'test/a.js', line: 11, message: 'It belongs after this step' }] },
    },
    'a new first step, which does not move the later ones': {
      files: mocha(feature(['Given a shop', ...STEPS]), mirror(STEPS)),
      findings: ['features/a.feature:3:5 The test has no step "Given a shop".'],
      details: { related: [{ file: 'test/a.js', line: 2, message: 'It belongs at the start of this test' }] },
    },
    'a step that the test of one row lacks': {
      files: mirrored(
        OUTLINE.replace('cups\n', 'cups\n    Then I pay\n'),
        it('Buying 1', 'When I buy 1 cups', 'Then I pay'),
        it('Buying 2', 'When I buy 2 cups'),
      ),
      findings: [
        'features/a.feature:4:5 The test has no step "Then I pay". This holds for the row on line 8 of the feature.',
      ],
    },
    'a step without a call in a linked test': {
      files: jestCucumber(feature(['Given a cart', 'When I pay']), jestTest('Buying', "given('a cart')")),
      findings: ['features/cart.feature:4:5 The test has no step "When I pay".'],
      details: { related: [{ file: 'cart.test.js', line: 3, message: 'Its test' }] },
    },
  },
})
