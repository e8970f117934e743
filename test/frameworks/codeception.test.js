import assert from 'node:assert/strict'
import { test } from 'node:test'
import { verdicts } from '../support/families.js'
import { errorsOf, testMatching } from '../support/family-tests.js'
import { feature, filesOf } from '../support/fixtures.js'
import { checked } from '../support/project.js'

const FEATURE = 'tests/Acceptance/cart.feature'
const SUITE = 'tests/Acceptance.suite.yml'
const UNDEFINED = [`undefined-step ${FEATURE}:3`]

const classOf = (name, code) => `<?php\nnamespace Tests\\Support;\nclass ${name} {\n${code}\n}\n`
const codeception = (steps, ...code) => ({
  ...filesOf('codeception/starter'),
  [FEATURE]: feature(steps),
  'tests/Support/AcceptanceTester.php': classOf('AcceptanceTester', code.join('\n')),
})

testMatching('Codeception matches steps', codeception, [
  [
    'a placeholder is quoted text or a number, and case matters',
    ['Given I pay "a lot"', 'When I pay $3.50', 'Given I pay much', 'Given I PAY 3'],
    '..UU',
    '/** @Given I pay :sum */ public function a($sum) {}',
  ],
  [
    'alternatives and a letter',
    ['Given I add cups', 'Given I lose cups'],
    '.U',
    '/** @When I add/drop cup(s) */ public function a() {}',
  ],
  ['a regex', ['Given 3 carts'], '.', '/** @Given /^\\d+ carts$/ */ public function a() {}'],
  ['a method that is not public', ['Given a cart'], 'U', '/** @Given a cart */ protected function a() {}'],
])

test('a doc string needs a placeholder', async () => {
  const steps = ['Given a note', '"""', 'Hello', '"""']
  assert.deepEqual(await errorsOf(codeception(steps, '/** @Given a note :text */ public function a($text) {}')), [])
  assert.deepEqual(await errorsOf(codeception(steps, '/** @Given a note */ public function a() {}')), UNDEFINED)
})

const TILL = {
  ...codeception(['Given a till']),
  'tests/Support/Till.php': classOf('Till', '/** @Given a till */ public function a() {}'),
}
const withModule = (name) => ({ ...TILL, [SUITE]: `actor: AcceptanceTester\nmodules:\n  enabled:\n    - ${name}\n` })

test('the actor has the steps of the modules that its suite enables', async () => {
  const steps = ['Given a till', 'Given a coin']
  const judge = async (name) => verdicts(await checked({ ...withModule(name), [FEATURE]: feature(steps) }), steps)
  assert.deepEqual(
    [await judge('\\Tests\\Support\\Till'), await judge('Asserts'), await judge('Acme\\Module')],
    ['.U', 'UU', 'U?'],
  )
})

test('the contexts for a tag apply only to its scenarios', async () => {
  const files = { ...TILL, [SUITE]: 'gherkin:\n  contexts:\n    tag:\n      paying: [Tests\\Support\\Till]\n' }
  assert.deepEqual(await errorsOf(files), UNDEFINED)
  assert.deepEqual(await errorsOf({ ...files, [FEATURE]: `@paying\n${files[FEATURE]}` }), [])
})
