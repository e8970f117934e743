import assert from 'node:assert/strict'
import { test } from 'node:test'
import { errorsOf, ONE_AND_TWO, testSetUps } from '../support/family-tests.js'
import { cucumber, defines, feature, glue } from '../support/fixtures.js'
import { brief, checked, findingsOf } from '../support/project.js'

const [ONE, TWO] = defines('one', 'two')
const RUNNER = { '@cucumber/cucumber': '^12.0.0' }
const manifest = (scripts, devDependencies = RUNNER) => ({ 'package.json': { scripts, devDependencies } })
const started = (command) => manifest({ test: `cucumber-js ${command}` })
const workflow = (command) => ({
  '.github/workflows/ci.yml': `on: push\njobs:\n  e2e:\n    steps:\n      - run: npx cucumber-js ${command}\n`,
})

/** Only steps/ is meant to be loaded, so the second step is undefined. */
const BASE = {
  ...manifest({}),
  'features/cart.feature': feature(ONE_AND_TWO),
  'steps/cart.js': glue(ONE),
  'old/cart.js': glue(TWO),
}
const BROWSER = "{ specs: ['./features/*.feature'], cucumberOpts: { require: ['./steps/*.js'] } }"

testSetUps('cucumber-js is started by', {
  'a Makefile': { ...BASE, Makefile: 'e2e:\n\tnpx cucumber-js --require steps\n' },
  'a workflow': { ...BASE, ...workflow('-r steps') },
  'a workflow, beside a script that loads nothing': { ...BASE, ...started(''), ...workflow('-r steps') },
  'a config of another name': { ...BASE, ...started('-c ci/e2e.json'), 'ci/e2e.json': { default: '-r steps' } },
  'a config in a folder, with paths from the package': {
    ...BASE,
    'config/cucumber.js': "module.exports = { default: { paths: ['features'], require: ['steps'] } }",
  },
  'a config that searches for its files': {
    ...BASE,
    'cucumber.js': "module.exports = { default: { require: require('glob').sync('steps/*.js') } }",
  },
  'a computed profile': { ...BASE, ...started('-p $PROFILE'), 'cucumber.json': { web: { require: ['steps'] } } },
  'a module that is loaded first': {
    ...BASE,
    ...started('--require-module kit'),
    'node_modules/kit/package.json': { dependencies: RUNNER },
    'node_modules/kit/index.js': glue(ONE),
  },
  'its API': {
    ...BASE,
    'run.mjs': `import { loadConfiguration, runCucumber } from '@cucumber/cucumber/api'
      export async function main() {
        const { runConfiguration } = await loadConfiguration({ provided: { import: ['steps'] } })
        await runCucumber(runConfiguration)
      }`,
    'old/cart.js': null,
  },
  'WebdriverIO, with a merged config': {
    ...BASE,
    ...manifest({ e2e: 'wdio run ./chrome.js' }, { '@wdio/cucumber-framework': '*' }),
    'base.js': `exports.config = ${BROWSER}`,
    'chrome.js': "exports.config = require('deepmerge')(require('./base').config, { cucumberOpts: { retry: 1 } })",
  },
  'WebdriverIO, with an excluded spec': {
    ...BASE,
    'features/draft.feature': feature(['Given nothing'], 'Draft'),
    'e2e.conf.js': `exports.config = { ...${BROWSER}, exclude: ['./features/draft.feature'] }`,
  },
  Nightwatch: {
    ...BASE,
    'nightwatch.json': {
      src_folders: ['steps'],
      test_runner: { type: 'cucumber', options: { feature_path: 'features/*.feature' } },
    },
  },
  'a script that names build output': {
    ...BASE,
    ...started("-r 'compiled/*.js'"),
    'tsconfig.json': { compilerOptions: { outDir: 'compiled', rootDir: 'steps' } },
  },
})

/** The second scenario, whose step on line 7 is undefined, is left out by each of these. */
const TWO_SCENARIOS = {
  ...cucumber([], ONE),
  'features/cart.feature': `Feature: Cart\n  @fast\n  Scenario: Buying\n    Given one\n  @slow\n  Scenario: More\n    Given two\n`,
}
const SECOND = ['undefined-step features/cart.feature:7']

for (const [what, first, second, files] of [
  ['a name', '--name ^Buy', '--name ^Buy --name More'],
  ['a line', 'features/cart.feature:3', 'features/cart.feature:3:6'],
  ['a rerun file', '@a.txt', '@b.txt', { '@a.txt': 'features/cart.feature:3', '@b.txt': 'features/cart.feature:6' }],
]) {
  test(`${what} selects scenarios`, async () => {
    assert.deepEqual(await errorsOf({ ...TWO_SCENARIOS, ...files, ...started(first) }), [])
    assert.deepEqual(await errorsOf({ ...TWO_SCENARIOS, ...files, ...started(second) }), SECOND)
  })
}

test('a run whose scenarios the caller picks neither hides the others nor lifts their filter', async () => {
  for (const open of ['--tags "$TAGS"', '--tags', '@rerun.txt']) {
    const beside = (tags) => manifest({ one: `cucumber-js ${open}`, other: `cucumber-js --tags "${tags}"` })
    assert.deepEqual(await errorsOf({ ...TWO_SCENARIOS, ...beside('not @slow') }), [], open)
    assert.deepEqual(await errorsOf({ ...TWO_SCENARIOS, ...beside('@fast') }), SECOND, open)
  }
})

