import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { fixture } from '../support/fixtures.js'
import { brief } from '../support/project.js'
import { check, importSource } from '../support/source.js'
import { ALL_STARTERS, STARTERS } from '../support/starters.js'

describe('a starter is detected as the framework that its folder names, and is in sync', () => {
  for (const { name, framework } of STARTERS) {
    test(name, async () => {
      const report = await check({ cwd: fixture(name) })

      assert.deepEqual(
        report.suites.map((suite) => suite.framework),
        [framework],
      )
      assert.deepEqual(brief(report), [])
      assert.deepEqual([report.conclusion, report.coverage.implemented], ['success', 1])
    })
  }
})

test('every framework has a starter', async () => {
  const { allFrameworks } = await importSource('frameworks/index.ts')
  const names = (await allFrameworks()).map(({ name }) => name)

  assert.deepEqual(new Set(ALL_STARTERS.map(({ framework }) => framework)), new Set(names))
})
