import assert from 'node:assert/strict'
import { test } from 'node:test'
import { annotationsOf, runOnPull } from '../support/action.js'
import { GitHub } from '../support/github.js'
import { FAILURE, NAMES, SHOP, shopReport, suite, testcase } from '../support/junit.js'
import { cli, project } from '../support/project.js'

test('Markdown has a table by feature and by tag', async () => {
  const cwd = project({ ...SHOP, 'a.xml': shopReport(FAILURE, '', '', null) })
  const { stdout } = await cli(cwd, 'check', '--junit', 'a.xml', '--format', 'markdown')
  for (const line of [
    'Results: 1 passed, 1 failed, 1 not run',
    '| Shop | 3 | 3 | 1 | **1** | 1 |',
    '| @&#8203;card | 1 | 1 | 0 | **1** | 0 |',
  ])
    assert.ok(stdout.includes(line), stdout)
})

test('the Action enriches, and a failed scenario blocks a change that did not touch it', async (t) => {
  const github = await GitHub.start(t, {
    ...SHOP,
    'a.xml': suite(NAMES.map((name, index) => testcase(name, index ? '' : FAILURE))),
  })
  const { code, stdout, summary } = await runOnPull(github, github.openPull({ 'README.md': 'Hello' }), {
    inputs: { junit: 'a.xml' },
  })
  assert.deepEqual([code, annotationsOf(github.checkRuns[0])], [1, ['scenario-failed features/shop.feature:6']])
  assert.match(stdout, /a.xml: enriched 4 of 4 test cases/)
  for (const text of [summary, github.comments[0].body])
    assert.match(text, /\[Shop\]\(.*#L2\) \| 3 \| 3 \| 2 \| \*\*1\*\* \| 0 \|/)
})
