import assert from 'node:assert/strict'
import { test } from 'node:test'
import { errorsOf, frameworksOf, ONE_AND_TWO, testMatching, testSetUps } from '../support/family-tests.js'
import { defines, feature, filesOf } from '../support/fixtures.js'
import { brief, checked } from '../support/project.js'

const STARTER = filesOf('codeceptjs/starter')
const [ONE, TWO] = defines('one', 'two')

const codecept = (steps, ...code) => ({
  ...STARTER,
  'features/cart.feature': feature(steps),
  'step_definitions/cart.js': code.join('\n'),
})
const config = (gherkin, more) => `exports.config = ${JSON.stringify({ gherkin, ...more })}`
const scripts = (all) => ({ 'package.json': { scripts: all, devDependencies: { codeceptjs: '^3.7.0' } } })
const GHERKIN = { features: './features/*.feature', steps: ['./step_definitions/cart.js'] }
const BASE = { ...codecept(ONE_AND_TWO, ONE), 'step_definitions/old.js': TWO }

testMatching('codeceptjs', codecept, [
  ['expressions, whatever the keyword', ['Then 3 cups', 'Then three cups'], '.U', ...defines('{int} cup(s)')],
  ['the first match wins', ['Given 3 cups'], '.', ...defines('{int} cups', /cups/)],
  ['a string between slashes is a regex', ['Given 3 CUPS now', 'Given 3 mugs'], '.U', ...defines('/^\\d cups/i')],
  [
    'a parameter type',
    ['Given a red cup', 'Given a pink cup'],
    '.U',
    "DefineParameterType({ name: 'colour', regexp: /red/ })",
    ...defines('a {colour} cup'),
  ],
  ['an exported function is called', ONE_AND_TWO, '.U', `module.exports = () => { ${ONE} }`],
  ["Cucumber's own functions", ONE_AND_TWO, '.U', ONE, "require('@cucumber/cucumber').Given('two', () => {})"],
])

testSetUps('codeceptjs', {
  'a file that the list lacks': BASE,
  'a glob of steps': { ...BASE, 'codecept.conf.js': config({ ...GHERKIN, steps: './step_definitions/c*.js' }) },
  'a config that a script names, with paths from its folder': {
    ...BASE,
    ...scripts({ e2e: 'codeceptjs run-workers 4 -c ci/web.js' }),
    'codecept.conf.js': config({ ...GHERKIN, steps: ['./step_definitions/old.js'] }),
    'ci/web.js': config({ features: ['../features/*.feature'], steps: ['../step_definitions/cart'] }),
  },
})

test('grep leaves scenarios out, from the config or from a flag', async () => {
  const files = {
    ...BASE,
    'features/cart.feature': `${feature(['Given one'])}  @later\n  Scenario: More\n    Given two\n`,
  }
  const run = (flags) => errorsOf({ ...files, ...scripts({ e2e: `codeceptjs run ${flags}` }) })

  assert.deepEqual(await errorsOf({ ...files, 'codecept.conf.js': config(GHERKIN, { grep: 'Cart: Buy' }) }), [])
  assert.deepEqual(await run('--grep @later --invert'), [])
  assert.deepEqual(await run("--grep '^(?!.*@later)'"), [])
  for (const flags of ['--grep @later', '--grep', '--grep $TAG', '--grep @nothing'])
    assert.deepEqual(await run(flags), ['undefined-step features/cart.feature:6'], flags)
})

test('version 3 runs no scenario under a Rule', async () => {
  const text = `${feature(['Given one'])}  Rule: More\n    Scenario: More\n      Given two\n`
  const files = { ...BASE, 'features/cart.feature': text }

  assert.deepEqual(await errorsOf(files), [])
  assert.deepEqual(await errorsOf({ ...files, 'package.json': { devDependencies: { codeceptjs: '*' } } }), [
    'undefined-step features/cart.feature:6',
  ])
})

test('an absent step file fails the run, an absent package is a doubt, and an empty glob is a warning', async () => {
  const varied = (more) => ({ ...codecept(['Given one'], ONE), 'codecept.conf.js': config({ ...GHERKIN, ...more }) })

  assert.deepEqual(await errorsOf(varied({ steps: [...GHERKIN.steps, './gone.js'] })), [
    'parse-error codecept.conf.js:1',
  ])
  const library = await checked({
    ...varied({ steps: [...GHERKIN.steps, '@shop/kit'] }),
    'features/cart.feature': feature(ONE_AND_TWO),
  })
  assert.deepEqual([library.summary.errors, library.summary.unverified], [0, 1])

  const empty = await checked(varied({ features: './specs/*.feature' }))
  assert.deepEqual([brief(empty), empty.summary.steps], [['empty-selection codecept.conf.js:1'], 1])
})

test('its step files are taken for no other runner', async () => {
  const both = { devDependencies: { codeceptjs: '*', '@cucumber/cucumber': '*' } }
  assert.deepEqual(await frameworksOf({ ...STARTER, 'package.json': both }), ['codeceptjs'])
})
