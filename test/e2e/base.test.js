import assert from 'node:assert/strict'
import { test } from 'node:test'
import { cucumber, defines } from '../support/fixtures.js'
import { commit, git, repository, shallowClone } from '../support/git.js'
import { cli, contentsOf } from '../support/project.js'

const OLD_DRIFT = cucumber(['Given a cart', 'When I fly'], ...defines('a cart'))

test('in a shallow clone the base is fetched elsewhere, and nothing changes in the work tree or .git', async () => {
  const origin = repository(OLD_DRIFT)
  git(origin, 'checkout', '--quiet', '-b', 'change')
  const cwd = shallowClone(origin, commit(origin, { 'README.md': 'Shop' }))
  const before = contentsOf(cwd)
  const { code, stdout } = await cli(cwd, '--base', 'origin/main')
  assert.equal(code, 0)
  assert.match(stdout, /not shown, as the base has them too: 1 error\.\n.*\nNo new errors\n$/)
  assert.deepEqual(contentsOf(cwd), before)
})
