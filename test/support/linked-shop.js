import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { brief, dedent, runnable } from './project.js'
import { check } from './source.js'

/** One feature for the runners whose tests load their feature file. */

export const LINKED_FEATURE = dedent(`
  Feature: Shop
    Background:
      Given a shop

    Scenario: Paying
      When I pay 20 euros
      Then I get a receipt
      And a smile

    Scenario Outline: Buying
      When I buy <n> cups
      Examples:
        | n |
        | 1 |
        | 2 |

    Rule: Refunds
      Scenario: Returning
        When I return a cup

      @ignore
      Scenario: Later
        When I fly`)

export const SAME = ['', '']

/** A case is an edit of the test, and its findings. The real package must fail exactly where there are any. */
export function testAgainstPackage(name, file, source, run, cases) {
  describe(`${name}, against the real package`, { concurrency: 2 }, () => {
    for (const [[from, to], expected] of cases) {
      test(`${expected[0] ?? 'in sync'}`, async () => {
        const cwd = runnable({
          'package.json': {},
          'specs/shop.feature': LINKED_FEATURE,
          [`specs/${file}`]: source.replace(from, to),
        })
        assert.deepEqual(brief(await check({ cwd })), expected)
        const { code, stdout, stderr } = await run(cwd)
        assert.equal(code, expected.length > 0 ? 1 : 0, stdout + stderr)
      })
    }
  })
}
