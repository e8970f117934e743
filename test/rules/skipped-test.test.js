import { mocha } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'
import { CART, driftedExample, it, jestCucumber, jestTest, mirrored, OUTLINE } from '../support/styles.js'

const BUYING = it('Buying', 'Given a cart')

testRule('skipped-test', {
  valid: {
    'a test that runs': { files: mirrored(CART, BUYING) },
    'a skipped unit test': {
      files: {
        ...mirrored(CART, BUYING),
        'test/b.js': "describe('sum', () => {\n  it.skip('adds', () => { work() })\n})\n",
      },
    },
  },
  invalid: {
    'it.skip': {
      files: driftedExample("it('An expired", "it.skip('An expired"),
      findings: ['test/a.js:21:3 The test of "An expired card" is skipped (it.skip), so the scenario is not covered.'],
    },
    'it.todo, but not the steps that it lacks': {
      files: mirrored(CART, "it.todo('Buying')"),
      findings: ['test/a.js:2:1 The test of "Buying" is skipped (it.todo), so the scenario is not covered.'],
    },
    'a test in a skipped group': {
      files: mocha(CART, `describe.skip('Cart', () => {\n${BUYING}\n})\n`),
      findings: ['test/a.js:2:1 The test of "Buying" is skipped (describe.skip), so the scenario is not covered.'],
    },
    'the test of one row': {
      files: mirrored(OUTLINE, it('Buying 1', 'When I buy 1 cups'), `x${it('Buying 2', 'When I buy 2 cups')}`),
      findings: [
        'test/a.js:6:1 The test of "Buying <n>" is skipped (xit), so the scenario is not covered. This holds for the row on line 7 of the feature.',
      ],
    },
    'a linked test': {
      files: jestCucumber(CART, jestTest('Buying', "given('a cart')").replace('test', 'test.skip')),
      findings: ['cart.test.js:3:1 The test of "Buying" is skipped (test.skip), so the scenario is not covered.'],
    },
  },
})
