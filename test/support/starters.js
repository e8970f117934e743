/** For each framework, a project that is in sync, with one feature of one step: `Given a cart`. */
import { behat, behave, decorated, godog, java, kotlin, pytest, reqnroll, ruby, rust } from './families.js'
import { cucumber, defines, feature } from './fixtures.js'

const STEPS = ['Given a cart']
const CART = { 'features/cart.feature': feature(STEPS) }
const needs = (name) => ({ 'package.json': { type: 'module', devDependencies: { [name]: '*' } } })
const script = (head, group = 'describe', it = 'it') =>
  `${head}\n${group}('Cart', () => {\n  ${it}('Buying', () => {\n    // ### Given a cart\n    void 0\n  })\n})\n`
const junit = (head, annotation) => ({
  ...CART,
  'src/test/java/shop/CartTest.java': `package shop;\n\n${head}\n    /** Buying */\n    ${annotation}public void testBuying() {\n        // ### Given a cart\n        act();\n    }\n}\n`,
})

export const STARTERS = {
  mocha: { ...CART, ...needs('mocha'), 'test/cart.js': script('') },
  jest: { ...CART, 'package.json': { devDependencies: { jest: '*' } }, 'cart.test.js': script('', 'describe', 'test') },
  vitest: { ...CART, 'cart.test.ts': script("import { describe, it } from 'vitest'") },
  'node-test': { ...CART, 'cart.test.cjs': script("const { describe, it } = require('node:test')") },
  playwright: {
    ...CART,
    'e2e/cart.spec.ts': script("import { test } from '@playwright/test'", 'test.describe', 'test'),
  },
  junit: junit('import org.junit.jupiter.api.Test;\n\n/** Cart */\nclass CartTest {', '@Test '),
  'junit 4': junit('import org.junit.Test;\n\n/** Cart */\npublic class CartTest {', '@Test '),
  'junit 3': junit('import junit.framework.TestCase;\n\n/** Cart */\npublic class CartTest extends TestCase {', ''),
  ocmock: {
    ...CART,
    'Tests/CartTests.m':
      '// ### Cart\n@implementation CartTests\n// ### Buying\n- (void)testBuying {\n    // ### Given a cart\n    act();\n}\n@end\n',
  },
  'jest-cucumber': {
    ...CART,
    'package.json': { devDependencies: { 'jest-cucumber': '*' } },
    'cart.test.js': `
      const { defineFeature, loadFeature } = require("jest-cucumber");

      defineFeature(loadFeature("features/cart.feature"), (test) => {
        test("Buying", ({ given }) => {
          given("a cart", () => {});
        });
      });`,
  },
  'jest-cucumber autoBindSteps': {
    ...CART,
    'cart.test.js': `
      const { autoBindSteps, loadFeatures } = require('jest-cucumber')
      const steps = ({ given }) => {
        given('a cart', () => {})
      }
      autoBindSteps(loadFeatures('features/*.feature'), [steps])`,
  },
  'vitest-cucumber': {
    ...CART,
    ...needs('@amiceli/vitest-cucumber'),
    'cart.spec.ts': `
      import { describeFeature, loadFeature } from '@amiceli/vitest-cucumber'

      describeFeature(await loadFeature('features/cart.feature'), ({ Scenario }) => {
        Scenario('Buying', ({ Given }) => {
          Given('a cart', () => {})
        })
      })`,
  },
  'cucumber-js': {
    ...cucumber(STEPS),
    'features/steps.js': `import { Given } from '@cucumber/cucumber'\n\n${defines('a cart')}\n`,
  },
  'playwright-bdd': {
    ...CART,
    ...needs('playwright-bdd'),
    'playwright.config.ts':
      "import { defineBddConfig } from 'playwright-bdd'\ndefineBddConfig({ features: 'features/*.feature', steps: 'steps/*.ts' })",
    'steps/cart.ts':
      "import { createBdd } from 'playwright-bdd';\nconst { Given } = createBdd();\nGiven('a cart', async ({}) => {});\n",
  },
  cypress: {
    ...CART,
    ...needs('@badeball/cypress-cucumber-preprocessor'),
    'cypress.config.js': "export default { e2e: { specPattern: 'features/*.feature' } }",
    'features/cart.js': "import { Given } from '@badeball/cypress-cucumber-preprocessor'\nGiven('a cart', () => {})\n",
  },
  'gherkin-genie': {
    ...CART,
    'cart.test.js':
      "import { wish } from 'gherkin-genie'\nclass CartSteps {\n  givenACart() {}\n}\nwish('features/cart.feature', [CartSteps])\n",
  },
  'spec-sync-runner': {
    ...CART,
    'cart.test.js':
      "import { Steps } from 'spec-sync/runner'\nconst steps = new Steps()\nsteps.Given('a cart', () => {})\nsteps.run('features/cart.feature')\n",
  },
  'parse-herkin': {
    ...CART,
    ...needs('@ltipton/parkin'),
    'steps.js': "import { PK } from '@ltipton/parkin'\nPK.Given('a cart', () => {})\n",
  },
  behave: behave(STEPS, decorated('given("a cart")')),
  'behave with regexes': behave(STEPS, 'use_step_matcher("re")', decorated('given("a cart")')),
  'pytest-bdd': {
    ...pytest(STEPS),
    'test_cart.py': `from pytest_bdd import given, scenario\n${decorated('given("a cart")', 'scenario("features/cart.feature", "Buying")')}\n`,
  },
  'cucumber-jvm': java(STEPS, '  @Given("a cart")\n  public void cart() {}'),
  'cucumber-jvm in Kotlin': kotlin(STEPS, '    Given("a cart") {}'),
  'cucumber-ruby': ruby(STEPS, "Given('a cart') do\n  1\nend"),
  'cucumber-ruby with regexes': ruby(STEPS, 'Given(/^a cart$/) { 1 }'),
  godog: godog(STEPS, '\tctx.Step(`^a cart$`, aCart)'),
  reqnroll: reqnroll(STEPS, '    [Given("a cart")]\n    public void Cart() {}'),
  behat: behat(STEPS, "    #[Given('a cart')]\n    public function cart() {}"),
  'behat with doc comments': behat(STEPS, '    /** @Given a cart */\n    public function cart() {}'),
  'cucumber-rs': rust(STEPS, '#[given("a cart")]\nfn cart(_: &mut Shop) {}'),
}

const MORE = `    When I add 3 "red" cups (maybe) for $5 {now} a/b
    And it's a \\ back*/slash \`\${x}\` #{y}

  @fast
  Scenario: It's "new" \\ */
    What it is about.

    Given a cart
    Then the cart holds:
      | cups |
      | 3    |
`

const PAYING = `@money
Feature: Paying "now"
  Cash or card.

  Background:
    Given a till

  Scenario Outline: Paying <sum> by <means>
    When I pay <sum> by <means>
    Then I get a receipt:
      """
      Thanks
      """
    Examples:
      | sum | means       |
      | 1   | cash        |
      | 20  | credit card |

  Rule: Refunds
    Scenario: Returning
      When I return 2 cups
      Then I return 3 cups
`

/** The same project after its feature has gained steps and a scenario, and a second feature has been written. */
export function grown(files) {
  const cart = Object.keys(files).find((file) => file.endsWith('cart.feature'))
  return { ...files, [cart]: files[cart] + MORE, [cart.replace('cart.', 'paying.')]: PAYING }
}
