import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { cucumber, defines, feature, glue } from '../support/fixtures.js'
import { cli, project } from '../support/project.js'

const FORMATS = ['text', 'markdown', 'github', 'html', 'sarif', 'json']
const IN_SYNC = cucumber(['Given a cart'], ...defines('a cart'))

async function inEveryFormat(files) {
  const cwd = project(files)
  const runs = await Promise.all(FORMATS.map((format) => cli(cwd, 'check', '--format', format)))
  return runs.map(({ stdout }) => stdout)
}

describe('a suite in which an undefined step cannot be an error is not called in sync, although every step binds', () => {
  const blind = {
    'an absent library': [
      cucumber(['Given a cart'], "import 'shared-steps'", ...defines('a cart')),
      /Install the dependencies/,
    ],
    'a pattern that is all computed': [
      cucumber(['Given a cart'], ...defines('a cart'), 'When(process.env.STEP, () => {})'),
      /Build it from literals/,
    ],
    'a rule that is turned down': [
      { ...IN_SYNC, 'spec-sync.config.json': { rules: { 'undefined-step': 'warning' } } },
      /Set it to error/,
    ],
  }
  for (const [title, [files, cure]] of Object.entries(blind)) {
    test(title, async () => {
      for (const output of await inEveryFormat(files)) {
        assert.doesNotMatch(output, /In sync/)
        assert.equal(output.match(/An undefined step cannot be an error/g).length, 1)
        assert.match(output, cure)
      }
    })
  }
})

test('every format names the config file in use', async () => {
  for (const output of await inEveryFormat({ ...IN_SYNC, 'spec-sync.config.yaml': 'failOn: error\n' }))
    assert.match(output, /spec\\?-sync\\?\.config\\?\.yaml/)
})

describe('300 steps that an unknown function defines give one warning', () => {
  const texts = Array.from({ length: 300 }, (_, index) => `the lamp called l${index} is lit`)
  const files = {
    'features/lamps.feature': feature(texts.map((text) => `Given ${text}`)),
    'features/steps.js': texts.map((text) => `teach('${text}', () => {})\n`).join(''),
  }
  const projects = {
    'beside a runner': { ...IN_SYNC, 'features/own.js': IN_SYNC['features/steps.js'], ...files },
    'with no runner': files,
  }
  for (const [title, all] of Object.entries(projects)) {
    test(title, async () => {
      const { code, stdout } = await cli(project(all), 'check')
      assert.equal(code, 0)
      assert.deepEqual(stdout.match(/ (error|warning|notice) [a-z-]+$/gm), [' warning misread-suite'])
      assert.match(stdout, /^Not verified, with 1 warning\. /m)
    })
  }
})

test('text and Markdown show a cause once, and JSON keeps every place', async () => {
  const [text, markdown, , , , json] = await inEveryFormat(
    cucumber(Array.from({ length: 50 }, (_, count) => `Given ${count} cups`)),
  )
  for (const output of [text, markdown]) {
    assert.equal(output.match(/No definition matches/g).length, 1)
    assert.match(output, /The same cause in 49 more places, such as /)
    assert.match(output, /50 errors/)
  }
  assert.equal(JSON.parse(json).findings.length, 50)
})

test('--verbose says why each file is in or out', async () => {
  const cwd = project({
    ...cucumber(['Given a cart', 'Given a cup'], "import '../shared/cups.js'", ...defines('a cart')),
    'cucumber.json': { default: { import: ['features/steps.js'] } },
    'shared/cups.js': glue(...defines('a cup')),
    'old/steps.js': glue(...defines('a basket')),
    'drafts/basket.feature': feature(['Given a basket']),
  })

  const { suites } = JSON.parse((await cli(cwd, 'check', '--verbose', '--format', 'json')).stdout)
  assert.deepEqual(suites[0].files.map(({ state, paths }) => `${state} ${paths}`).sort(), [
    'left out drafts/basket.feature',
    'loaded features/cart.feature',
    'loaded features/steps.js',
    'loaded shared/cups.js',
    'nearby old/steps.js',
  ])

  const nearby = /1 source file nearby, because cucumber\.json .*:\n +old\/steps\.js/
  assert.match((await cli(cwd, 'check', '--verbose')).stdout, nearby)
  assert.match((await cli(cwd, 'check', '--verbose', '--format', 'sarif')).stderr, nearby)
  assert.doesNotMatch((await cli(cwd, 'check')).stdout, /old\/steps/)
})
