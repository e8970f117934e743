import assert from 'node:assert/strict'
import { test } from 'node:test'
import { feature, mirror, mocha } from '../support/fixtures.js'
import { checked, findingsOf, ROOT, read } from '../support/project.js'

const FEATURE = read(ROOT, 'examples/mocha/features/payment.feature')
const TEST = read(ROOT, 'examples/mocha/test/payment.test.js')
const STEPS = ['Given a cart', 'And a coupon', 'When I pay', 'Then I get a receipt']

test('the example is in sync', async () => {
  const report = await checked(mocha(FEATURE, TEST))
  assert.deepEqual(
    [report.findings, report.conclusion, report.coverage],
    [[], 'success', { implemented: 2, percent: 100 }],
  )
})

test('a broken file on either side is one error, not a missing counterpart too', async () => {
  const other = { 'features/b.feature': feature(STEPS, 'Shipping', 'Sending') }
  const brokenTest = await findingsOf({ ...mocha(feature(STEPS), mirror(STEPS).replace('work()', 'work(')), ...other })
  assert.deepEqual(brokenTest, [
    'unverified-step features/a.feature:1',
    'missing-test features/b.feature:1',
    'parse-error test/a.js:8',
  ])
  assert.deepEqual(await findingsOf(mocha(`${feature(STEPS)}  stray\n`, mirror(STEPS))), [
    'parse-error features/a.feature:7',
  ])
})
