import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { cucumber, defines, feature, mirror } from '../support/fixtures.js'
import { repository } from '../support/git.js'
import { brief, checked, project, runnable, tool } from '../support/project.js'
import { CAUSE, FORMS } from '../support/saved-forms.js'
import { check, explain } from '../support/source.js'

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
        else assert.match(messages, CAUSE)
      })
    }
  }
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
    if (!name.includes('\\')) assert.equal((await check({ cwd, features: `${name}/features` })).summary.steps, 2, name)
    const { findings } = await check({ cwd: repository(files), base: 'main' })
    assert.deepEqual(
      findings.map((finding) => finding.new),
      [false],
      name,
    )
  }
})

test('a config that is code is refused where Node would misread it', async () => {
  const withConfig = (form, code) =>
    checked({ ...cucumber(['Given a cart'], ...defines('a cart')), 'spec-sync.config.cjs': FORMS[form](code) })
  await assert.rejects(withConfig('UTF-16', 'module.exports = {}'), /saved as UTF-16/)
  await assert.rejects(withConfig('Windows-1252', "module.exports = { tags: 'not @café' }"), /legacy code page/)
  assert.equal((await withConfig('Windows-1252', 'module.exports = {} // café')).conclusion, 'success')
})

test('explain names a difference that cannot be seen', async () => {
  const cwd = project(cucumber(['Given a\u00a0cart'], ...defines('a cart')))
  const { steps } = await explain({ cwd, file: 'features/cart.feature', line: 3 })
  assert.match(steps[0].messages[0], /but for a non-breaking space/)
})
