import assert from 'node:assert/strict'
import { test } from 'node:test'
import { definitionsOf } from '../support/family-tests.js'
import { feature, filesOf } from '../support/fixtures.js'
import { LINKED_FEATURE, SAME, testAgainstPackage } from '../support/linked-shop.js'
import { checked, dedent, findingsOf, tool } from '../support/project.js'
import { asComment, asString, testMentions } from '../support/script-tests.js'

const JEST = dedent(`
  const { defineFeature, loadFeature } = require('jest-cucumber')
  const aShop = (given) => given('A shop', () => {})
  defineFeature(loadFeature('./shop.feature', { loadRelativePath: true, tagFilter: 'not @ignore' }), (test) => {
    test('pay' + 'ing', ({ given, when, then, and }) => {
      aShop(given)
      when(/^I pay (\\d+) euros$/, () => {})
      then('I get a receipt', () => {})
      and('a smile', () => {})
    })
    test('Buying', ({ given, when }) => {
      aShop(given)
      when(/I buy (\\d+) cups/, () => {})
    })
    test('Returning', ({ given, then }) => {
      aShop(given)
      then('I return a cup', () => {})
    })
  })`)

const AUTO = dedent(`
  const { autoBindSteps, loadFeatures } = require('jest-cucumber')
  const shop = ({ given, when, then }) => {
    given('a shop', () => {})
    when(/^I (pay|buy|return|fly)/, () => {})
    then(/receipt|smile/, () => {})
  }
  autoBindSteps(loadFeatures('specs/*.feature', { tagFilter: 'not @ignore' }), [shop])`)

const runJest = (cwd) => tool(cwd, 'jest/bin/jest.js', '--no-watchman')

testAgainstPackage('jest-cucumber', 'shop.test.js', JEST, runJest, [
  [SAME, []],
  [['a receipt', 'a bill'], ['step-mismatch specs/shop.test.js:7']],
  [["    and('a smile', () => {})\n", ''], ['missing-step specs/shop.feature:8']],
  [["    then('I return", "    then('I wait', () => {})\n    then('I return"], ['extra-step specs/shop.test.js:16']],
  [[/( {4}then\('I get.*\n)(.*\n)/, '$2$1'], ['step-order specs/shop.test.js:8']],
  [["'Returning'", "'Retruning'"], ['title-mismatch specs/shop.test.js:14']],
  [[/ {2}test\('Returning.*\}\)\n(?=\}\))/s, ''], ['missing-scenario specs/shop.feature:18']],
])

testAgainstPackage('autoBindSteps', 'shop.test.js', AUTO, runJest, [
  [SAME, []],
  [['|smile', ''], ['undefined-step specs/shop.feature:8']],
  [['|smile', '|smile|return'], ['ambiguous-step specs/shop.feature:19']],
])

test('every row is checked, although the package checks only the first', async () => {
  const { findings } = await checked({
    'specs/shop.feature': LINKED_FEATURE.replace('| 2 |', '| two |'),
    'specs/shop.test.js': JEST,
  })
  assert.deepEqual(
    findings.map(({ rule, line, message }) => [rule, line, message]),
    [
      [
        'step-mismatch',
        12,
        '/I buy (\\d+) cups/ does not match "I buy two cups", in the row on line 15 of the feature.',
      ],
    ],
  )
})

test('its own options relax the check, and steps from unread code are unverified', async () => {
  const files = (source) => ({ 'specs/shop.feature': LINKED_FEATURE, 'specs/shop.test.js': source })
  assert.deepEqual(
    await findingsOf(
      files(JEST.replace('loadRelativePath', 'errors: false, loadRelativePath').replace('a receipt', 'a bill')),
    ),
    [],
  )
  assert.deepEqual(await findingsOf(files(JEST.replace(/const aShop.*/, "const { aShop } = require('shop-kit')"))), [
    'unverified-step specs/shop.feature:3',
  ])
})

test('a feature may be named with require.resolve', async () => {
  assert.deepEqual(await findingsOf(filesOf('jest-cucumber/require-resolve')), ['missing-step specs/cart.feature:4'])
})

testMentions(
  'jest-cucumber',
  "const { defineFeature, loadFeature } = require('jest-cucumber')\ndefineFeature(loadFeature('cart.feature'), () => {})",
)

test('a step has its pattern and its handler', async () => {
  assert.deepEqual(await definitionsOf(filesOf('jest-cucumber/handlers')), [
    ['given(/^(\\d+) cups$/, count)', '/^(\\d+) cups$/', 3, 'cups'],
  ])
})

test('a test that only mentions a helper does not join the suite', async () => {
  const files = { ...filesOf('jest-cucumber/handlers'), 'helper.js': "module.exports = require('jest-cucumber')" }
  const countFiles = async (code) => (await checked({ ...files, 'other.test.js': code })).suites[0].testFiles

  const code = "require('./helper.js')"
  assert.deepEqual(
    [await countFiles(code), await countFiles(asComment(code)), await countFiles(asString(code))],
    [3, 2, 2],
  )
})

for (const helper of [
  "module['exports'] = require('jest-cucumber')",
  "module.exports = require('jest-cucumber' as string)",
]) {
  test(`a helper passes the runner on with ${helper}`, async () => {
    const files = filesOf('jest-cucumber/starter')
    const code = files['cart.test.js'].replace('jest-cucumber', './helper')
    assert.deepEqual(await findingsOf({ ...files, 'cart.test.js': code, 'helper.ts': helper }), [])
  })
}

const loading = (code, more) => ({
  'package.json': {},
  'specs/cart.feature': feature(['Given a cart']),
  'specs/cart.test.js': `const { defineFeature, loadFeature, loadFeatures, parseFeature } = require('jest-cucumber')
defineFeature(${code}, (test) => { test('Buying', ({ given }) => { given('a cart', () => {}) }) })`,
  ...more,
})
const SET_UP = "require('jest-cucumber').setJestCucumberConfiguration({ loadRelativePath: true })"

test('a path starts at the working directory, unless an option says otherwise', async () => {
  const beside = "loadFeature('./cart.feature')"
  for (const files of [
    loading("loadFeature('specs/cart.feature')"),
    loading(beside, { 'setup.js': SET_UP }),
    loading(beside, { 'package.json': { scripts: { test: 'cd specs && jest' } } }),
    loading("loadFeature('./cart.feature', { loadRelativePath: true })"),
    loading("loadFeatures('specs/*.feature')[0]"),
  ])
    assert.deepEqual(await findingsOf(files), [])

  for (const code of [beside, "loadFeature('specs/cart.feature', { loadRelativePath: true })"])
    assert.deepEqual(await findingsOf(loading(code)), [
      'missing-test specs/cart.feature:1',
      'missing-feature specs/cart.test.js:2',
    ])

  assert.deepEqual(await findingsOf(loading("loadFeatures('./*.feature')[0]", { 'setup.js': SET_UP })), [
    'missing-test specs/cart.feature:1',
    'empty-selection specs/cart.test.js:2',
  ])
})

test('a feature may be read as text and then parsed', async () => {
  const code = "parseFeature(require('fs').readFileSync('specs/cart.feature', 'utf8'))"
  assert.deepEqual(await findingsOf(loading(code)), [])

  const grown = { 'specs/cart.feature': feature(['Given a cart', 'When I pay']) }
  assert.deepEqual(await findingsOf(loading(code, grown)), ['missing-step specs/cart.feature:4'])
})
