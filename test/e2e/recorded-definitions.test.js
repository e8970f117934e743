import assert from 'node:assert/strict'
import { join } from 'node:path'
import { test } from 'node:test'
import { annotationsOf, runOnPull } from '../support/action.js'
import { cucumber, defines } from '../support/fixtures.js'
import { GitHub } from '../support/github.js'
import { cli, project, read, runnable, tool } from '../support/project.js'

const MESSAGES = 'messages.ndjson'
const shop = (...steps) =>
  cucumber(
    ['Given a cart', 'And a bag', ...steps],
    ...defines('a cart'),
    "Given(process.env.STEP ?? 'a bag', () => {})",
  )

const recorded = runnable(shop())
await tool(recorded, '@cucumber/cucumber/bin/cucumber.js', '--dry-run', '--format', `message:${MESSAGES}`)

test('--definitions takes a file outside the project, and a bad one ends with exit 2', async () => {
  const cwd = project({ ...shop('And I swim'), 'report.json': '[]' })
  assert.equal((await cli(cwd, 'check')).code, 0)

  const { code, stdout } = await cli(cwd, 'check', '--definitions', join(recorded, MESSAGES))
  assert.deepEqual([code, /cart\.feature:5:5 error undefined-step/.test(stdout)], [1, true])

  const refused = await cli(cwd, 'check', '--definitions', 'report.json')
  assert.deepEqual(
    [refused.code, /Cucumber Messages in report\.json: it is a JSON list/.test(refused.stderr)],
    [2, true],
  )
})

test("where a pull request's files are only data, the messages come from its commit and from nowhere else", async (t) => {
  const github = await GitHub.start(t, { ...shop(), 'spec-sync.config.json': { tests: { definitions: MESSAGES } } })

  for (const [content, isRead] of [
    [read(recorded, MESSAGES), true],
    [{ link: join(recorded, MESSAGES) }, false],
    [null, false],
  ]) {
    const pull = github.openPull({ ...shop('And I swim'), [MESSAGES]: content })
    const { code, summary } = await runOnPull(github, pull, { event: 'pull_request_target', sha: pull.base.sha })

    const hasError = annotationsOf(github.checkRuns.at(-1)).includes('undefined-step features/cart.feature:5')
    assert.deepEqual([code, hasError, summary.includes('are not in the commit')], [Number(isRead), isRead, !isRead])
  }
})
