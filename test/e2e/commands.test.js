import assert from 'node:assert/strict'
import { test } from 'node:test'
import { parse } from 'yaml'
import { cucumber, defines, feature, mirror, mocha } from '../support/fixtures.js'
import { repository } from '../support/git.js'
import { brief, cli, contentsOf, project, read, write } from '../support/project.js'

test('steps lists each definition with its uses', async () => {
  const cwd = project(
    cucumber(['Given a cart', 'And a cart', 'When I fly'], ...defines('a cart'), 'Then(/^no use$/i, () => {})'),
  )
  const { definitions } = JSON.parse((await cli(cwd, 'steps', '--format', 'json')).stdout)
  const span = (line, column, endColumn) => ({ file: 'features/steps.js', line, column, endLine: line, endColumn })
  const common = { computed: false, suites: ['cucumber-js'] }
  assert.deepEqual(definitions, [
    {
      ...common,
      type: 'Given',
      pattern: 'a cart',
      syntax: 'expression',
      ...span(2, 1, 32),
      patternRange: span(2, 7, 15),
      handler: { range: span(2, 17, 31), parameters: [] },
      source: 'Given("a cart", function () {})',
      uses: 2,
    },
    {
      ...common,
      type: 'Then',
      pattern: '^no use$',
      syntax: 'regex',
      flags: 'i',
      ...span(3, 1, 28),
      patternRange: span(3, 6, 17),
      handler: { range: span(3, 19, 27), parameters: [] },
      source: 'Then(/^no use$/i, () => {})',
      uses: 0,
    },
  ])
  const { code, stdout } = await cli(cwd, 'steps')
  assert.deepEqual([code, stdout.split('\n')[2]], [0, '   0  Then   /^no use$/i  regex       features/steps.js:3'])
})

test('init writes a config that gives the same findings, and a workflow; it overwrites nothing', async () => {
  const files = {
    ...cucumber(['When I fly'], ...defines('a cart')),
    'specs/a.feature': feature(['When I pay'], 'Till'),
    'test/a.js': mirror([], 'Till'),
  }
  const top = repository(Object.fromEntries(Object.entries(files).map(([file, text]) => [`app/${file}`, text])))
  const findings = async () => brief(JSON.parse((await cli(top, 'app', '--format', 'json')).stdout))
  const before = await findings()
  assert.match(
    (await cli(top, 'init', 'app')).stdout,
    /Wrote spec-sync.config.yaml\nWrote ..\/.github\/workflows\/spec-sync.yml\n$/,
  )
  assert.deepEqual(parse(read(top, 'app/spec-sync.config.yaml')).suites[1], {
    name: 'mocha',
    features: { pattern: 'specs/**/*.feature' },
    tests: { framework: 'mocha' },
  })
  assert.deepEqual(parse(read(top, '.github/workflows/spec-sync.yml')).jobs.specs.steps[1], {
    uses: 'org/spec-sync@v1',
    with: { 'working-directory': 'app' },
  })
  assert.deepEqual(await findings(), before)

  const edited = contentsOf(write(top, { '.github/workflows/spec-sync.yml': 'mine' }))
  assert.match((await cli(top, 'init', 'app')).stdout, /Kept .*\nKept /)
  assert.deepEqual(contentsOf(top), edited)
})

test('what a config logs stays out of the report, and its timer does not keep the command running', async () => {
  const cwd = project({
    ...mocha(feature(['When I pay']), mirror(['When I pay'])),
    'ci.cjs': "console.log('hi'); setInterval(() => {}, 1000)",
  })
  const { stdout, stderr } = await cli(cwd, '--config', 'ci.cjs', '--format', 'json')
  assert.deepEqual([JSON.parse(stdout).conclusion, stderr], ['success', 'hi\n'])
  assert.equal(JSON.parse((await cli(cwd, 'ast', 'features')).stdout).length, 1)
})
