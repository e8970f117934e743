import { MOCHA_CONFIG } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'
import {
  CART,
  driftedExample,
  it,
  jestCucumber,
  jestTest,
  mirrored,
  pytestBinding,
  TWO_SCENARIOS,
  vitestCucumber,
  vitestScenario,
} from '../support/styles.js'

const BUYING = it('Buying', 'Given a cart')

testRule('extra-scenario', {
  valid: {
    'a test whose title has a typo': {
      files: driftedExample("'A valid card'", "'A vlaid card'"),
      also: ['title-mismatch test/a.js:10'],
    },
    'the test of a scenario that the tags leave out': {
      files: mirrored(
        TWO_SCENARIOS.replace('  Scenario: Leaving', '  @manual\n$&'),
        BUYING,
        it('Leaving', 'When I go home'),
      ),
      options: { tags: 'not @manual' },
    },
  },
  invalid: {
    'a mirror test without a scenario': {
      files: driftedExample("  it('An expired", "  it('Refunds', () => {})\n  it('An expired"),
      findings: ['test/a.js:21:3 The test "Refunds" has no scenario in the feature "Paying for an order".'],
      details: { related: [{ file: 'features/a.feature', line: 2, message: 'The feature' }] },
    },
    'a test whose scenario alone is ignored': {
      files: mirrored(
        TWO_SCENARIOS.replace('  Scenario: Leaving', '  @wip\n$&'),
        BUYING,
        it('Leaving', 'When I go home'),
      ),
      options: { config: { ...MOCHA_CONFIG, specs: { ignores: { method: 'tag', pattern: '^wip$' } } } },
      findings: [
        'test/a.js:6:1 The test "Leaving" has no scenario in the feature "Cart". A scenario of that title is left out by specs.ignores: ignore both, or neither.',
      ],
    },
    'a linked test without a scenario': {
      files: jestCucumber(CART, jestTest('Buying', "given('a cart')"), jestTest('Refunds', "when('I return it')")),
      findings: ['cart.test.js:6:1 The test "Refunds" has no scenario in the feature "Cart".'],
    },
    'a Background that the feature lacks': {
      files: vitestCucumber(
        CART,
        "Background(({ Given }) => { Given('a shop', () => {}) })",
        vitestScenario('Buying', "Given('a cart')"),
      ),
      findings: ['cart.test.js:3:1 The feature has no Background here.'],
    },
    'a test function that binds an unknown title': {
      files: pytestBinding(CART, 'Buying', 'Refunds'),
      findings: ['test_cart.py:6:2 The feature "Cart" has no scenario "Refunds".'],
    },
  },
})
