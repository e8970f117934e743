import assert from 'node:assert/strict'
import { test } from 'node:test'
import { edited, frameworksOf } from '../support/family-tests.js'
import { feature, filesOf } from '../support/fixtures.js'
import { testShop } from '../support/mirror-shop.js'
import { findingsOf } from '../support/project.js'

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

const STARTER = filesOf('jest/starter')

test('the rows of a table in a tagged template are held against the outline', async () => {
  const files = (rows) => ({
    ...STARTER,
    'features/cart.feature':
      'Feature: Cart\n  Scenario Outline: Buying <item>\n    When I buy <item>\n    Examples:\n      | item |\n      | tea |\n      | jam |\n',
    'cart.test.js': `describe('Cart', () => { it.each\`\nprice | item\n${rows}\`('Buying $item', () => {\n// ### When I buy <item>\nbuy() }) })`,
  })
  const row = (item) => `\${1} | \${'${item}'}\n`

  assert.deepEqual(await findingsOf(files(row('tea') + row('jam'))), [])
  assert.match((await findingsOf(files(row('jam')))).join(), /^missing-scenario features\/cart\.feature:\d$/)
})

test('a unit test that has only the title of a feature is no mirror of it', async () => {
  const files = (title) => ({
    ...STARTER,
    'features/till.feature': feature(['Given a till'], 'Till'),
    'till.test.js': `describe('Till', () => { it('${title}', () => { add() }) })`,
  })

  assert.deepEqual(await findingsOf(files('adds up')), ['missing-test features/till.feature:1'])
  assert.deepEqual(await findingsOf(files('Buying')), ['missing-step features/till.feature:3'])
})

for (const helper of [
  "export { describe as story, test as t } from '@jest/globals'",
  'export const story = describe\nexport const t = test',
  'module.exports = { story: describe, t: it }',
]) {
  test(`a helper renames the test functions with ${helper.split('\n')[0]}`, async () => {
    const files = (step) => ({
      ...STARTER,
      'helper.js': helper,
      'cart.test.js': `import { story, t } from './helper.js'\nstory('Cart', () => { t('Buying', () => {\n// ### ${step}\nwork() }) })`,
    })

    assert.deepEqual(await findingsOf(files('Given a cart')), [])
    assert.deepEqual(await findingsOf(files('Given a card')), ['step-mismatch cart.test.js:3'])
  })
}
