import assert from 'node:assert/strict'
import { test } from 'node:test'
import { edited, frameworksOf } from '../support/family-tests.js'
import { feature, filesOf, mirror, mocha } from '../support/fixtures.js'
import { testShop } from '../support/mirror-shop.js'
import { findingsOf } from '../support/project.js'

testShop('playwright')

test('tags at the end of a Playwright title count as tags', async () => {
  assert.deepEqual(
    await findingsOf(
      mocha(
        feature(['When I pay']).replace('  Scenario', '  @smoke\n  Scenario'),
        mirror(['When I pay'], 'Cart', 'Buying @smoke'),
      ),
    ),
    [],
  )
})

test('a dependency counts only if a test calls test.describe', async () => {
  const files = {
    ...filesOf('mocha/beside-playwright'),
    'package.json': { devDependencies: { '@playwright/test': '*' } },
  }

  assert.deepEqual(await frameworksOf(edited(files, 'test/cart.js', 'describe', 'test.describe')), ['playwright'])
  assert.deepEqual(await frameworksOf(edited(files, 'test/cart.js', 'describe', '// test.describe(\ndescribe')), [
    'mocha',
  ])
})
