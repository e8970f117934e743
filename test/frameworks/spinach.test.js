import assert from 'node:assert/strict'
import { test } from 'node:test'
import { errorsOf, frameworksOf, testMatching } from '../support/family-tests.js'
import { feature, filesOf } from '../support/fixtures.js'

const FEATURE = 'features/cart.feature'
const STARTER = filesOf('spinach/starter')

const spinach = (steps, ...code) => ({
  [FEATURE]: feature(steps),
  'features/steps/cart.rb': `class Spinach::Features::Cart < Spinach::FeatureSteps\n${code.join('\n')}\nend\n`,
})

testMatching('Spinach matches steps', spinach, [
  ['by the name of a method', ['Given A well-made cart', 'Given a cart'], '.U', "step('a well made cart') { 1 }"],
  ['a comment ends a step', ['Given a cart # for now'], '.', "Given('a cart') { }"],
  ['a later step replaces an earlier one', ['Given a cart'], '.', "step('a cart') { }", "step('a cart') { }"],
])

test('keywords in its classes are not taken for Cucumber', async () => {
  assert.deepEqual(await frameworksOf(spinach(['Given a cart'], "Given 'a cart' do\nend")), ['spinach'])
})

test('a feature has only the steps of its own class, which is found by name or by title', async () => {
  const files = { ...STARTER, 'features/till.feature': feature(['Given a cart'], 'The till') }
  assert.deepEqual(await errorsOf(files), ['undefined-step features/till.feature:3'])

  for (const code of [
    'class TheTill < Spinach::Features::Cart\nend',
    "class Till < Spinach::Features::Cart\n  feature 'The till'\nend",
  ])
    assert.deepEqual(await errorsOf({ ...files, 'features/steps/till.rb': code }), [])
})

test('the steps of a module count where it is included', async () => {
  const shared = {
    'features/steps/shared/carts.rb':
      "module Shared\n  module Carts\n    include Spinach::DSL\n    step('a cart') { 1 }\n  end\nend\n",
  }
  assert.deepEqual(await errorsOf({ ...spinach(['Given a cart'], 'include Shared::Carts'), ...shared }), [])
  assert.deepEqual(await errorsOf({ ...spinach(['Given a cart']), ...shared }), [`undefined-step ${FEATURE}:3`])
})

test('work in progress is left out, and a table is refused', async () => {
  assert.deepEqual(
    await errorsOf({ ...STARTER, 'features/till.feature': `@wip\n${feature(['Given a till'], 'Till')}` }),
    [],
  )
  assert.deepEqual(await errorsOf({ ...STARTER, [FEATURE]: feature(['Given a cart', '| a |']) }), [
    `parse-error ${FEATURE}:3`,
  ])
})
