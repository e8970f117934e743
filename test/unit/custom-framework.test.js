import assert from 'node:assert/strict'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { feature } from '../support/fixtures.js'
import { brief, checked, project, ROOT, read, write } from '../support/project.js'
import { check } from '../support/source.js'

const PAY = ['When I pay']

test('the example of a custom framework is in sync, and catches drift', async () => {
  const cwd = project()
  cpSync(join(ROOT, 'examples/custom-framework'), cwd, { recursive: true })
  assert.equal((await check({ cwd })).conclusion, 'success')
  write(cwd, { 'test/cart.txt': read(cwd, 'test/cart.txt').replace('      click Teapot\n', '') })
  assert.deepEqual(brief(await check({ cwd })), ['empty-step test/cart.txt:5'])
})

const custom = (source, framework = './framework') =>
  checked(
    { 'a.feature': feature(PAY), 'a.txt': 'When I paid', 'framework.js': source },
    { config: { tests: { pattern: '*.txt', framework, title: 'Cart' } } },
  )

test("featureful's constructor form, with its getters and its own options", async () => {
  const report = await custom(`
    const item = (title, line, more) => ({ getTitle: () => title, getAlias: () => title, getTags: () => [], getDescription: () => '', getLocation: () => ({ line, column: 4 }), ...more })
    function Framework() {}
    Framework.prototype.parse = (filename, options) => {
      const step = item(require('fs').readFileSync(filename, 'utf8'), 3, { getIndex: () => 0, hasExpression: () => true })
      return [item(options.title, 1, { getScenarios: () => [item('Buying', 2, { getSteps: () => [step] })] })]
    }
    module.exports = Framework`)
  assert.deepEqual(
    report.findings.map(({ rule, file, line, column }) => [rule, file, line, column]),
    [['step-mismatch', 'a.txt', 3, 5]],
  )
})

test('a framework that does not load, throws or returns nonsense is an error that names it', async () => {
  await assert.rejects(custom('', './absent.js'), {
    name: 'InputError',
    message: 'Cannot load the framework absent.js: there is no such file or package',
  })
  await assert.rejects(
    custom('syntax error'),
    /^InputError: Cannot load the framework framework: Unexpected identifier/,
  )
  await assert.rejects(custom('exports.other = 1'), /must export an object with parse\(\)/)
  await assert.rejects(
    custom("exports.parse = () => { throw new Error('boom') }"),
    /The framework framework failed on a.txt: boom/,
  )
  await assert.rejects(custom('exports.parse = () => [{ scenarios: [] }]'), /failed on a.txt: a test has no title/)
})