test('a job that picks some scenarios does not hide what a plain run of the config covers', async () => {
  const files = { ...TWO_SCENARIOS, 'cucumber.json': { default: { require: ['features'] } } }
  assert.deepEqual(await errorsOf({ ...files, ...workflow('-t @fast') }), SECOND)
  assert.deepEqual(await errorsOf({ ...files, ...workflow('-t "not @slow"') }), [])
})

test('tags that a condition picks all count', async () => {
  const picking = (tags) => ({ ...TWO_SCENARIOS, 'cucumber.cjs': `exports.default = { tags: ${tags} }` })
  assert.deepEqual(await errorsOf(picking("process.env.CI ? '@slow' : '@fast'")), SECOND)
  assert.deepEqual(await errorsOf(picking("process.env.CI ? '@other' : '@fast'")), [])
})

test('a path or a filter that selects nothing is a warning, and the features are checked', async () => {
  for (const flags of ['specs/*.feature', 'features specs', '-t @none', '-r features -r support/*.js']) {
    const found = await findingsOf({ ...TWO_SCENARIOS, ...started(flags) })
    assert.deepEqual(found, [...SECOND, 'empty-selection package.json:1'], flags)
  }
})

test('TypeScript is loaded only by a glob that matches it, or through a build', async () => {
  const files = { 'features/cart.feature': feature(['Given one']), 'features/cart.ts': glue(ONE) }
  const error = ['undefined-step features/cart.feature:3']

  assert.deepEqual(await errorsOf({ ...files, ...started('--require-module tsx/cjs') }), error)
  assert.deepEqual(await errorsOf({ ...files, ...started('--require-module tsx/cjs -r features') }), error)
  assert.deepEqual(await errorsOf({ ...files, ...started("-r 'features/*.ts'") }), [])
  assert.deepEqual(await errorsOf({ ...files, ...started(''), '.gitignore': '*.js' }), [])
  assert.deepEqual(await errorsOf({ ...files, ...manifest({ test: 'tsc && cucumber-js' }), 'tsconfig.json': {} }), [])
})

test('glue that is computed, generated or not installed is a doubt', async () => {
  for (const entry of [
    'process.env.MORE',
    "process.env.HOME + '/x.js'",
    "'generated/*.js'",
    "'node_modules/kit/a.js'",
  ]) {
    const config = `exports.default = { require: ['steps', ${entry}] }`
    const { summary } = await checked({ ...BASE, 'old/cart.js': null, 'cucumber.cjs': config })
    assert.deepEqual([summary.errors, summary.unverified], [0, 1], entry)
  }
})

test('scripts that leave the features to the caller get those beside their glue', async () => {
  const part = (name, step) => ({
    [`${name}/a.feature`]: feature([`Given ${step}`]),
    [`${name}/steps/a.js`]: glue(...defines(step)),
  })
  const scripts = { api: 'cucumber-js -r api/steps', web: 'cucumber-js -r web/steps' }
  const report = await checked({ ...manifest(scripts), ...part('api', 'one'), ...part('web', 'two') })
  assert.deepEqual([brief(report), report.suites.length], [[], 2])
})

test('a feature whose name starts with a dot is not run', async () => {
  const files = { ...cucumber(['Given one'], ONE), 'features/.old.feature': feature(['Given two']) }
  assert.deepEqual(await errorsOf(files), [])
})

test('an exported function defines steps in version 1 alone', async () => {
  const files = {
    'features/cart.feature': feature(['Given I pay "5" (cash)']),
    'features/steps.js': `module.exports = function () {\n  this.Given('I pay "$sum" (cash)', function () {})\n}`,
  }
  const locked = (version) => ({
    ...files,
    ...manifest({}, { cucumber: '*' }),
    'package-lock.json': { packages: { 'node_modules/cucumber': { version } } },
  })

  assert.deepEqual(await findingsOf(locked('1.3.3')), [])
  assert.deepEqual(await errorsOf(locked('6.0.5')), ['undefined-step features/cart.feature:3'])
})

test('an unknown parameter type fails a step that needs it, and before version 7 the whole run', async () => {
  const files = (steps) => cucumber(steps, ...defines('one', 'a {colour} cup'))
  const error = ['invalid-pattern features/steps.js:3']

  assert.deepEqual(await findingsOf(files(['Given one'])), ['unused-definition features/steps.js:3'])
  assert.deepEqual(await errorsOf(files(['Given a red cup'])), error)
  assert.deepEqual(await errorsOf({ ...files(['Given one']), ...manifest({}, { cucumber: '^6' }) }), error)
})

test('an absent package is a doubt only with a reason', async () => {
  const unverified = async (code, lock = {}) => {
    const declared = manifest({}, { ...RUNNER, kit: '^1', own: 'workspace:*' })
    const { summary } = await checked({ ...cucumber(ONE_AND_TWO, code, ONE), ...declared, ...lock })
    return summary.unverified
  }
  const lock = {
    'package-lock.json': { packages: { 'node_modules/kit': { version: '1.0.0', peerDependencies: RUNNER } } },
  }

  for (const code of ["import 'kit'", "require('kit')()", "require('kit').init()", "import 'playwright'"])
    assert.equal(await unverified(code), 0, code)
  for (const code of ["import 'kit/steps'", "require('kit')(Given)", "import 'own'", "import '@/support'"])
    assert.equal(await unverified(code), 1, code)
  assert.equal(await unverified("import 'kit'", lock), 1)
})
