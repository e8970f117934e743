import { testRule } from '../support/rule-tester.js'
import {
  CART,
  driftedExample,
  it,
  jestCucumber,
  jestTest,
  mirrored,
  OUTLINE,
  pytestBinding,
  TWO_SCENARIOS,
  vitestCucumber,
  vitestScenario,
  WITH_BACKGROUND,
} from '../support/styles.js'

const row = (n) => it(`Buying ${n} ( few )`, `When I buy ${n} cups`)

testRule('missing-scenario', {
  valid: {
    'a test for each row of an outline': { files: mirrored(OUTLINE, row(1), row(2)) },
    'one test for all rows': { files: mirrored(OUTLINE, it('Buying <n>', 'When I buy <n> cups')) },
    'a test in a loop over the rows': {
      files: mirrored(
        OUTLINE,
        'for (const n of [1, 2]) it(`Buying ${n}`, () => {\n// ### When I buy <n> cups\nbuy()\n})',
      ),
    },
    'a scenario that the tags leave out': {
      files: mirrored(TWO_SCENARIOS.replace('  Scenario: Leaving', '  @manual\n$&'), it('Buying', 'Given a cart')),
      options: { tags: 'not @manual' },
    },
  },
  invalid: {
    'a scenario without a mirror test': {
      files: driftedExample(/\n {2}it\('An expired.*\}\)\n(?=\}\))/s, ''),
      findings: ['features/a.feature:12:3 The scenario "An expired card" has no test.'],
      details: { related: [{ file: 'test/a.js', line: 6, message: 'The test of its feature' }] },
    },
    'a row without a test': {
      files: mirrored(OUTLINE, row(1)),
      findings: ['features/a.feature:2:3 The scenario "Buying <n>" has no test for the row on line 7.'],
    },
    "a row that the test's own table lacks": {
      files: mirrored(OUTLINE, "it.each([1])('Buying %s', () => {\n// ### When I buy <n> cups\nbuy()\n})"),
      findings: ['features/a.feature:2:3 The scenario "Buying <n>" has no test for the row on line 7.'],
    },
    'a scenario that a linked test lacks': {
      files: jestCucumber(TWO_SCENARIOS, jestTest('Buying', "given('a cart')")),
      findings: ['features/cart.feature:4:3 The scenario "Leaving" has no test.'],
    },
    'a Background that a linked test lacks': {
      files: vitestCucumber(WITH_BACKGROUND, vitestScenario('Buying', "When('I pay')")),
      findings: ['features/cart.feature:3:5 The Background has no test.'],
    },
    'a scenario that no test function binds': {
      files: pytestBinding(`${CART}  Scenario: Leaving\n    Given a cart\n`, 'Buying'),
      findings: ['features/cart.feature:4:3 No test binds the scenario "Leaving", so it never runs.'],
    },
  },
})
