import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { behave, decorated, java } from '../support/families.js'
import { cucumber, defines, feature, mirror } from '../support/fixtures.js'
import { repository } from '../support/git.js'
import { brief, checked, cli, findingsOf, project, runnable, tool } from '../support/project.js'
import { CAUSE, FORMS } from '../support/saved-forms.js'
import { check } from '../support/source.js'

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
    if (!name.includes('\\')) assert.equal((await check({ cwd, features: `${name}/features` })).summary.steps, 2, name)
    const { findings } = await check({ cwd: repository(files), base: 'main' })
    assert.deepEqual(
      findings.map((finding) => finding.new),
      [false],
      name,
    )
  }
})

test('a heading or a Background step that an odd space turns into a description is named, and a doc string is not', async () => {
  const text = [
    'Feature: Cart',
    '  And\tthis is prose',
    '  Scenario\u00a0Outline: Lost',
    '  Background:',
    '    Given\ta cart',
    '  Scenario: Buying',
    '    Given a cart',
    '      """',
    '      When\tquoted',
    '      """',
  ].join('\n')
  assert.deepEqual(await findingsOf({ ...cucumber([], ...defines('a cart')), 'features/cart.feature': text }), [
    'file-encoding features/cart.feature:3',
    'file-encoding features/cart.feature:5',
  ])
})

test('a code page is a fault only where nothing that reads the file is told of it', async () => {
  const legacy = (files, file, head = '') => findingsOf({ ...files, [file]: FORMS['Windows-1252'](head + files[file]) })
  const [STEP, ENCODING] = [['Given un café'], '# encoding: windows-1252\n']
  const script = cucumber(STEP, "defineParameterType({ name: 'drink', regexp: /café/ })", ...defines('un {drink}'))
  const jvm = java(STEP, '@Given("un café") public void a() {}')

  assert.deepEqual(await legacy(script, 'features/steps.js'), ['file-encoding features/steps.js:1'])
  assert.deepEqual(await legacy(cucumber(STEP, ...defines('un {word}')), 'features/steps.js', '// café\n'), [])
  assert.deepEqual(await legacy(script, 'features/cart.feature', ENCODING), ['file-encoding features/cart.feature:1'])
  assert.deepEqual(await legacy(jvm, 'src/test/resources/features/cart.feature', ENCODING), [])
  assert.deepEqual(
    await legacy(behave(STEP, decorated('given("un café")')), 'features/steps/cart.py', '# -*- coding: cp1252 -*-\n'),
    [],
  )
})

test('javac refuses a byte-order mark, and Python non-breaking indentation', async () => {
  const [files, file] = [java(['Given a cart'], '@Given("a cart") public void a() {}'), 'src/test/java/shop/Steps.java']
  assert.deepEqual(await findingsOf({ ...files, [file]: `\ufeff${files[file]}` }), [`file-encoding ${file}:1`])
  const { findings } = await checked(behave(['Given a cart'], '@given("a cart")\ndef a(context):\n\u00a0\u00a0pass'))
  assert.match(findings[0].message, /indented with non-breaking spaces/)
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
  assert.match((await cli(cwd, 'explain', 'features/cart.feature:3')).stdout, /but for a non-breaking space/)
})
