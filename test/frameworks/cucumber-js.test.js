import assert from 'node:assert/strict'
import { test } from 'node:test'
import { edited, testSetUps } from '../support/family-tests.js'
import { CUCUMBER_PACKAGE, cucumber, defines, feature, filesOf, glue } from '../support/fixtures.js'
import { brief, checked, findingsOf } from '../support/project.js'
import { testMentions } from '../support/script-tests.js'

const only = (text) => ({ ...cucumber([]), 'features/cart.feature': text })

test('expressions, regexes and parameter types bind, whatever the keyword', async () => {
  const report = await checked(
    cucumber(
      ['Given 3 red cups', 'When I say "hi" and leave', 'Then 1 cup is left', '* it is done'],
      "defineParameterType({ name: 'colour', regexp: [/red|blue/, 'green'], transformer: (text) => text })",
      "Then('{int} {colour} cup(s)', (count, colour) => {})",
      'Given(/i say "(.*)"/i, { timeout: 5 }, (words) => {})',
      "defineStep('{int} cup(s) is/are left', (count) => {})",
      'When(`it is done`, () => {})',
    ),
  )
  assert.deepEqual(report.findings, [])
  assert.deepEqual(report.summary, {
    features: 1,
    scenarios: 1,
    steps: 4,
    definitions: 4,
    unverified: 0,
    errors: 0,
    warnings: 0,
    notices: 0,
  })
  assert.deepEqual(report.suites, [
    { name: 'cucumber-js', framework: 'cucumber-js', detected: 'package.json', featureFiles: 1, testFiles: 1 },
  ])
})

