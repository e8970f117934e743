import assert from 'node:assert/strict'
import { test } from 'node:test'
import { definitionsOf } from '../support/family-tests.js'
import { feature, filesOf } from '../support/fixtures.js'
import { findingsOf } from '../support/project.js'
import { testMentions } from '../support/script-tests.js'

const parkin = (name, version, steps, code) => ({
  'package.json': { dependencies: { [name]: version } },
  'a.feature': feature(steps),
  'steps.js': `import { Parkin } from '${name}'\nconst PK = new Parkin()\n${code}`,
})

test('parkin: free parameters, regexes as strings, registerSteps, and the first match wins', async () => {
  const code =
    "PK.Given('I open {page}', () => {})\nPK.Then('I open {word}', () => {})\nPK.When('/^I pay (\\\\d+)/', () => {})\nPK.registerSteps({ then: { '{int} cup(s) is/are left.': () => {} } })"
  const files = parkin(
    '@ltipton/parkin',
    '^6.6.1',
    [
      'When I open the cart',
      'Step I pay 3 euros',
      'Given 2 cups are left.',
      'And 2 cups are left!',
      'And so I open it',
    ],
    code,
  )
  assert.deepEqual(await findingsOf(files), ['undefined-step a.feature:6', 'undefined-step a.feature:7'])
})

test('keywords count, and expressions have no anchors', async () => {
  const files = parkin(
    'parse-herkin',
    '*',
    ['Given so I open it now', 'Then I open it', 'When I pay 3'],
    "PK.Given('I open {page}', () => {})\nPK.When('I pay \\\\d+', () => {})",
  )
  assert.deepEqual(await findingsOf(files), ['undefined-step a.feature:4'])
})

testMentions('parse-herkin', "import { Parkin } from '@ltipton/parkin'\nnew Parkin().Given('a cart', () => {})")

test('an entry of registerSteps has its key as the pattern, and its value as the handler', async () => {
  const definitions = await definitionsOf(filesOf('parse-herkin/step-table'))
  assert.deepEqual(definitions.map(([, ...parts]) => parts).sort(), [
    ["'I leave'", 9, ''],
    ["'I pay {int}'", 5, 'euros'],
    ["'{int} cups'", 8, 'cups'],
  ])
})

test('only the dependency tells the version, in which regex syntax is either live or escaped', async () => {
  const withManifest = (version, more) => ({
    ...parkin('parkin', version, ['When I pay 3'], "PK.When('I pay \\\\d+', () => {})"),
    'package.json': { ...more, dependencies: { parkin: version } },
  })

  assert.deepEqual(await findingsOf(withManifest('^0.5.1', { config: { parkin: 'port 8080' } })), [])
  assert.ok(
    (await findingsOf(withManifest('^6.6.1', { config: { parkin: 'level 0' } }))).includes(
      'undefined-step a.feature:3',
    ),
  )
})

test('a Makefile says which definitions are loaded, unless it computes them', async () => {
  const withDefinitions = (path) => ({
    ...filesOf('parse-herkin/starter'),
    'other.js': "import { PK } from '@ltipton/parkin'\nPK.Given('a box', () => {})\n",
    Makefile: `bdd:\n\tnpx parkin --features features --defs ${path}\n`,
  })
  const hasUndefinedStep = async (path) => /undefined-step/.test((await findingsOf(withDefinitions(path))).join())

  assert.equal(await hasUndefinedStep('steps.js'), false)
  assert.equal(await hasUndefinedStep('other.js'), true)
  assert.equal(await hasUndefinedStep('$(DEFS)'), false)
})
