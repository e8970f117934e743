import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { existsSync, openSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { commandsIn } from '../support/action.js'
import { cucumber, defines, feature, mirror, mocha } from '../support/fixtures.js'
import { cli, node, project, ROOT, read } from '../support/project.js'

const MISMATCH = mocha(feature(['Given a full cart']), mirror(['Given an empty cart']))

test('the examples: drift fails unless told not to, and the others pass', async () => {
  assert.equal((await cli(ROOT, 'check', 'examples/drift')).code, 1)
  const { code, stdout } = await cli(ROOT, 'check', 'examples/drift', '--fail-on', 'never')
  assert.equal(code, 0)
  assert.match(stdout, /Out of sync: 3 errors, 1 warning\n$/)
  for (const name of ['mocha', 'cucumber-js'])
    assert.match((await cli(ROOT, `examples/${name}`)).stdout, /\nIn sync\n$/)
})

test('text has a code frame and a word diff, and no colour in a pipe', async () => {
  const { stdout, stderr } = await cli(project(MISMATCH))
  assert.equal(stderr, '')
  assert.deepEqual(stdout.split('\n').slice(0, 6), [
    'test/a.js:3:5 error step-mismatch',
    '  The step is "Given a full cart", not "Given an empty cart".',
    '  3 │     // ### Given an empty cart',
    '    │     ^^^^^^^^^^^^^^^^^^^^^^^^^^',
    '  Given [-an-]{+a+} [-empty-]{+full+} cart',
    '  features/a.feature:3: In the feature',
  ])
})

test('a terminal gets colour, unless NO_COLOR is set', async () => {
  const cwd = project({ ...MISMATCH, 'terminal.cjs': 'process.stdout.isTTY = true' })
  const run = (env) =>
    node(['--require', './terminal.cjs', join(ROOT, 'dist/cli.js')], { cwd, env: { TERM: 'xterm', ...env } })
  assert.ok((await run({ NO_COLOR: '' })).stdout.includes('\x1b[31merror\x1b[0m'))
  assert.ok(!(await run({ NO_COLOR: '1' })).stdout.includes('\x1b'))
})

test('a long run shows its progress on a terminal, and clears it', async () => {
  const clock = 'let now = 0; performance.now = () => (now += 1000)'
  const cwd = project({ ...MISMATCH, 'slow.cjs': clock, 'terminal.cjs': 'process.stderr.isTTY = true' })
  const run = (...preloads) =>
    node([...preloads.flatMap((file) => ['--require', file]), join(ROOT, 'dist/cli.js')], {
      cwd,
      env: { TERM: 'xterm' },
    })
  const lines = (await run('./slow.cjs', './terminal.cjs')).stderr.split('\r\x1b[K')
  assert.ok(lines.includes('Comparing features: 0 of 1') && lines.at(-1) === '', lines.join())
  assert.equal((await run('./slow.cjs')).stderr, '')
})

test('a report that cannot be written is no pass', { skip: !existsSync('/dev/full') }, () => {
  const stdio = ['ignore', openSync('/dev/full', 'w'), 'pipe']
  const { status, stderr } = spawnSync(process.execPath, [join(ROOT, 'dist/cli.js'), 'examples/mocha'], {
    cwd: ROOT,
    stdio,
  })
  assert.deepEqual([status, /Cannot write the report/.test(stderr)], [2, true])
})

test('json, markdown and github', async () => {
  const top = project(Object.fromEntries(Object.entries(MISMATCH).map(([file, text]) => [`app/${file}`, text])))
  const report = JSON.parse((await cli(top, 'app', '--format', 'json')).stdout)
  assert.deepEqual(
    [report.version, report.summary.errors, report.findings[0].file, 'new' in report.findings[0]],
    [1, 1, 'test/a.js', false],
  )
  assert.match(
    (await cli(top, 'app', '--format=markdown')).stdout,
    /^### ❌ spec-sync: Out of sync: 1 error\n.*- Given an empty cart\n {2}\+ Given a full cart/s,
  )
  const { stdout } = await node([join(ROOT, 'dist/cli.js'), 'app', '--format', 'github'], {
    cwd: top,
    env: { GITHUB_WORKSPACE: top },
  })
  assert.deepEqual(
    commandsIn(stdout).map(({ name, file, line, col }) => [name, file, line, col]),
    [['error', 'app/test/a.js', '3', '5']],
  )
})

test('--fail-on warning', async () => {
  const cwd = project(cucumber(['Given a cart'], ...defines('a cart', 'no use')))
  assert.deepEqual([(await cli(cwd)).code, (await cli(cwd, '--fail-on', 'warning')).code], [0, 1])
})

test('--help and --version', async () => {
  assert.match((await cli(ROOT, '--help')).stdout, /^Usage: spec-sync/m)
  assert.equal((await cli(ROOT, '--version')).stdout, `${JSON.parse(read(ROOT, 'package.json')).version}\n`)
})

for (const [files, args, message] of [
  [{}, [], /No feature files in .*Searched for \*\.feature/],
  [
    { 'a.feature': feature(['Given a cart']) },
    [],
    /Found 1 feature file \(a.feature\).*no tests or step definitions.*cucumber-js/,
  ],
  [
    { ...cucumber([]), 'features/cart.feature': '# nothing\n' },
    [],
    /Nothing to check. There is no feature in features\/cart.feature/,
  ],
  [MISMATCH, ['--fromat', 'json'], /Unknown option --fromat. Did you mean "--format"/],
  [MISMATCH, ['--format', 'jsn'], /--format cannot be "jsn". Did you mean "json"/],
  [MISMATCH, ['--suite'], /--suite needs a value/],
  [MISMATCH, ['--suite', 'moch'], /Unknown suite "moch". Did you mean "mocha"/],
  [MISMATCH, ['chek'], /"chek" is neither a command nor a folder. Did you mean "check"/],
  [MISMATCH, ['check', 'absent'], /There is no folder absent/],
  [MISMATCH, ['ast', 'a', '--base', 'main'], /--base does not apply to ast/],
]) {
  test(`exit 2: ${message.source}`, async () => {
    const { code, stdout, stderr } = await cli(project(files), ...args)
    assert.deepEqual([code, stdout, stderr.split('\n').length], [2, '', 2])
    assert.match(stderr, message)
  })
}
