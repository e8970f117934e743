import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, test } from 'node:test'
import { check } from '../../dist/index.js'
import { feature } from '../support/fixtures.js'
import { installed, pack } from '../support/package.js'
import { brief, node, ROOT, read, tool, write } from '../support/project.js'

const cwd = installed(pack())
const EXAMPLES = join(ROOT, 'examples/runner')
const toCommonJs = (text) => text.replace(/^import (.*) from (.*)$/gm, 'const $1 = require($2)')
const withGlobals = (text) => text.replace(/^(.*node:test.*|wish\(\{ testFn.*)\n/gm, '')

describe('the examples of both forms, from the installed package', () => {
  const RUNNERS = {
    jest: [
      (text) => toCommonJs(withGlobals(text)),
      'js',
      (folder) => tool(cwd, 'jest/bin/jest.js', '--no-watchman', '--no-cache', '--verbose', `${folder}/`),
    ],
    vitest: [
      (text) => text.replace('node:test', 'vitest'),
      'ts',
      (folder) => tool(cwd, 'vitest/vitest.mjs', 'run', '--no-color', '--no-cache', '--reporter=verbose', `${folder}/`),
    ],
    mocha: [withGlobals, 'mjs', (folder) => tool(cwd, 'mocha/bin/mocha.js', `${folder}/*.mjs`)],
    'node:test': [
      String,
      'mjs',
      (folder) =>
        node(['--test', '--test-reporter=spec', `${folder}/eating.test.mjs`, `${folder}/painting.test.mjs`], { cwd }),
    ],
  }
  for (const [name, [adapt, extension, run]] of Object.entries(RUNNERS)) {
    test(`pass under ${name}, and a failure names its file and line`, async () => {
      const folder = `under ${name.replace(':', '-')} é`
      for (const file of readdirSync(EXAMPLES).filter((each) => each !== 'package.json'))
        write(join(cwd, folder), {
          [file.replace(/js$/, extension)]: file.endsWith('.js') ? adapt(read(EXAMPLES, file)) : read(EXAMPLES, file),
        })
      const passed = await run(folder)
      assert.equal(passed.code, 0, passed.stdout + passed.stderr)
      for (const title of ['Eating — 12, 5, 7', 'Eating — 20, 5, 15', 'Mixing'])
        assert.ok((passed.stdout + passed.stderr).includes(title), title)
      const report = await check({ cwd: join(cwd, folder) })
      assert.deepEqual([brief(report), report.coverage.percent], [[], 100])

      write(join(cwd, folder), {
        'eating.feature': read(EXAMPLES, 'eating.feature').replace('15', '16'),
        'painting.feature': read(EXAMPLES, 'painting.feature').replace('3 cups', '4 cups'),
      })
      const { stdout, stderr } = await run(folder)
      assert.match(stdout + stderr, /é\/eating\.feature:6: Then I should have 16 cucumbers \(the row on line 11\)/)
      assert.match(stdout + stderr, /é\/painting\.feature:9: Then the bucket holds 4 cups/)
    })
  }
})

describe("the check's verdict is what running gives", () => {
  const steps = (code, run = "steps.run('./a.feature')") => `const steps = new Steps()\n${code}\n${run}`
  const READ = "readFileSync(new URL('a.feature', import.meta.url), 'utf8')"
  const CASES = {
    'a method': ["class A { givenNCups() {} }\nwish('./a.feature', [A])"],
    'a missing method': ["class A { givenCups() {} }\nwish('./a.feature', [A])", 'undefined-step'],
    'an inherited method': [
      "class B { givenNCups() {} }\nclass A extends B {}\nwish('./a.feature', [A])",
      'undefined-step',
    ],
    'a method twice': ["class A { givenNCups() {} whenNCups() {} }\nwish('./a.feature', [A])", 'duplicate-definition'],
    'a class that a field wishes for': [
      "class B { givenNCups() {} }\nclass A { b = wish(B) }\nwish('./a.feature', [A])",
    ],
    'methods for text from a file': [`class A {}\ncreateFeatureTests(${READ}, [A])`, 'undefined-step'],
    'a free parameter': [steps("steps.Then('{some} cups', () => {})")],
    'a type that does not fit': [
      steps("steps.Given('{some} cups', () => {})\nsteps.defineParameterType({ name: 'some', regexp: /few/ })"),
      'undefined-step',
    ],
    'two matches': [steps("steps.Given('{int} cups', () => {})\nsteps.Given(/cups/, () => {})"), 'ambiguous-step'],
    'two matches that the keyword settles': [
      steps("steps.Given('{int} cups', () => {})\nsteps.Then(/cups/, () => {})"),
    ],
    'a subclass': [
      "class Mine extends Steps { constructor() { super(); this.Given('{int} cups', () => {}) } }\nnew Mine().run('./a.feature')",
    ],
    'a subclass without the step': [
      "class Mine extends Steps {}\nnew Mine({}, { given: { cups: () => {} } }).run('./a.feature')",
      'undefined-step',
    ],
    'a bad pattern': [steps("steps.Given('{int} cups', () => {})\nsteps.Given('a (', () => {})"), 'invalid-pattern'],
    'the steps of another instance': [steps("new Steps().Given('{int} cups', () => {})"), 'undefined-step'],
    'steps in the constructor, and text from a file': [`new Steps({}, { given: { '/^3 c/': () => {} } }).run(${READ})`],
    'a parsed feature': [
      steps('', `for (const each of steps.parse.feature(${READ})) steps.run(each)`),
      'undefined-step',
    ],
    'text that is read later': [
      steps('', `steps.run(await readFile(new URL('a.feature', import.meta.url)))`),
      'undefined-step',
    ],
    'a file that is not there': [
      steps(
        "steps.Given('{int} cups', () => {})",
        `steps.run('./a.feature')\nsteps.run(readFileSync('b.feature', 'utf8'))`,
      ),
      'missing-feature',
    ],
  }
  for (const [index, [name, [code, rule]]] of Object.entries(CASES).entries()) {
    test(name, async () => {
      const folder = write(join(cwd, `case-${index}`), {
        'a.feature': feature(['Given 3 cups']),
        'a.test.mjs': `import { readFileSync } from 'node:fs'\nimport { readFile } from 'node:fs/promises'\nimport { test } from 'node:test'\nimport { createFeatureTests, ${code.includes('Steps') ? 'Steps, ' : ''}wish } from 'spec-sync/runner'\nwish({ testFn: test })\n${code}\n`,
      })
      const { findings } = await check({ cwd: folder })
      assert.deepEqual(
        findings.filter(({ severity }) => severity !== 'warning').map((each) => each.rule),
        rule ? [rule] : [],
      )
      assert.equal((await node(['a.test.mjs'], { cwd: folder })).code === 0, !rule)
    })
  }
})

describe('a test may get the runner through helpers', () => {
  const WISH = "wish('a.feature', [class { METHOD() {} }])"
  const STEPS = "new Steps({}, { given: { METHOD: () => {} } }).run('a.feature')"
  const CASES = {
    'a function': [
      `import { wish } from 'spec-sync/runner'\nexport const run = (path) => ${WISH.replace("'a.feature'", 'path')}`,
      'run',
      "run('a.feature')",
    ],
    'a re-export': ["export { wish } from 'spec-sync/runner'", 'wish', WISH],
    'another name': ["export { wish as bind } from 'spec-sync/runner'", 'bind', WISH.replace('wish', 'bind')],
    'all names, for methods': ["export * from 'spec-sync/runner'", 'wish', WISH],
    'all names, for patterns': ["export * from 'spec-sync/runner'", 'Steps', STEPS],
  }
  for (const [index, [name, [helper, imported, code]]] of Object.entries(CASES).entries()) {
    test(name, async () => {
      const fitting = imported === 'Steps' ? "'3 cups'" : 'givenNCups'
      for (const [method, rules] of [
        [fitting, []],
        ['givenMugs', ['undefined-step']],
      ]) {
        const folder = write(join(cwd, `helpers-${index}`), {
          'a.feature': feature(['Given 3 cups']),
          'lib/runner.mjs': helper.replace('METHOD', method),
          'lib/index.mjs': "export * from './runner.mjs'",
          'test/cups.mjs': `import { ${imported} } from '../lib/index.mjs'\n${code.replace('METHOD', method)}`,
        })
        const { findings, suites } = await check({ cwd: folder })
        assert.deepEqual(
          [findings.filter(({ severity }) => severity !== 'warning').map(({ rule }) => rule), suites.length],
          [rules, 1],
        )
        assert.equal((await tool(folder, 'mocha/bin/mocha.js', 'test/cups.mjs')).code === 0, rules.length === 0)
      }
    })
  }
})

test('it loads no parser until definitions are parsed, and nothing of the Action', async () => {
  const script = `
    const loaded = () => Object.keys(require.cache).map((file) => require('node:path').basename(file)).join()
    const { Steps } = require('spec-sync/runner')
    const before = loaded()
    new Steps().parse.definition('')
    console.log(before, loaded())`
  assert.equal((await node(['-e', script], { cwd })).stdout.trim(), 'runner.cjs runner.cjs,babel.cjs')
  assert.doesNotMatch(read(cwd, 'node_modules/spec-sync/dist/runner.cjs'), /octokit|tree-sitter/i)
})

test('its types work from modules and from CommonJS', async () => {
  const use = `
    import { Steps, wish } from 'spec-sync/runner'
    class Cart { count = 0 }
    export const count: number = wish(Cart).count
    new Steps({ cups: 0 }).Given('{int} cups', function (cups: number) { this.cups = cups })
    // @ts-expect-error
    wish(3)`
  const folder = write(join(cwd, 'typed'), {
    'a.mts': use,
    'b.cts': use,
    'tsconfig.json': { compilerOptions: { module: 'node16', strict: true, noEmit: true, types: [] } },
  })
  const { code, stdout } = await tool(folder, 'typescript/bin/tsc')
  assert.equal(code, 0, stdout)
})
