import assert from 'node:assert/strict'
import { test } from 'node:test'
import { feature } from '../support/fixtures.js'
import { testShop } from '../support/mirror-shop.js'
import { findingsOf } from '../support/project.js'

testShop('node-test')

test('a test that only mentions a subtest is no group', async () => {
  const source = (line) => `import { describe, it } from 'node:test'
describe('Cart', () => {
  it('Buying', (t) => {
    // ### Given a cart
    add()
    ${line}
  })
})`

  for (const line of ["// t.test('adds', () => {})", 'log("t.test(title)")']) {
    assert.deepEqual(await findingsOf({ 'a.feature': feature(['Given a cart']), 'a.test.js': source(line) }), [])
  }
})
