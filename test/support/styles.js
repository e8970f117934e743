/** Tiny projects in each style of test, for the tables of test/rules. Code is not indented, so it starts in column 1. */
import { cucumber, feature, mocha } from './fixtures.js'
import { ROOT, read } from './project.js'

export const CART = feature(['Given a cart'])

/** The step is on line 3, and the rows are on lines 6 and 7. */
export const OUTLINE = `Feature: Cart
  Scenario Outline: Buying <n>
    When I buy <n> cups
    Examples: few
      | n |
      | 1 |
      | 2 |
`

/** The Rule is on line 2, and its step on line 4. */
export const WITH_RULE = `Feature: Cart
  Rule: Refunds
    Scenario: Returning
      When I return it
`

/** The Background's step is on line 3, and the scenario's on line 5. */
export const WITH_BACKGROUND = `Feature: Cart
  Background:
    Given a shop
  Scenario: Buying
    When I pay
`

/** The second scenario is on line 4. */
export const TWO_SCENARIOS = `${CART}  Scenario: Leaving\n    When I go home\n`

/** A cucumber-js project around a feature. The first line of code is line 2 of features/steps.js. */
export function defined(featureText, ...code) {
  return { ...cucumber([], ...code), 'features/cart.feature': featureText }
}

/** A cucumber-js project in which every step is defined. */
export function allDefined(featureText) {
  return defined(featureText, 'Given(/^/, () => {})')
}

/** A mocha project with `describe('Cart')` around some code, whose first line is line 2 of test/a.js. */
export function mirrored(featureText, ...code) {
  return mocha(featureText, `describe('Cart', () => {\n${code.join('\n')}\n})\n`)
}

/** A mirror test. Each step takes two lines. */
export function it(title, ...steps) {
  return `it('${title}', () => {\n${steps.map((step) => `// ### ${step}\nwork()\n`).join('')}})`
}

/** The project examples/mocha, as features/a.feature and test/a.js, with one replacement in its test. */
export function driftedExample(from, to) {
  const test = read(ROOT, 'examples/mocha/test/payment.test.js')
  return mocha(read(ROOT, 'examples/mocha/features/payment.feature'), test.replace(from, to))
}

/** The first line of code is line 3 of cart.test.js. */
export function jestCucumber(featureText, ...code) {
  return script(
    featureText,
    "import { defineFeature, loadFeature } from 'jest-cucumber'",
    "defineFeature(loadFeature('features/cart.feature'), (test) => {",
    ...code,
    '})',
  )
}

/** A test of jest-cucumber. Each call, such as `given('a cart')`, gets a function and takes one line. */
export function jestTest(title, ...calls) {
  return `test('${title}', ({ given, when, then }) => {\n${withFunctions(calls)}})`
}

/** The first line of code is line 3 of cart.test.js. */
export function vitestCucumber(featureText, ...code) {
  return script(
    featureText,
    "import { describeFeature, loadFeature } from '@amiceli/vitest-cucumber'",
    "describeFeature(await loadFeature('features/cart.feature'), ({ Background, Rule, Scenario, ScenarioOutline }) => {",
    ...code,
    '})',
  )
}

/** A `Scenario` of vitest-cucumber. Each call, such as `Given('a cart')`, gets a function and takes one line. */
export function vitestScenario(title, ...calls) {
  return `Scenario('${title}', ({ Given, When, Then }) => {\n${withFunctions(calls)}})`
}

/** A project for spec-sync's own runner. The first line of code is line 3 of cart.test.js. */
export function ownRunner(featureText, ...code) {
  return script(
    featureText,
    "import { Steps } from 'spec-sync/runner'",
    'const steps = new Steps()',
    ...code,
    "steps.run('features/cart.feature')",
  )
}

/** A pytest-bdd project that defines `a cart`, and binds scenarios by title from line 4 of test_cart.py, two lines each. */
export function pytestBinding(featureText, ...titles) {
  const bindings = titles.map(
    (title, index) => `@scenario("features/cart.feature", "${title}")\ndef test_${index}(): pass\n`,
  )
  const head = 'from pytest_bdd import given, scenario\n@given("a cart")\ndef cart(): pass\n'
  return { 'features/cart.feature': featureText, 'test_cart.py': head + bindings.join('') }
}

function script(featureText, ...lines) {
  return { 'features/cart.feature': featureText, 'cart.test.js': `${lines.join('\n')}\n` }
}

function withFunctions(calls) {
  return calls.map((call) => `${call.slice(0, -1)}, () => {})\n`).join('')
}
