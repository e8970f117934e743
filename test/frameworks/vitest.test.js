import assert from 'node:assert/strict'
import { test } from 'node:test'
import { feature, mirror } from '../support/fixtures.js'
import { testShop } from '../support/mirror-shop.js'
import { findingsOf } from '../support/project.js'

testShop('vitest')

test('a test function that has been extended may have any name', async () => {
  const source = `import { describe, test as base } from 'vitest'\nconst my = base.extend({})\n${mirror(['Given a cart']).replace('it(', 'my(')}`
  assert.deepEqual(await findingsOf({ 'a.feature': feature(['Given a cart']), 'a.test.js': source }), [])
})
