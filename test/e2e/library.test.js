import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as library from '../../dist/index.js'
import { feature, mirror, mocha } from '../support/fixtures.js'
import { project, ROOT, read, tool } from '../support/project.js'

test('the library exports its functions, which work on a folder', async () => {
  assert.deepEqual(Object.keys(library), ['check', 'enrich', 'explain', 'fix', 'parseFeatures'])
  const cwd = project({
    ...mocha(feature(['When I pay']), mirror([])),
    'junit.xml': '<testsuite><testcase name="Cart Buying"/></testsuite>',
  })
  assert.equal((await library.check({ cwd })).conclusion, 'failure')
  assert.equal((await library.parseFeatures('features/*', { cwd }))[0].features[0].title, 'Cart')
  assert.deepEqual(await library.enrich({ cwd, junit: '*.xml', output: 'out' }), {
    reports: [{ file: 'junit.xml', output: 'out/junit.xml', cases: 1, enriched: 1 }],
    notes: [],
  })
  assert.match(read(cwd, 'out/junit.xml'), /name="scenario" value="Buying"/)
  await assert.rejects(library.check({ cwd, failOn: 'errors' }), {
    name: 'InputError',
    message: /Did you mean "error"/,
  })
})

test('its types accept right use and refuse wrong use', async () => {
  const cwd = project({
    'node_modules/spec-sync': { link: ROOT },
    'tsconfig.json': { compilerOptions: { module: 'nodenext', strict: true, noEmit: true, types: [] } },
    'use.mts': `
      import { type Config, type CustomFramework, check, parseFeatures } from 'spec-sync'
      const config: Config = { specs: { matching: (item, path) => item.getTags()[0] ?? path.id }, rules: { 'empty-step': 'off' } }
      export const framework: CustomFramework = { parse: (_file, _options, text) => [{ title: text, line: 1, scenarios: [] }] }
      export const line: number = (await check({ config })).findings[0].line + (await parseFeatures('*')).length
      // @ts-expect-error
      await check({ failOn: 'errors' })`,
  })
  const { code, stdout } = await tool(cwd, 'typescript/bin/tsc')
  assert.equal(code, 0, stdout)
})

test('a plain glob finds the same files as one that needs the full syntax', async () => {
  const names = ['a.feature', 'b.c.feature', '.d.feature', 'é {e}.feature', 'f.features', 'g.FEATURE', 'feature']
  const folders = [
    '',
    'specs/',
    'specs/deep/er/',
    'specs/.hidden/',
    'specs/node_modules/',
    'specs/h.feature/',
    'other/',
  ]
  const cwd = project({
    ...Object.fromEntries(folders.flatMap((folder) => names.map((name) => [folder + name, feature([])]))),
    'specs/link': { link: '../other' },
    'specs/loop': { link: '.' },
  })
  const found = async (pattern) => (await library.parseFeatures(pattern, { cwd })).map(({ filename }) => filename)
  for (const folder of ['', 'specs/', 'specs/deep/']) {
    assert.deepEqual(await found(`${folder}**/*.feature`), await found(`${folder}**/*.featur[e]`))
    assert.deepEqual(await found(`${folder}**/*.{feature,features}`), await found(`${folder}**/*.feature?(s)`))
  }
  assert.equal((await found('specs/**/*.feature')).length, 12)
})
