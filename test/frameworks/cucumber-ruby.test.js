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

describe('what is loaded and run', () => {
  const SHOP = {
    'features/cart.feature':
      'Feature: Cart\n  Scenario: Buying\n    Given a cart\n\n  @later\n  Scenario: Paying\n    Given a till\n',
    'features/steps/cart.rb': "Given('a cart') { 1 }\n",
  }
  const TILL = { 'more/till.rb': "Given('a till') { 1 }\n" }
  const UNDEFINED = ['undefined-step features/cart.feature:7']
  const task = (body) => ({ Rakefile: `namespace :test do\n  Cucumber::Rake::Task.new do |t|\n${body}\n  end\nend\n` })
  const make = (command) => ({ Makefile: `test:\n\tbundle exec ${command}\n` })

  for (const [title, files, expected] of [
    ['nothing shows the start, so other step files may be loaded', TILL, []],
    ['a task without flags shows it', { ...TILL, ...task('') }, UNDEFINED],
    ['a task requires more', { ...TILL, ...task('t.cucumber_opts = %w[-r features -r more]') }, []],
    [
      'a task builds its tags',
      task('opts = ["--color"]\nopts << "--tags \'not @later\'"\nt.cucumber_opts = opts.join(" ")'),
      [],
    ],
    ['a task names a profile', { ...task("t.profile = 'ci'"), 'cucumber.yml': "ci: --tags 'not @later'" }, []],
    ['a command that picks a name hides nothing', make('cucumber --name Buying'), UNDEFINED],
    ['a command excludes a tag', make("cucumber --tags 'not @later'"), []],
    ['the default profile picks a name', { 'cucumber.yml': 'default: --name ^Buy' }, []],
    ['the default profile picks another name', { 'cucumber.yml': 'default: --name ^Pay' }, UNDEFINED],
    ['the default profile picks a line', { 'cucumber.yml': 'default: features/cart.feature:2' }, []],
    [
      'a template requires more',
      { ...TILL, 'cucumber.yml': '<% glue = "-r features -r more" %>\ndefault: <%= glue %>' },
      [],
    ],
    [
      'glue is excluded',
      { 'features/old/till.rb': TILL['more/till.rb'], 'cucumber.yml': 'default: --exclude old/' },
      UNDEFINED,
    ],
    ['a hook gem has no steps', { 'features/support/env.rb': "require 'billy/capybara/cucumber'\n" }, UNDEFINED],
    [
      'a gem that depends on Cucumber may have steps',
      {
        'features/support/env.rb': "require 'tills'\n",
        'Gemfile.lock': 'GEM\n  specs:\n    tills (1.0.0)\n      cucumber (>= 3)\n',
      },
      [],
    ],
  ]) {
    test(title, async () => assert.deepEqual(await errorsOf({ ...SHOP, ...files }), expected))
  }

  test('a filter that selects nothing is a warning, and the features are checked', async () => {
    const found = brief(await checked({ ...SHOP, 'cucumber.yml': 'default: --tags @gone' }))
    assert.deepEqual(found.toSorted(), ['empty-selection cucumber.yml:1', ...UNDEFINED])
  })

  test('a path that selects nothing is a warning, and the features are checked', async () => {
    const found = brief(await checked({ ...SHOP, 'cucumber.yml': 'default: specs' }))
    assert.deepEqual(found.toSorted(), ['empty-selection cucumber.yml:1', ...UNDEFINED])
  })
})

test('a gemspec tells the version', async () => {
  const pinned = (requirement) => ({
    ...ruby(['Given a cart (red)'], "Given('a cart (red)') { 1 }"),
    'shop.gemspec': `Gem::Specification.new { |s| s.add_development_dependency 'cucumber', '${requirement}' }\n`,
  })
  assert.deepEqual(await errorsOf(pinned('< 3.0')), [])
  assert.deepEqual(await errorsOf(pinned('~> 9.2')), ['undefined-step features/cart.feature:3'])
})

for (const [path, gem, expected] of [
  ['cucumber/clock', 'cucumber-clock', '.?'],
  ['cucumber/clock', 'rake', '.U'],
  ['cucumber/rails/world', 'cucumber-rails', '.U'],
]) {
  test(`with the gem ${gem}, requiring ${path} gives the verdicts ${expected}`, async () => {
    const files = ruby(ONE_AND_TWO, `require '${path}'`, 'Given("one") { }')
    const report = await checked({ ...files, Gemfile: `gem 'cucumber'\ngem '${gem}'\n` })
    assert.equal(verdicts(report, ONE_AND_TWO), expected)
  })
}
