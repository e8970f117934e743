import assert from 'node:assert/strict'
import { test } from 'node:test'
import { errorsOf, frameworksOf, testMatching } from '../support/family-tests.js'
import { feature, filesOf } from '../support/fixtures.js'
import { checked } from '../support/project.js'

const FEATURE = 'spec/features/cart.feature'
const UNDEFINED = [`undefined-step ${FEATURE}:3`]

const turnip = (steps, ...code) => ({
  ...filesOf('turnip/starter'),
  [FEATURE]: feature(steps),
  'spec/steps/cart_steps.rb': `${code.join('\n')}\n`,
})
const tagged = (files, tag) => ({ ...files, [FEATURE]: `${tag}\n${files[FEATURE]}` })

testMatching('Turnip matches steps', turnip, [
  [
    'a placeholder is quoted text or one word, and case matters',
    ['Given I buy "red pears"', 'When I buy 3', 'Given I buy red pears', 'Given I BUY 3'],
    '..UU',
    "step('I buy :what') { |what| what }",
  ],
  [
    'optional text and alternatives',
    ['Given there is a cup', 'Given there are cups'],
    '.U',
    "step('there is/are a cup(s)') { }",
  ],
  [
    'a placeholder of the project, defined later',
    ['Given a dark red cart', 'Given a green cart'],
    '.U',
    "step('a :colour cart') { |colour| }",
    'placeholder(:colour) { match(/(dark )?red/) { 1 } }',
  ],
  ['a method as the step', ['Given a cart'], '.', "step :fill, 'a cart'"],
  ['a call of a step defines none', ['Given a till'], 'U', "step('a cart') { step 'a till' }"],
  ['the same pattern replaces', ['Given a cart'], '.', "step('a cart') { }", "step('a cart') { }"],
  ['two patterns are ambiguous', ['Given a cart'], 'A', "step('a cart') { }", "step('a :thing') { |thing| }"],
  ['a module that nothing includes', ['Given a cart'], 'U', "module Carts\n  step('a cart') { }\nend"],
  [
    'a module that is included',
    ['Given a cart'],
    '.',
    "module Shop\n  module Carts\n    step('a cart') { }\n  end\nend",
    'RSpec.configure { |config| config.include Shop::Carts, type: :feature }',
  ],
])

test('the steps for a tag apply only to its scenarios', async () => {
  const files = turnip(['Given a cart'], "steps_for :shop do\n  step('a cart') { }\nend")
  assert.deepEqual(await errorsOf(files), UNDEFINED)
  assert.deepEqual(await errorsOf(tagged(files, '@shop')), [])
})

test('a tag that RSpec excludes is left out', async () => {
  const files = {
    ...turnip(['Given a till'], "step('a cart') { }"),
    '.rspec': '-r turnip/rspec\n--tag ~later\n',
    'spec/more.feature': feature(['Given a cart'], 'More'),
  }
  assert.deepEqual(await errorsOf(files), UNDEFINED)
  assert.deepEqual(await errorsOf(tagged(files, '@later')), [])
})

test('a step file that no helper loads is named, unless a helper loads files by computed names', async () => {
  const files = { ...turnip(['Given a till'], "step('a cart') { }"), 'spec/features/till.rb': "step('a till') { 1 }\n" }
  const { findings } = await checked(files)
  assert.match(findings.find(({ rule }) => rule === 'undefined-step').message, /till\.rb.*not loaded/)

  const computed = { ...files, 'spec/spec_helper.rb': "require ENV['STEPS']\n" }
  assert.deepEqual([await errorsOf(computed), await frameworksOf(computed)], [[], ['turnip']])
})
