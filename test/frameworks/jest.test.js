import assert from 'node:assert/strict'
import { test } from 'node:test'
import { edited, frameworksOf } from '../support/family-tests.js'
import { filesOf } from '../support/fixtures.js'
import { testShop } from '../support/mirror-shop.js'

testShop('jest')

test('an import of its globals counts for more than a dependency on another runner', async () => {
  const files = edited(
    filesOf('mocha/beside-playwright'),
    'test/cart.js',
    'describe',
    "import { describe, it } from '@jest/globals'\ndescribe",
  )
  assert.deepEqual(await frameworksOf(files), ['jest'])
})

for (const code of [
  "describe('Cart' as const, () => { test('Buying', () => {}) })",
  "describe('Cart' + '', () => { test('Buying', () => {}) })",
  "(describe as any)('Cart', () => { (test as any)('Buying', () => {\n// ### Given a cart\nwork() }) })",
]) {
  test(`a test is found in ${code.split(',')[0]})`, async () => {
    const { 'cart.test.js': _, ...files } = filesOf('jest/starter')
    assert.deepEqual(await frameworksOf({ ...files, 'cart.test.ts': code }), ['jest'])
  })
}
