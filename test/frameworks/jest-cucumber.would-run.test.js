import { describe } from 'node:test'
import { feature } from '../support/fixtures.js'
import { testFaults } from '../support/script-faults.js'

const MISMATCH = 'error argument-mismatch'
const DROPPED = 'warning dropped-test'

const HEAD = `const { autoBindSteps, defineFeature, loadFeature } = require('jest-cucumber')
const feature = loadFeature('features/cart.feature')
`

const scenario = (step, call = "test('Buying'") => `${call}, ({ given }) => { given(${step}) })`
const RIGHT = "'a cart', () => {}"
const define = (...scenarios) => `defineFeature(feature, (test) => {\n${scenarios.join('\n')}\n})`

function withTest(code, { file = 'test/cart.test.js', version = '^4.5.0', manifest, more } = {}) {
  return {
    'package.json': { devDependencies: { jest: '^29.0.0', 'jest-cucumber': version }, ...manifest },
    'features/cart.feature': feature(['Given a cart']),
    [file]: HEAD + code,
    ...more,
  }
}

const withStep = (step, options) => withTest(define(scenario(step)), options)

describe('calls', () => {
  testFaults({
    'fewer parameters than groups': [withStep('/(a) (cart)/, () => {}')],
    'groups inside others count': [withStep('/(a (cart))/, (all, thing) => {}')],
    'a spare parameter': [withStep("'a cart', async (table) => {}"), MISMATCH, /never calls/],
    'a callback': [withStep("'a cart', (done) => done()")],
    'version 3 leaves it undefined': [withStep("'a cart', (table) => {}", { version: '^3.0.0' })],
    'version 3 with a read of it': [withStep("'a cart', (table) => table.length", { version: '^3.0.0' }), MISMATCH],
    'steps that are bound automatically': [
      withTest("autoBindSteps([feature], [({ given }) => given('a cart', (x) => {})])"),
      MISMATCH,
    ],
    'pending()': [withStep("'a cart', () => { pending() }"), 'warning pending-step'],
    'a skipped scenario': [
      withTest(define(scenario("'a cart', (x) => {}", "test.skip('Buying'"))),
      'warning skipped-test',
    ],
    'a module that is not there': [withTest(`require('./shop')\n${define(scenario(RIGHT))}`), 'error load-failure'],
  })
})

describe('.only', () => {
  const only = scenario(RIGHT, "test.only('Buying'")
  const more = { 'features/cart.feature': `${feature(['Given a cart'])}  Scenario: More\n    Given a cart\n` }

  testFaults({
    'beside another scenario': [withTest(define(only, scenario(RIGHT, "test('More'")), { more }), DROPPED],
    alone: [withTest(define(only))],
  })
})

describe('a file that is not named like a test', () => {
  const withSetup = (manifest, more) => withStep(RIGHT, { file: 'test/cart.steps.js', manifest, more })

  testFaults({
    'is not collected by default': [withSetup(), DROPPED, /test\/cart.steps.js loads it, and Jest takes only/],
    'is collected by testMatch': [withSetup({ jest: { testMatch: ['<rootDir>/test/*.steps.js'] } })],
    'is collected by testRegex': [withSetup({}, { 'jest.config.js': "module.exports = { testRegex: 'steps.js$' }" })],
    'is outside the roots': [withSetup({ jest: { roots: ['<rootDir>/src'], testRegex: 'steps' } }), DROPPED],
    'is collected by a second config': [withSetup({}, { 'test/jest-bdd.json': { testRegex: 'steps' } })],
    'may be collected by a flag': [withSetup({ scripts: { bdd: "jest --testMatch '**/*.steps.js'" } })],
    'may be collected by a shared config': [
      withSetup({}, { 'jest.config.js': "module.exports = { ...require('our-jest') }" }),
    ],
    'runs with a test that imports it': [withSetup({}, { 'test/all.test.js': "require('./cart.steps')" })],
  })
})
