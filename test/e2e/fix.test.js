import assert from 'node:assert/strict'
import { test } from 'node:test'
import { feature, filesOf, mirror, mocha } from '../support/fixtures.js'
import { gitBytes, repository } from '../support/git.js'
import { cli, contentsOf, project, read, write } from '../support/project.js'
import { grown } from '../support/starters.js'

const DRIFT = mocha(feature(['Given a cart']), mirror(['Given a trolley']))

test('says what it changed, and exits by what is left', async () => {
  const cwd = project(DRIFT)
  assert.match((await cli(cwd)).stdout, /run: spec-sync fix --dry-run/)
  const first = await cli(cwd, 'fix')
  assert.match(
    first.stdout,
    /^Changed test\/a.js\ntest\/a.js:3: "Given a trolley" becomes "Given a cart". Check that its code still fits.\nFixed 1 finding in 1 file.\n.*In sync\n$/s,
  )
  assert.equal(first.code, 0)
  assert.match((await cli(cwd, 'fix')).stdout, /^Nothing to fix/)
  assert.equal((await cli(project(grown(filesOf('mocha/starter'))), 'fix')).code, 1)
})

test('--dry-run writes nothing, and prints a diff with which git makes the same files', async () => {
  const files = grown(filesOf('mocha/starter'))
  files['test/cart.js'] = `\ufeff${files['test/cart.js'].trim().replaceAll('\n', '\r\n')}`
  const [dry, wet] = [repository(files), project(files)]
  const before = contentsOf(dry)
  const { stdout, stderr, code } = await cli(dry, 'fix', '--dry-run')
  assert.deepEqual([contentsOf(dry), code], [before, 1])
  assert.equal(stderr, 'Would change test/cart.js\nWould create test/paying.js\nWould fix 4 findings in 2 files.\n')

  gitBytes(dry, ['apply', '--whitespace=nowarn'], { input: stdout })
  await cli(wet, 'fix')
  for (const file of ['test/cart.js', 'test/paying.js']) assert.equal(read(dry, file), read(wet, file))
  assert.doesNotMatch(read(wet, 'test/paying.js'), /[^\r]\n/)
})

test('findings carry their edits in the JSON report', async () => {
  const [{ edits }] = JSON.parse((await cli(project(DRIFT), '--format', 'json')).stdout).findings
  assert.deepEqual(edits, [{ file: 'test/a.js', line: 3, column: 12, endLine: 3, endColumn: 27, text: 'Given a cart' }])
})

test('--base leaves the drift that the base has', async () => {
  const cwd = repository(mocha(feature(['Given a cart', 'When I pay']), mirror(['Given a trolley', 'When I pay'])))
  write(cwd, { 'features/a.feature': feature(['Given a cart', 'When I pay now']) })
  assert.equal((await cli(cwd, 'fix', '--base', 'HEAD')).code, 0)
  assert.equal(read(cwd, 'test/a.js'), mirror(['Given a trolley', 'When I pay now']))
})
