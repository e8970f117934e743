import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { feature } from '../support/fixtures.js'
import { brief, checked, dedent, findingsOf, runnable, tool } from '../support/project.js'
import { check } from '../support/source.js'

const FEATURE = dedent(`
  Feature: Shop
    Background:
      Given a shop

    Scenario: Paying
      When I pay 20 euros
      Then I get a receipt
      And a smile

    Scenario Outline: Buying
      When I buy <n> cups
      Examples:
        | n |
        | 1 |
        | 2 |

    Rule: Refunds
      Scenario: Returning
        When I return a cup

      @ignore
      Scenario: Later
        When I fly`)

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

const VITEST = dedent(`
  import { describeFeature, loadFeature } from '@amiceli/vitest-cucumber'
  describeFeature(await loadFeature('./shop.feature'), ({ Background, Scenario, ScenarioOutline, Rule, defineSteps }) => {
    defineSteps(({ And }) => And('a smile', () => {}))
    Background(({ Given }) => {
      Given('a shop', () => {})
    })
    Scenario('Paying', ({ When, Then }) => {
      Then('I get a receipt', () => {})
      When('I pay {number} euros', () => {})
    })
    ScenarioOutline('Buying', ({ When }) => {
      When('I buy <n> cups', () => {})
    })
    Rule('Refunds', ({ RuleScenario }) => {
      RuleScenario('Returning', ({ When }) => {
        When('I return a cup', () => {})
      })
    })
  })`)

const runJest = (cwd) => tool(cwd, 'jest/bin/jest.js', '--no-watchman')
const runVitest = (cwd) => tool(cwd, 'vitest/vitest.mjs', 'run', '--no-cache')
const SAME = ['', '']

/** Each case: an edit of the test, and the findings. The real package must fail exactly where there are any. */
const CASES = [
  [
    'jest-cucumber',
    'shop.test.js',
    JEST,
    runJest,
    [
      [SAME, []],
      [['a receipt', 'a bill'], ['step-mismatch specs/shop.test.js:7']],
      [["    and('a smile', () => {})\n", ''], ['missing-step specs/shop.feature:8']],
      [
        ["    then('I return", "    then('I wait', () => {})\n    then('I return"],
        ['extra-step specs/shop.test.js:16'],
      ],
      [[/( {4}then\('I get.*\n)(.*\n)/, '$2$1'], ['step-order specs/shop.test.js:8']],
      [["'Returning'", "'Retruning'"], ['title-mismatch specs/shop.test.js:14']],
      [[/ {2}test\('Returning.*\}\)\n(?=\}\))/s, ''], ['missing-scenario specs/shop.feature:18']],
    ],
  ],
  [
    'autoBindSteps',
    'shop.test.js',
    AUTO,
    runJest,
    [
      [SAME, []],
      [['|smile', ''], ['undefined-step specs/shop.feature:8']],
      [['|smile', '|smile|return'], ['ambiguous-step specs/shop.feature:19']],
    ],
  ],
  [
    'vitest-cucumber',
    'shop.test.mjs',
    VITEST,
    runVitest,
    [
      [SAME, []],
      [['a receipt', 'A receipt'], ['step-mismatch specs/shop.test.mjs:8']],
      [["Then('I get", "When('I get"], ['step-mismatch specs/shop.test.mjs:8']],
      [[/ {2}defineSteps.*\n/, ''], ['missing-step specs/shop.feature:8']],
      [["ScenarioOutline('Buying", "Scenario('Buying"], ['title-mismatch specs/shop.test.mjs:11']],
      [["'Refunds'", "'Refund'"], ['title-mismatch specs/shop.test.mjs:14']],
      [[/ {2}Background\(.*?\n {2}\}\)\n/s, ''], ['missing-scenario specs/shop.feature:3']],
    ],
  ],
]

describe('against the real packages', { concurrency: 2 }, () => {
  for (const [name, file, source, run, cases] of CASES) {
    for (const [[from, to], expected] of cases) {
      test(`${name}: ${expected[0] ?? 'in sync'}`, async () => {
        const cwd = runnable({
          'package.json': {},
          'specs/shop.feature': FEATURE,
          [`specs/${file}`]: source.replace(from, to),
        })
        assert.deepEqual(brief(await check({ cwd })), expected)
        const { code, stdout, stderr } = await run(cwd)
        assert.equal(code, expected.length > 0 ? 1 : 0, stdout + stderr)
      })
    }
  }
})

test('jest-cucumber: every row is checked, although the package checks only the first', async () => {
  const { findings } = await checked({
    'specs/shop.feature': FEATURE.replace('| 2 |', '| two |'),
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

test('jest-cucumber: its own options relax the check, and steps from unread code are unverified', async () => {
  const files = (source) => ({ 'specs/shop.feature': FEATURE, 'specs/shop.test.js': source })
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

test('vitest-cucumber: what its own parser accepts and refuses', async () => {
  const files = (text) => ({
    'specs/shop.feature': text,
    'specs/shop.test.ts': VITEST,
    'specs/fixtures/a.feature': feature([]),
  })
  assert.deepEqual(await findingsOf(files(FEATURE.replace('    And a smile', '    a stray line\n    * a smile'))), [
    'unchecked-features specs/fixtures/a.feature:1',
  ])
  assert.equal(
    (await findingsOf(files(FEATURE.replace('And a smile', 'Then I get a receipt'))))[1],
    'parse-error specs/shop.feature:8',
  )
})
