import assert from 'node:assert/strict'
import { test } from 'node:test'
import { verdicts } from '../support/families.js'
import { cucumber, defines, feature, glue } from '../support/fixtures.js'
import { checked, findingsOf } from '../support/project.js'

const STEPS = ['Given one', 'Given two']
const ONE = glue(...defines('one'))
const withTagged = (tag) => ({
  'features/cart.feature': `${feature(STEPS)}  ${tag}\n  Scenario: Later\n    Given three\n`,
})
const manifest = (name, scripts) => ({ 'package.json': { devDependencies: { [name]: '*' }, scripts } })
const browser = (file, options, tag) => ({
  ...manifest('@wdio/cucumber-framework'),
  ...withTagged(tag),
  'steps/one.js': ONE,
  [file]: `exports.config = { specs: ['../features/*.feature'], cucumberOpts: ${options} }`,
})

const SET_UPS = {
  'reporters that are not installed': cucumber(
    STEPS,
    ...defines('one'),
    "import { A } from 'allure-cucumberjs'",
    "import '@serenity-js/cucumber'",
    "import '@cucumber/pretty-formatter'",
  ),
  'a WebdriverIO config in a folder': browser(
    'config/wdio.conf.js',
    "{ require: ['./steps/*.js'], tags: 'not @wip' }",
    '@wip',
  ),
  "WebdriverIO's skip tag": browser('config/wdio.conf.js', "{ require: ['./steps/*.js'] }", '@skip()'),
  Protractor: browser('e2e/protractor.conf.js', "{ require: ['../steps/*.js'], tags: ['~@wip'] }", '@wip'),
  'a folder that the environment picks': {
    ...manifest('@cucumber/cucumber'),
    'features/cart.feature': feature(STEPS),
    'cucumber.js': "module.exports = { default: { require: ['steps/' + process.env.PLATFORM + '/*.js'] } }",
    'steps/web/one.js': ONE,
    'steps/api/one.js': ONE,
  },
  "bddgen's tags": {
    ...manifest('playwright-bdd', { test: 'npx bddgen --tags "not @wip" && playwright test' }),
    ...withTagged('@wip'),
    'playwright.config.js':
      "import { defineBddConfig } from 'playwright-bdd'\ndefineBddConfig({ featuresRoot: 'features' })",
    'features/one.js': "import { createBdd } from 'playwright-bdd'\ncreateBdd().Given('one', () => {})",
  },
  "the first Cypress preprocessor's globals": {
    ...manifest('cypress-cucumber-preprocessor'),
    'cypress.json': {},
    'cypress/integration/cart.feature': feature(STEPS),
    'cypress/support/step_definitions/one.js': "given('one', () => {})\ncy.get('a').and('two', 'b')",
  },
}

for (const [title, files] of Object.entries(SET_UPS)) {
  test(`${title}: "one" is found and "two" is missed`, async () => {
    const report = await checked(files)
    assert.deepEqual([verdicts(report, STEPS), report.summary.errors], ['.U', 1], JSON.stringify(report.findings))
  })
}

test('a feature may be named with require.resolve', async () => {
  const source = `const { defineFeature, loadFeature } = require('jest-cucumber')
    defineFeature(loadFeature(require.resolve('./cart.feature')), (test) => test('Buying', ({ given }) => given('one', () => {})))`
  assert.deepEqual(await findingsOf({ 'specs/cart.feature': feature(STEPS), 'specs/cart.test.js': source }), [
    'missing-step specs/cart.feature:4',
  ])
})

test('a wildcard folder that is written out loads all that it matches, whatever else the environment sets', async () => {
  const findings = await findingsOf({
    ...SET_UPS['a folder that the environment picks'],
    'cucumber.js': "module.exports = { default: { require: ['steps/*/*.js'], parallel: process.env.CI ? 2 : 0 } }",
  })
  assert.deepEqual(findings, ['ambiguous-step features/cart.feature:3', 'undefined-step features/cart.feature:4'])
})
