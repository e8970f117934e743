import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { check } from '../dist/index.js'
import { behave, decorated } from './support/families.js'
import { cucumber, defines, feature, mirror } from './support/fixtures.js'
import { brief, checked, project, runnable, tool } from './support/project.js'

const FORMS = {
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  tabs: (text) => Buffer.from(text.replace(/^ +/gm, '\t')),
  'trailing spaces': (text) => Buffer.from(text.replaceAll('\n', ' \t\n')),
  'non-breaking spaces': (text) => Buffer.from(text.replace(/(?<=Given|un) /g, '\u00a0')),
  'decomposed accents': (text) => Buffer.from(text.normalize('NFD')),
}

describe('a mirror suite gives the same findings however its files are saved', () => {
  const FILES = {
    'spec-sync.config.yaml': 'features: spécs/*.feature\ntests: { pattern: test/*.js, framework: mocha }\n',
    'spécs/a.feature': feature(['Given un café', 'When I pay'], 'Café'),
    'test/a.js': mirror(['Given un café'], 'Café'),
    'junit.xml': '<testsuite>\n  <testcase name="Café Buying"><failure/></testcase>\n</testsuite>\n',
  }
  for (const [name, save] of Object.entries(FORMS)) {
    test(name, async () => {
      for (const [file, text] of Object.entries(FILES)) {
        const { findings } = await checked({ ...FILES, [file]: save(text) }, { junit: 'junit.xml' })
        const rules = findings.filter(({ rule }) => rule !== 'file-encoding').map(({ rule, line }) => `${rule} ${line}`)
        assert.deepEqual(rules, ['scenario-failed 2', 'missing-step 4'], file)
      }
    })
  }
})

describe('a finding names the cause exactly where cucumber-js cannot run the files', () => {
  const FILES = cucumber(['Given un café'], ...defines('un café'))
  for (const [name, save] of Object.entries(FORMS)) {
    for (const file of ['features/cart.feature', 'features/steps.js']) {
      if (name === 'non-breaking spaces' && file.endsWith('.js')) continue
      test(`${name} in ${file}`, async () => {
        const cwd = runnable({ ...FILES, [file]: save(FILES[file]) })
        const { stdout } = await tool(cwd, '@cucumber/cucumber/bin/cucumber.js')
        const messages = (await check({ cwd })).findings.map(({ message }) => message).join('\n')
        if (stdout.includes('1 step (1 passed)')) assert.equal(messages, '')
        else assert.match(messages, /UTF-16|Windows-1252|carriage return|non-breaking space|apart from its letter/)
      })
    }
  }
})

test('a non-breaking space is named wherever it stands, and behave refuses a byte-order mark', async () => {
  const messageFor = async (steps) => (await checked(cucumber(steps, ...defines('a cart')))).findings[0].message
  assert.match(await messageFor(['Given a\u00a0cart']), /would match but for a non-breaking space/)
  assert.match(await messageFor(['Given a cart', 'And\u00a0a cart']), /Expected .* It has a non-breaking space/)
  const files = behave(['Given a cart'], decorated('given("a cart")'))
  assert.deepEqual(
    brief(await checked({ ...files, 'features/cart.feature': `\ufeff${files['features/cart.feature']}` })),
    ['file-encoding features/cart.feature:1'],
  )
})

test('paths may hold spaces, braces, brackets, accents and, where the system allows, backslashes', async () => {
  for (const name of [
    'my specs',
    '{a,b}',
    '[id] (old)',
    'spécs',
    'spe\u0301cs',
    ...(process.platform === 'win32' ? [] : ['a\\b']),
  ]) {
    const files = {
      [`${name}/features/${name}.feature`]: feature(['Given a cart', 'When I pay']),
      [`${name}/features/${name}/${name}.js`]: cucumber([], ...defines('a cart'))['features/steps.js'],
      [`${name}/package.json`]: {},
    }
    const cwd = project(files)
    assert.deepEqual(brief(await check({ cwd })), [`undefined-step ${name}/features/${name}.feature:4`], name)
    assert.deepEqual(
      brief(await check({ cwd: `${cwd}/${name}`, features: 'features\\**\\*.feature' })),
      [`undefined-step features/${name}.feature:4`],
      name,
    )
  }
})
