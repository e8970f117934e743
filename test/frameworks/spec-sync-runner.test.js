import assert from 'node:assert/strict'
import { test } from 'node:test'
import { definitionsOf, edited } from '../support/family-tests.js'
import { filesOf } from '../support/fixtures.js'
import { findingsOf } from '../support/project.js'
import { testMentions, withEncoding } from '../support/script-tests.js'

const CART = filesOf('spec-sync-runner/by-path')

testMentions('spec-sync-runner', "import { Steps } from 'spec-sync/runner'\nnew Steps().run('./cart.feature')")

test('a definition has its pattern and its handler', async () => {
  assert.deepEqual(await definitionsOf(CART), [["steps.Given('{int} cups', (cups) => {})", "'{int} cups'", 5, 'cups']])
})

test('an instance has only its own definitions', async () => {
  const findings = await findingsOf(edited(CART, 'cart.test.js', 'steps.run', 'new Steps().run'))
  assert.ok(findings.includes('undefined-step cart.feature:3'), findings.join())
})

const MISREAD = ['file-encoding cart.feature:1']

for (const [argument, expected] of [
  ["'./cart.feature'", []],
  ["readFileSync('cart.feature')", []],
  ["steps.parse.feature(readFileSync('cart.feature'))", []],
  ["readFileSync('cart.feature', 'utf8')", MISREAD],
  ["readFileSync('cart.feature', { encoding: 'utf8' })", MISREAD],
  ["readFileSync('cart.feature').toString()", MISREAD],
  ["String(readFileSync('cart.feature'))", MISREAD],
  ["['./cart.feature', readFileSync('cart.feature', 'utf8')]", MISREAD],
]) {
  test(`a feature in UTF-16 is ${expected === MISREAD ? 'misread' : 'decoded'} with run(${argument})`, async () => {
    const files = edited(CART, 'cart.test.js', "'./cart.feature'", argument)
    assert.deepEqual(await findingsOf(withEncoding(files)), expected)
  })
}

test('the class is found as a member in brackets', async () => {
  const code = "const steps = new (require('spec-sync/runner')['Steps'])()\nsteps.run('features/cart.feature')"
  const files = {
    'features/cart.feature': filesOf('spec-sync-runner/starter')['features/cart.feature'],
    'cart.test.js': code,
  }
  assert.deepEqual(await findingsOf(files), ['undefined-step features/cart.feature:3'])
})
