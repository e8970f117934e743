import assert from 'node:assert/strict'
import { join } from 'node:path'
import { test } from 'node:test'
import { feature, mirror } from '../support/fixtures.js'
import { cli, project, ROOT, read, runnable, tool, write } from '../support/project.js'

const PAY = ['When I pay']
const options = (more = '') =>
  `{ features: { pattern: __dirname + '/features/**/*.feature' }, tests: { pattern: __dirname + '/tests/**/*.test.js', framework: 'mocha' }, ${more} }`
const REPORT =
  '<testsuites>\n  <testsuite name="Cart">\n    <testcase classname="Chrome" name="Buying"/>\n  </testsuite>\n</testsuites>\n'
const TAGGED =
  '<testsuites>\n  <testsuite name="Cart">\n    <testcase classname="Chrome" name="Buying">\n      <tag value="@card"/>\n    </testcase>\n    <tag value="@shop"/>\n  </testsuite>\n</testsuites>\n'
const TESTS_ALONE = {
  'tests/a.test.js': `// ### @shop\n${mirror(PAY).replace('  it(', '  // ### @card\n  it(')}`,
  'junit.xml': REPORT,
}
const legacy = (steps) => ({
  'features/a.feature': feature(PAY),
  'tests/a.test.js': mirror(steps),
  'config.js': `module.exports = ${options()}`,
})

test('CONFIG.js validates', async () => {
  assert.equal((await cli(project(legacy(PAY)), 'config.js')).code, 0)
  const { code, stdout } = await cli(ROOT, join(project(legacy(['When I paid'])), 'config.js'))
  assert.equal(code, 1)
  assert.match(stdout, /tests\/a.test.js:3:5 error step-mismatch/)
})

test('CONFIG.js REPORT.xml adds tags from the tests alone, once', async () => {
  const cwd = project({ ...TESTS_ALONE, 'config.js': `module.exports = ${options()}` })
  for (const report of ['junit.xml', '*.xml']) {
    assert.equal((await cli(cwd, 'config.js', report)).code, 0)
    assert.equal(read(cwd, 'junit.xml'), TAGGED)
  }
})

for (const key of ['pattern', 'path']) {
  test(`reporter.${key} enriches instead of validating, but never turns "check" off`, async () => {
    const cwd = project({
      ...TESTS_ALONE,
      'features/a.feature': feature(['When I fly']),
      'config.js': `module.exports = ${options(`reporter: { ${key}: __dirname + '/*.xml' }`)}`,
    })
    assert.deepEqual([(await cli(cwd, 'check', '--config', 'config.js')).code, read(cwd, 'junit.xml')], [1, REPORT])
    assert.deepEqual([(await cli(cwd, 'config.js')).code, read(cwd, 'junit.xml')], [0, TAGGED])
  })
}

test('ast, and a feature glob alone, print the tree', async () => {
  const cwd = project({
    'a.feature':
      '@shop\nFeature: Cart\n  Words.\n  Scenario Outline: Buying\n    Given cups\n      | a |\n      | 1 |\n    And a note\n      """\n      hi\n      """\n    When <n>\n    Examples: few\n      | n |\n      | 1 |\n',
    'bad.txt': 'nonsense',
  })
  const at = (line, column) => ({ filename: 'a.feature', line, column, col: column })
  const steps = [
    {
      type: 'Given',
      title: 'Given cups',
      argument: { type: 'DataTable', columns: ['a'], rows: [['1']] },
      location: at(5, 4),
    },
    { type: 'Given', title: 'And given a note', argument: { type: 'DocString', value: 'hi' }, location: at(8, 4) },
    { type: 'When', title: 'When <n>', argument: null, location: at(12, 4) },
  ]
  const scenario = {
    type: 'Scenario',
    tags: [],
    title: 'Buying',
    description: '',
    location: at(4, 2),
    steps,
    examples: [{ title: 'few', columns: ['n'], rows: [['1']] }],
  }
  const features = [
    {
      type: 'Feature',
      tags: ['shop'],
      title: 'Cart',
      description: 'Words.',
      location: at(2, 0),
      scenarios: [scenario],
    },
  ]
  for (const args of [['ast', '*.feature', 'a.feature'], ['*.feature']]) {
    assert.deepEqual(JSON.parse((await cli(cwd, ...args)).stdout), [{ type: 'File', filename: 'a.feature', features }])
  }
  const { code, stderr } = await cli(cwd, 'ast', 'bad.txt')
  assert.deepEqual([code, stderr], [2, 'spec-sync: bad.txt:1: Expected tags or "Feature:", but found "nonsense".\n'])
})

test('the Grunt task checks, fails and enriches, under both names', async () => {
  const gruntfile = `module.exports = (grunt) => {
    grunt.initConfig({ 'spec-sync': { specs: { options: ${options()} } }, featureful: { junit: { options: ${options("reporter: { pattern: 'junit.xml' }")} }, bad: { options: { feature: 1 } } } })
    grunt.loadTasks(${JSON.stringify(join(ROOT, 'tasks'))})
  }`
  const cwd = runnable({ ...legacy(PAY), 'Gruntfile.js': gruntfile })
  const grunt = (task) => tool(cwd, 'grunt/bin/grunt', '--no-color', task)
  assert.match((await grunt('spec-sync')).stdout, /In sync\n\nDone/)
  write(cwd, TESTS_ALONE)
  const failed = await grunt('spec-sync')
  assert.deepEqual([failed.code, /tags-mismatch/.test(failed.stdout)], [3, true])
  assert.deepEqual([(await grunt('featureful:junit')).code, read(cwd, 'junit.xml')], [0, TAGGED])
  assert.match((await grunt('featureful:bad')).stdout, /Warning: config: Unknown key "feature"/)
})
