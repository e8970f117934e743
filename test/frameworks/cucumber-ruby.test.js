import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { ruby, verdicts } from '../support/families.js'
import { RUBY } from '../support/family-cases.js'
import {
  definitionsOf,
  edited,
  errorsOf,
  ONE_AND_TWO,
  savedOnWindows,
  testMatching,
  testSetUps,
} from '../support/family-tests.js'
import { filesOf } from '../support/fixtures.js'
import { brief, checked } from '../support/project.js'

const raw = String.raw

testMatching('cucumber-ruby matches steps', ruby, [
  ...RUBY,
  [
    'a string is an expression',
    ['Given 3 red carts', 'Given 3 pink carts'],
    '.U',
    "ParameterType(name: 'colour', regexp: /red|blue/, transformer: ->(s) { s })",
    "Given('{int} {colour} cart(s)') { |n, c| }",
  ],
  ['a construct without a translation', ['Given a (b)'], '?', raw`Given(/^a (?<p>\((?:[^()]|\g<p>)*\))$/) { |p| }`],
])

const ONE = ruby(ONE_AND_TWO, 'Given("one(s)") { }')

testSetUps('cucumber-ruby', {
  'version 2': 'cucumber-ruby/version-2',
  'a lock file from Windows': savedOnWindows(filesOf('cucumber-ruby/version-2'), 'Gemfile.lock'),
  'version 2 in a comment': { ...ONE, Gemfile: "=begin\ngem 'cucumber', '2.4.0'\n=end\ngem 'cucumber'\n" },
  'tags that a template works out': 'cucumber-ruby/template',
})

test('tags in a comment of the template do not count', async () => {
  const files = edited(
    filesOf('cucumber-ruby/template'),
    'config/cucumber.yml',
    ` --tags 'not @wip'"`,
    `" # --tags 'not @wip'`,
  )
  assert.equal((await errorsOf(files)).length, 2)
})

describe('only with --guess, several matches are no error', () => {
  const AMBIGUOUS = ['ambiguous-step features/cart.feature:3']

  test('in the default profile', async () => {
    assert.deepEqual(await errorsOf(filesOf('cucumber-ruby/guess')), [])
  })

  for (const [config, expected] of [
    ['default: -g', []],
    ['<% usual = "--guess" %>\ndefault: <%= usual %>', []],
    ['default: --format progress', AMBIGUOUS],
    ['default: --format progress # --guess', AMBIGUOUS],
    ['<%# "--guess" %>\ndefault: --format progress', AMBIGUOUS],
  ]) {
    test(JSON.stringify(config), async () => {
      assert.deepEqual(await errorsOf({ ...filesOf('cucumber-ruby/guess'), 'cucumber.yml': config }), expected)
    })
  }
})

test('a note says that the profiles cannot be read', async () => {
  const report = await checked({ ...filesOf('cucumber-ruby/starter'), 'cucumber.yml': 'default: [--tags' })
  assert.deepEqual(brief(report), [])
  assert.match(report.notes.join(), /profiles in cucumber\.yml cannot be read/)
})

test('steps that may come from a gem are unverified', async () => {
  const steps = ['Given a cart', 'When I run `ls`']
  assert.equal(verdicts(await checked(ruby(steps, "require 'aruba/cucumber'", 'Given(/^a cart$/) { }')), steps), '.?')
})

test('a definition has its pattern and its block', async () => {
  assert.deepEqual(await definitionsOf(filesOf('cucumber-ruby/handlers')), [
    ['Given("a cart") { }', '"a cart"', 1, ''],
    [
      'When(/^I take (.+) carts$/) do |count, table = nil, *more|',
      '/^I take (.+) carts$/',
      3,
      'count, table?, ...more',
    ],
  ])
})
