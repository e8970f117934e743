import assert from 'node:assert/strict'
import { test } from 'node:test'
import { decorated } from '../support/families.js'
import { boundAt, errorsOf, frameworksOf, ONE_AND_TWO, testMatching, testSetUps } from '../support/family-tests.js'
import { feature, filesOf } from '../support/fixtures.js'
import { project } from '../support/project.js'

const radish = (steps, ...code) => ({
  'features/cart.feature': feature(steps),
  'radish/steps.py': `import re\nfrom radish import *\n${code.join('\n')}\n`,
})

testMatching('radish matches steps', radish, [
  [
    'a format ignores case, and need not reach the end',
    ['Given 3 CARTS', 'Given 3 carts today', 'Given some carts'],
    '..U',
    decorated('given("{n:d} carts")'),
  ],
  [
    'And continues a keyword, and But does not',
    ['Given a cart', 'And a cart', 'But a cart', 'When a cart'],
    '..UU',
    decorated('given("a cart")'),
  ],
  [
    '@step is searched for in the whole sentence',
    ['Then surely I wait', 'When I go', 'Then I go', 'Finally I wait'],
    '..U.',
    decorated('step("I wait")', 'step("When I go")'),
  ],
  [
    'a regex respects case',
    ['Given 3 pears', 'Given 3 PEARS'],
    '.U',
    decorated(String.raw`given(re.compile(r"(\d) pears"))`),
  ],
  [
    'types',
    ['Given a red "cart"', 'Given a pink "cart"', 'Given a red cart'],
    '.UU',
    decorated('custom_type("Colour", "red|blue")', 'given("a {c:Colour} {what:QuotedString}")'),
  ],
  [
    'the doc strings of a class',
    ['Given a cart', 'Given a box'],
    '.U',
    '@steps\nclass Shop:\n    ignore = ["box"]\n    def cart(self, step):\n        """a cart"""\n    def box(self, step):\n        """a box"""',
  ],
])

const ONE = `from radish import given\n${decorated('given("one")')}\n`
const FEATURE = { 'features/cart.feature': feature(ONE_AND_TWO) }

testSetUps('radish', {
  'a folder inside the default one': { ...FEATURE, 'radish/deep/steps.py': ONE },
  'another folder, with no command': { ...FEATURE, 'features/steps/cart.py': ONE },
  'a --basedir, which replaces the default': {
    ...FEATURE,
    Makefile: 'test:\n\tradish -b glue:more features\n',
    'glue/cart.py': ONE,
    'more/terrain.py': '',
    'radish/old.py': ONE.replace('one', 'two'),
  },
})

test("radish's own Gherkin has loops, constants and preconditions", async () => {
  const text = (thing) => `
    @constant(thing: ${thing})
    Feature: Cart
      Scenario: First
        Given a \${thing}
      @precondition(cart.feature: First)
      Scenario Loop 3: Again
        Given a cart
  `
  const files = filesOf('radish/starter')
  assert.deepEqual(await frameworksOf(files), ['radish'])
  assert.deepEqual(await errorsOf({ ...files, 'features/cart.feature': text('cart') }), [])
  assert.deepEqual(await errorsOf({ ...files, 'features/cart.feature': text('box') }), [
    'undefined-step features/cart.feature:4',
  ])
})

test('two scenarios with one title, and a pattern that is defined twice, stop radish', async () => {
  const files = filesOf('radish/starter')
  const twice = `${feature(['Given a cart'])}  Scenario: Buying\n    Given a cart\n`
  assert.deepEqual(await errorsOf({ ...files, 'features/cart.feature': twice }), [
    'parse-error features/cart.feature:4',
  ])
  assert.deepEqual(await errorsOf({ ...files, 'radish/z.py': files['radish/steps.py'] }), [
    'duplicate-definition radish/z.py:4',
  ])
})

test('the tags of a command leave scenarios out', async () => {
  const files = { ...filesOf('radish/starter'), 'features/later.feature': `@wip\n${feature(['Given a box'], 'Later')}` }
  assert.deepEqual(await errorsOf(files), ['undefined-step features/later.feature:4'])
  assert.deepEqual(await errorsOf({ ...files, Makefile: 'test:\n\tradish features --tags "not wip"\n' }), [])
})

test('the longest match wins', async () => {
  const cwd = project(radish(['Given a cart with apples'], decorated('given("a cart")', 'given("a cart with apples")')))
  assert.deepEqual(await boundAt(cwd, 3), ['radish/steps.py:5'])
})
