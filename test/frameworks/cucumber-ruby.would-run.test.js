import { feature } from '../support/fixtures.js'
import { testVerdicts } from '../support/verdict-tester.js'

const STEPS = 'features/step_definitions/cart.rb'
const WITH_TABLE = { 'features/cart.feature': feature(['Given I have 3 apples', '| kind |']) }

function ruby(code, { version = '9.2.0', ...more } = {}) {
  return {
    Gemfile: `gem 'cucumber', '${version}'\n`,
    'features/cart.feature': feature(['Given I have 3 apples']),
    [STEPS]: `${code}\n`,
    ...more,
  }
}

const step = (block) => `Given(/^I have (\\d+) apples$/) { ${block} }`
const NESTED = 'Given(/^I have ((\\d)+) apples$/) { |count| }'
const MISMATCH = ['error argument-mismatch features/cart.feature:3']

/** The project's one command picks one scenario, and leaves out `count` that have no definitions. */
function picking(count) {
  const others = Array.from({ length: count }, (_, index) => `Scenario: Draft ${index}\nGiven gift ${index}\n`)
  return ruby(step('|count|'), {
    'features/cart.feature': `Feature: Cart\n@smoke\nScenario: Buying\nGiven I have 3 apples\n${others.join('')}`,
    Makefile: 'test:\n\tcucumber --tags @smoke\n',
  })
}

testVerdicts({
  'an undefined step that the only command leaves out by picking a tag': [picking(1)],
  'a command that picks a small part of a large suite hides nothing': [
    picking(11),
    Array.from({ length: 11 }, (_, index) => `error undefined-step features/cart.feature:${6 + 2 * index}`),
  ],
  'a tag expression that version 2 takes for a name': [
    ruby(step('|count|'), { version: '2.4.0', 'cucumber.yml': "default: --tags 'not @wip'\n" }),
    ['warning dropped-test cucumber.yml:1'],
    /the name of one tag/,
  ],
  'a tag expression in a later version': [ruby(step('|count|'), { 'cucumber.yml': "default: --tags 'not @wip'\n" })],
  'a dry run in the default profile': [
    ruby(step('|count|'), { 'cucumber.yml': 'default: --dry-run\n' }),
    ['warning dropped-test cucumber.yml:1'],
  ],
  'a dry run in another profile': [ruby(step('|count|'), { 'cucumber.yml': 'default: --strict\ndry: --dry-run\n' })],
  'too few parameters': [ruby(step('')), MISMATCH, /passes 1 value from the text, and the block takes 0/],
  'too many for an expression': [ruby("Given('I have {int} apple(s)') { |count, kind| }"), MISMATCH],
  'a table that is not taken': [ruby(step('|count|'), WITH_TABLE), MISMATCH, /and the table/],
  'a table for an optional parameter': [
    ruby(step('|count, table = nil|'), WITH_TABLE),
    MISMATCH,
    /optional parameters do not count/,
  ],
  'a spare optional parameter': [ruby(step('|count, table = nil|'))],
  'a splat': [ruby(step('|*all|'), WITH_TABLE)],
  'a numbered parameter': [ruby(step('_1'))],
  'a method by its name': [ruby('World(Module.new { def have(count); end })\nGiven(/^I have (\\d+) apples$/, :have)')],
  'a group inside a group': [ruby(NESTED)],
  'a group inside a group on version 2': [ruby(NESTED, { version: '2.4.0' }), MISMATCH],

  "Cucumber's snippet": [ruby(step('|count| pending')), ['warning pending-step features/cart.feature:3']],
  'the snippet under --strict': [
    ruby(step('|count| pending'), { 'cucumber.yml': 'default: --strict\n' }),
    ['error pending-step features/cart.feature:3'],
  ],
  'a raised stub': [ruby(step('|count| raise NotImplementedError')), ['error pending-step features/cart.feature:3']],
  'pending under a condition': [ruby(step('|count| pending if count == 0'))],

  'a required file that is not there': [
    ruby(`require_relative '../support/shop'\n${step('|count|')}`),
    [`error load-failure ${STEPS}:1`],
    /no file features\/support\/shop.rb/,
  ],
  'a required file that Git ignores': [
    ruby(`require_relative 'shop'\n${step('|count|')}`, { '.gitignore': 'shop.rb\n' }),
  ],
  'a require that is rescued': [ruby(`begin\n  require_relative 'shop'\nrescue LoadError\nend\n${step('|count|')}`)],
  'tags of a hook that cannot be parsed': [
    ruby(`Before('@a and') {}\n${step('|count|')}`),
    [`error load-failure ${STEPS}:1`],
  ],
  'tags of a hook in the syntax of version 2': [ruby(`Before('@a, @b') {}\n${step('|count|')}`, { version: '2.4.0' })],
})
