import assert from 'node:assert/strict'
import { test } from 'node:test'
import { feature } from './fixtures.js'
import { checked, dedent, findingsOf, node, runnable, tool } from './project.js'
import { SHOP_FEATURE, SHOP_PROJECTS } from './shop.js'
import { check } from './source.js'

/** Tests that hold for every mirror framework, on its version of the shop. */

const lineOf = (text, piece) => text.slice(0, text.indexOf(piece)).split('\n').length

export function testShop(framework) {
  const { file, source, files, run } = SHOP_PROJECTS[framework]
  const text = dedent(source)
  const shop = (featureText = SHOP_FEATURE, testText = text) => ({
    ...files,
    'features/shop.feature': featureText,
    [file]: testText,
  })
  const inTest = (rule, piece, edited = text) => `${rule} ${file}:${lineOf(edited, piece)}`
  const inFeature = (rule, piece, edited) => `${rule} features/shop.feature:${lineOf(edited, piece)}`

  test(`${framework}: the shop is detected, and is in sync`, async () => {
    const report = await checked(shop())
    assert.deepEqual(
      [report.findings, report.suites.map((suite) => suite.framework), report.coverage.percent],
      [[], [framework], 100],
    )
  })

  if (run) {
    test(`${framework}: the shop passes under its real runner`, async () => {
      const cwd = runnable(shop())
      const { code, stdout, stderr } = await (run[0].startsWith('-') ? node(run, { cwd }) : tool(cwd, ...run))
      assert.equal(code, 0, stdout + stderr)
      assert.match(stdout + stderr, /\b4 pass|pass 4\b/)
      assert.equal((await check({ cwd })).conclusion, 'success')
    })
  }

  test(`${framework}: each kind of drift is caught on its line`, async () => {
    const featureEdits = [
      ['Feature: Shop', 'Feature: Shops', () => inTest('title-mismatch', 'Shop')],
      ['Scenario: Paying', 'Scenario: Paying up', () => inTest('title-mismatch', 'Paying')],
      ['@card', '@cash', () => inTest('tags-mismatch', 'Paying')],
      ['sells cups', 'sells mugs', () => inTest('description-mismatch', 'Shop')],
      ['When I pay\n', 'When I pay twice\n', () => inTest('step-mismatch', 'When I pay')],
      ['    When I pay\n', '', () => inTest('extra-step', 'When I pay')],
      [
        '    When I pay\n',
        '    When I pay\n    And I wait\n',
        (edited) => inFeature('missing-step', 'And I wait', edited),
      ],
      [
        '  Rule:',
        '  Scenario: Stealing\n    When I run\n  Rule:',
        (edited) => inFeature('missing-scenario', 'Stealing', edited),
      ],
      [/ {2}@card.*?receipt\n/s, '', () => inTest('extra-scenario', 'Paying')],
    ]
    for (const [from, to, expected] of featureEdits) {
      const edited = SHOP_FEATURE.replace(from, to)
      assert.deepEqual(await findingsOf(shop(edited)), [expected(edited)], to)
    }
    const emptied = text.replace(/(### When I pay\n).*\n/, '$1')
    assert.deepEqual(await findingsOf(shop(SHOP_FEATURE, emptied)), [inTest('empty-step', 'When I pay')])
    const moved = text.replace(/( *\/\/ ### Given a cart\n.*\n)((?:.*\n){4})/, '$2$1')
    assert.deepEqual(await findingsOf(shop(SHOP_FEATURE, moved)), [inTest('step-order', 'Given a cart', moved)])
    assert.deepEqual(
      await findingsOf({ ...shop(), 'features/new.feature': feature(['When I fly'], 'Airport', 'Flying') }),
      ['missing-test features/new.feature:1'],
    )
    assert.deepEqual(
      await findingsOf(shop(feature(['When I fly'], 'Airport', 'Flying'))).then((found) => found.sort()),
      [inTest('missing-feature', 'Shop'), 'missing-test features/shop.feature:1'],
    )
  })
}