test('a typo is one finding, with the nearest definition and a snippet', async () => {
  const { findings } = await checked(
    cucumber(
      ['Given I hav 3 red cups', 'When I pay'],
      "defineParameterType({ name: 'my-colour', regexp: /red/ })",
      ...defines('I pay', 'I have {int} red cups'),
    ),
  )
  assert.equal(findings.length, 1)
  const [{ rule, line, column, related, snippet }] = findings
  assert.deepEqual(
    [rule, line, column, related[0].file, related[0].line],
    ['undefined-step', 3, 5, 'features/steps.js', 4],
  )
  assert.match(snippet, /^Given\('I hav \{int\} \{my-colour\} cups', function \(int, myColour\) \{/)
})

test('ambiguous steps and unused definitions', async () => {
  const report = await checked(
    cucumber(['Given 3 cups'], ...defines('{int} cups', '3 mugs', 'nothing at all'), 'Given(/cups$/, () => {})'),
  )
  assert.deepEqual(brief(report), [
    'ambiguous-step features/cart.feature:3',
    'unused-definition features/steps.js:3',
    'unused-definition features/steps.js:4',
  ])
  assert.deepEqual(
    report.findings[0].related.map(({ line }) => line),
    [2, 5],
  )
})

test('a bad outline step is one finding that lists its rows; a bad Background step is one too', async () => {
  const report = await checked({
    ...cucumber([], ...defines('{int} cups')),
    'features/cart.feature': `
      Feature: Cart
        Background:
          Given a shop
        Rule: Counting
          Scenario Outline: Cups
            Given <count> cups
            Examples:
              | count |
              | 1     |
              | two   |
              | three |`,
  })
  assert.deepEqual(brief(report), ['undefined-step features/cart.feature:3', 'undefined-step features/cart.feature:6'])
  assert.match(report.findings[1].message, /"two cups" \(the rows on lines 10, 11\)/)
})

test('only steps that could fit a computed pattern are unverified', async () => {
  const report = await checked(
    cucumber(['Given I open the cart page', 'When I fly'], 'Given(`I open the ${process.env.PAGE} page`, () => {})'),
  )
  assert.deepEqual(brief(report), ['unverified-step features/cart.feature:3', 'undefined-step features/cart.feature:4'])
  assert.match(report.findings[0].message, /"I open the … page" at features\/steps.js:2, but that pattern is computed/)
  assert.equal(report.summary.unverified, 1)
})

test('a parameter type that cannot be read is unverified until the config gives it', async () => {
  const files = cucumber(
    ['Given a red cup', 'Given a blue cup'],
    "defineParameterType({ name: 'colour', regexp: new RegExp(process.env.COLOURS) })",
    ...defines('a {colour} cup'),
  )
  const report = await checked(files)
  assert.deepEqual(brief(report), [
    'nothing-verified features/cart.feature:1',
    'unverified-step features/cart.feature:3',
    'unverified-step features/cart.feature:4',
  ])
  assert.equal(report.conclusion, 'neutral')
  assert.match(report.findings[1].message, /Add it to parameterTypes/)
  assert.deepEqual(await findingsOf(files, { config: { parameterTypes: { colour: 'red|green' } } }), [
    'undefined-step features/cart.feature:4',
  ])
})

test('a pattern that the runner refuses is one finding, not one for each of its steps', async () => {
  const files = cucumber(
    ['Given a red cup', 'Given three blind mice'],
    ...defines('a {colour} cup', 'three () mice'),
    "Given(new RegExp('a('), () => {})",
    "defineParameterType({ name: 'int', regexp: /x/ })",
    "defineParameterType({ name: 'loud', regexp: /x/i })",
  )
  const report = await checked(files)
  assert.deepEqual(brief(report), [
    'invalid-pattern features/steps.js:2',
    'invalid-pattern features/steps.js:3',
    'invalid-pattern features/steps.js:4',
    'duplicate-definition features/steps.js:5',
    'invalid-pattern features/steps.js:6',
  ])
  assert.match(report.findings[1].message, /An optional must contain some text/)
})

test('other languages, Markdown features, tables and doc strings', async () => {
  const report = await checked({
    ...CUCUMBER_PACKAGE,
    'features/fr.feature':
      '# language: fr\nFonctionnalité: Panier\n  Scénario: Achat\n    Soit un panier\n      | a |\n    Alors il pleut\n      """\n      Soit rien\n      """\n',
    'features/ja.feature': '# language: ja\n機能: カート\n  シナリオ: 購入\n    前提カップが3個ある\n',
    'features/notes.feature.md':
      '# Feature: Notes\n\nSome prose.\n\n## Scenario: Reading\n\n* Given カップが2個ある\n* Then a bullet\n',
    'features/steps.ts': glue(
      "Given('un panier', function (this: World, table: DataTable): void {})",
      ...defines('カップが{int}個ある'),
    ),
  })
  assert.deepEqual(brief(report), [
    'undefined-step features/fr.feature:6',
    'undefined-step features/notes.feature.md:8',
  ])
  assert.match(report.findings[0].snippet, /^Then\('il pleut', function \(docString: string\)/)
})

test('a broken feature is a finding at its line, and the others are still checked', async () => {
  const report = await checked({
    ...cucumber(['Given a cart', 'When I fly'], ...defines('a cart', 'a bag')),
    'features/bad.feature': `${feature(['Given a bag'])}    stray words\n    more of them\n`,
  })
  assert.deepEqual(brief(report), ['parse-error features/bad.feature:4', 'undefined-step features/cart.feature:4'])
  assert.match(report.findings[0].message, /^Expected .*a step.*, but found "stray words"\.$/)
})

test('a broken source file is a finding at its line, and only the steps that it may hold are spared', async () => {
  const report = await checked({
    ...cucumber(['Given a cart', 'When I pay by card', 'Then pigs fly'], ...defines('a cart')),
    'features/pay.js': glue("When('I pay by card', function () {", '  const = 1', '})'),
  })
  assert.deepEqual(brief(report), [
    'unverified-step features/cart.feature:4',
    'undefined-step features/cart.feature:5',
    'parse-error features/pay.js:3',
  ])
})

test('valid syntax that the grammar does not know is no parse error', async () => {
  const modern = [
    "export type * from './types'",
    'interface Box<in out T> { item: T }',
    "const real = await load<typeof import('node:fs')>()",
    "import data from './data.json' assert { type: 'json' }",
  ]
  assert.deepEqual(
    await findingsOf({ ...cucumber(['Given a cart']), 'features/steps.ts': glue(...modern, ...defines('a cart')) }),
    [],
  )
  assert.deepEqual(
    await findingsOf(
      cucumber(['Given a cart'], '// @flow', 'function add(a: number): number { return a }', ...defines('a cart')),
    ),
    [],
  )
})

test('comments, strings and lookalikes define nothing', async () => {
  const files = cucumber(
    ['Given a cart'],
    "// Given('a cart', () => {})",
    'const doc = "Given(\'a cart\', () => {})"',
    "import { when } from 'jest-when'",
    "when('a cart', () => {})",
  )
  assert.deepEqual(await findingsOf(files), ['undefined-step features/cart.feature:3'])
})

test('files that cannot be read are errors', async () => {
  const report = await checked({
    ...only(feature([])),
    'features/binary.feature': Buffer.from([0, 0, 1, 2, 0]),
    'features/huge.feature': ' '.repeat(11 * 2 ** 20),
  })
  assert.deepEqual(
    report.findings.filter(({ severity }) => severity === 'error').map(({ file, message }) => `${file}: ${message}`),
    [
      'features/binary.feature: Cannot read this file: it is binary, or in an encoding other than UTF-8 or UTF-16.',
      'features/huge.feature: Cannot read this file: it is 11 MB, and the limit is 10 MB.',
    ],
  )
})

testSetUps('cucumber-js', {
  'reporters that are not installed': 'cucumber-js/absent-reporters',
  'a WebdriverIO config in a folder': 'cucumber-js/webdriverio',
  "WebdriverIO's skip tag": 'cucumber-js/webdriverio-skip',
  Protractor: 'cucumber-js/protractor',
  'a folder that the environment picks': 'cucumber-js/picked-folder',
})

test('a wildcard folder that is written out loads all that it matches, whatever else the environment sets', async () => {
  const findings = await findingsOf({
    ...filesOf('cucumber-js/picked-folder'),
    'cucumber.js': "module.exports = { default: { require: ['steps/*/*.js'], parallel: process.env.CI ? 2 : 0 } }",
  })
  assert.deepEqual(findings, ['ambiguous-step features/cart.feature:3', 'undefined-step features/cart.feature:4'])
})

testMentions('cucumber-js', "import { Given } from '@cucumber/cucumber'\nGiven('a cart', () => {})")

test('a comment does not write out a folder that the environment picks', async () => {
  const files = edited(
    filesOf('cucumber-js/picked-folder'),
    'cucumber.js',
    'module',
    '// It is one of steps/*/*.js.\nmodule',
  )
  assert.deepEqual(await findingsOf(files), ['undefined-step features/cart.feature:4'])
})

test('a comment in a default folder does not hide the steps that lie elsewhere', async () => {
  const { 'features/steps.js': steps, ...files } = cucumber(['Given a cart'], ...defines('a cart'))
  const moved = { ...files, 'steps/cart.js': steps, 'features/world.js': '// Given and When are in steps/.' }
  assert.deepEqual(await findingsOf(moved), ['assumed-glue steps/cart.js:2'])
})

test('a file that imports only types from the runner is glue, and so is one that cannot be parsed', async () => {
  const files = { ...CUCUMBER_PACKAGE, 'features/cart.feature': feature(['Given a cart']) }
  const steps = "import type { World } from '@cucumber/cucumber'\nGiven('a cart', function (this: World) {})"

  assert.deepEqual(await findingsOf({ ...files, 'steps/cart.ts': steps }), ['assumed-glue steps/cart.ts:2'])
  assert.ok((await findingsOf({ ...files, 'steps/cart.ts': `${steps})` })).includes('parse-error steps/cart.ts:2'))
})

test('a tag expression that cannot be parsed leaves every scenario in', async () => {
  const files = { ...cucumber(['Given a cart']), 'cucumber.json': { default: { tags: '@smoke and (' } } }
  assert.deepEqual(await findingsOf(files), ['load-failure cucumber.json:1', 'undefined-step features/cart.feature:3'])
})

test('a leftover config whose paths all select nothing is no error', async () => {
  const files = {
    ...cucumber(['Given a cart'], ...defines('a cart')),
    'cucumber.json': { default: { paths: ['old/*.feature'], import: ['old/*.js'] } },
  }
  assert.deepEqual(await findingsOf(files), ['empty-selection cucumber.json:1', 'empty-selection cucumber.json:1'])
})
