import assert from 'node:assert/strict'
import { test } from 'node:test'
import { parse } from 'yaml'
import { cucumber, defines, feature, glue, mirror, mocha } from '../support/fixtures.js'
import { repository } from '../support/git.js'
import { brief, checked, cli, contentsOf, findingsOf, project, read, write } from '../support/project.js'

test('steps lists each definition with its uses', async () => {
  const cwd = project(
    cucumber(['Given a cart', 'And a cart', 'When I fly'], ...defines('a cart'), 'Then(/^no use$/i, () => {})'),
  )
  const { definitions } = JSON.parse((await cli(cwd, 'steps', '--format', 'json')).stdout)
  const common = { computed: false, file: 'features/steps.js', column: 1, suites: ['cucumber-js'] }
  assert.deepEqual(definitions, [
    {
      ...common,
      type: 'Given',
      pattern: 'a cart',
      syntax: 'expression',
      line: 2,
      source: 'Given("a cart", function () {})',
      uses: 2,
    },
    {
      ...common,
      type: 'Then',
      pattern: '^no use$',
      syntax: 'regex',
      flags: 'i',
      line: 3,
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

const anyStep = (text) => ({ ...cucumber([], ...defines(/^/)), 'features/cart.feature': text })

test('Gherkin that tests less than it seems to', async () => {
  const report = await checked(
    anyStep(`
      Feature: Cart
        Scenario: Lower case
          given a cart
        Scenario Outline: No rows
          Given <n> cups
          Examples:
            | n |
        Scenario: No rows
          Given a <b>bold</b> <thing>
        Scenario Outline: Typos
          Given a <colour> cup with "<br>" and List<String> for <a@example.com>
          And <count> more
          Examples:
            | color |
            | red   |`),
  )
  const expected = [
    'empty-scenario:2',
    'empty-scenario:4',
    'duplicate-scenario:8',
    'unknown-placeholder:11',
    'unknown-placeholder:12',
  ]
  assert.deepEqual(
    [report.findings.map(({ rule, line }) => `${rule}:${line}`), report.conclusion],
    [expected, 'success'],
  )
  assert.match(report.findings[3].message, /Did you mean <color>\?/)
})

test('spec-sync-ignore silences its own rule on the next line, in features and in source', async () => {
  const files = {
    ...cucumber([
      '# spec-sync-ignore undefined-step',
      'When I fly',
      'When I swim',
      '# spec-sync-ignore ambiguous-step',
      'When I sink',
    ]),
    'features/b.feature':
      'Feature: B\n  # spec-sync-ignore duplicate-scenario, empty-scenario because it is a draft\n  @draft\n  Scenario: Empty\n',
    'features/steps.js': glue('// spec-sync-ignore unused-definition', ...defines('a cart', 'a bag')),
  }
  assert.deepEqual(await findingsOf(files), [
    'undefined-step features/cart.feature:5',
    'undefined-step features/cart.feature:7',
    'unused-definition features/steps.js:4',
  ])
  assert.deepEqual((await checked(files)).notes, ['3 findings silenced by spec-sync-ignore comments.'])
})
