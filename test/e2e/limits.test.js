import assert from 'node:assert/strict'
import { chmodSync } from 'node:fs'
import { stat } from 'node:fs/promises'
import { join } from 'node:path'
import { describe, test } from 'node:test'
import { check } from '../../dist/index.js'
import { behave, decorated } from '../support/families.js'
import { cucumber, defines, feature, filesOf } from '../support/fixtures.js'
import { brief, cli, project } from '../support/project.js'

const FEATURE = 'features/cart.feature'
const CLEAN = cucumber(['Given a cart'], ...defines('a cart'))

/** As a process, so that a hang or a crash is this test's own. */
async function reportOf(files, cwd = project(files)) {
  const { stdout, stderr } = await cli(cwd, '--format', 'json')
  assert.equal(stderr, '')
  return JSON.parse(stdout)
}

describe('a pattern that backtracks badly is stopped and named', () => {
  const BAD = /^I type (\w+\s?)+ twice$/
  const STEP = `I type ${'a'.repeat(50)}! twice`

  test('and the other steps are still checked', async () => {
    const report = await reportOf(
      cucumber([`Given ${STEP}`, 'When I pay', 'Then nothing fits'], ...defines(BAD, 'I pay')),
    )
    assert.deepEqual(brief(report), [
      `unverified-step ${FEATURE}:3`,
      `undefined-step ${FEATURE}:5`,
      'slow-pattern features/steps.js:2',
    ])
    assert.ok(report.findings[2].message.includes(BAD.source))
    assert.ok(report.findings[0].message.endsWith(', but that pattern backtracks so badly that it was stopped.'))
  })

  test('in a parameter type, in another language and in a test that names its steps', async () => {
    const typed = cucumber(
      [`Given ${STEP}`, `When ${'b'.repeat(50)}! again`],
      "defineParameterType({ name: 'words', regexp: /(?:\\w+\\s?)+$/ })",
      ...defines('I type {words} twice'),
    )
    const python = behave(
      [`Given ${STEP}`],
      'use_step_matcher("re")',
      decorated(`given(r"${BAD.source.slice(1, -1)}")`),
    )
    const linked = { ...filesOf('jest-cucumber/starter'), [FEATURE]: feature([`Given ${STEP}`]) }
    linked['cart.test.js'] = linked['cart.test.js'].replace('"a cart"', () => String(BAD))
    const reports = []
    for (const files of [typed, python, linked]) reports.push(await reportOf(files))

    for (const { findings } of reports) assert.ok(findings.some(({ rule }) => rule === 'slow-pattern'))
    assert.equal(
      reports[2].findings.find(({ rule }) => rule === 'unverified-step').message,
      `Cannot tell whether ${BAD} matches "${STEP}": it was stopped.`,
    )
  })

  test('in the config, and in code that is folded', async () => {
    const slow = { ...CLEAN, [FEATURE]: `@${'a'.repeat(50)}!\n${CLEAN[FEATURE]}` }
    const config = { specs: { ignores: { method: 'tag', pattern: '^(\\w+\\s?)+$' } } }
    const { code, stderr } = await cli(project({ ...slow, 'spec-sync.config.json': config }))
    assert.equal(code, 2)
    assert.match(stderr, /"specs.ignores.pattern" is so slow that it was stopped/)

    const folded = `for (let i = 0; i < 99; i++) Given('I pay ' + '${STEP}'.replace(${BAD}, ''), () => {})`
    const report = await reportOf(cucumber(['Given a cart', 'When I pay now'], ...defines('a cart'), folded))
    assert.deepEqual(brief(report), [`unverified-step ${FEATURE}:4`])
  })

  test('by explain and fix too', async () => {
    const cwd = project(cucumber([`Given ${STEP}`, 'When I pay'], ...defines(BAD)))
    assert.match((await cli(cwd, 'explain', `${FEATURE}:3`)).stdout, /backtracks so badly/)
    assert.match((await cli(cwd, 'fix', '--dry-run')).stdout, /^\+When\('I pay'/m)
  })
})

describe('past a limit, the file is named and the rest is checked', () => {
  const CASES = {
    'a feature of more than 10 MB': [
      { 'features/big.feature': Buffer.alloc(10 * 2 ** 20 + 1, '#\n') },
      'parse-error features/big.feature:1',
      /limit is 10 MB/,
    ],
    'a source file of more than 10 MB': [
      { 'features/big.js': Buffer.alloc(10 * 2 ** 20 + 1, ';\n') },
      'parse-error features/big.js:1',
      /limit is 10 MB/,
    ],
    'an outline of more than 100,000 rows': [
      {
        'features/big.feature': `Feature: Big\n  Scenario Outline: Rows\n    Given a <x>\n    Examples:\n${'      | x |\n'.repeat(100_002)}`,
      },
      'parse-error features/big.feature:2',
      /limit is 100000/,
    ],
    'nesting that fills the stack': [
      { 'features/deep.js': `const a = ${'['.repeat(50_000)}${']'.repeat(50_000)}` },
      'unclear-syntax features/deep.js:1',
      /as far as possible/,
    ],
    'a binary file': [{ 'features/a.js': Buffer.from([0x7f, 0, 0, 0, 1]) }, 'parse-error features/a.js:1', /binary/],
  }
  for (const [name, [files, finding, cause]] of Object.entries(CASES)) {
    test(name, async () => {
      const report = await reportOf({ ...CLEAN, ...files })
      assert.deepEqual([brief(report), report.coverage.implemented], [[finding], 1])
      assert.match(report.findings[0].message, cause)
    })
  }
})

describe('a glob that might never end is refused by name', () => {
  const files = { ...CLEAN, [`features/${'a'.repeat(60)}.txt`]: '' }
  const CASES = [
    [`features/${'*a'.repeat(14)}b`, /more than 6 wildcards/],
    [`!features/${'*a'.repeat(14)}b`, /more than 6 wildcards/],
    [`features/${'{a,b}'.repeat(30)}`, /more than 1,000 globs/],
    ['features/{1..1001}.feature', /more than 1,000 globs/],
    ['features/{a..z}{a..z}{x,{1..900}}', /more than 1,000 globs/],
    [`features/{a,${'b'.repeat(10_000)}}`, /longer than 10,000/],
  ]
  for (const [glob, cause] of CASES) {
    test(glob.slice(0, 40), async () => {
      const config = JSON.stringify({ features: ['features/*.feature', glob] })
      const { code, stderr } = await cli(project({ ...files, 'spec-sync.config.json': config }))
      assert.equal(code, 2)
      assert.match(stderr, cause)
      assert.ok(stderr.includes(glob.slice(0, 40)), stderr)
    })
  }

  test('but not one that is only long', async () => {
    const nested = Array.from({ length: 20 }, (_, index) => `*${index}.{a,b,c}`)
    const features = [`features/{${nested},*.feature}`, 'features/{cart,{1..999}}.feature']
    assert.deepEqual(brief(await check({ cwd: project(files), config: { features } })), [])
  })
})

describe('what has no end does not hang or crash it', () => {
  const CASES = {
    'a constant that doubles': {
      'features/a.js':
        "let text = 'x'\nfor (let i = 0; i < 99; i++) text += text\nlet all = [1]\nfor (let i = 0; i < 99; i++) all = [...all, ...all]",
    },
    'a loop and a recursion': {
      'features/a.js': 'const again = () => again() + again()\nagain()\nwhile (true) again()',
    },
    'a cycle of imports': {
      'features/a.js': "export { b as a } from './b.js'",
      'features/b.js': "import { a } from './a.js'\nexport const b = a\nexport * from './b.js'",
    },
    'a loop of links': { 'features/up': { link: '..' }, 'features/self': { link: '.' } },
  }
  for (const [name, files] of Object.entries(CASES))
    test(name, async () => assert.deepEqual(brief(await reportOf({ ...CLEAN, ...files })), []))

  test('glue that was cut short may define any step', async () => {
    const report = await reportOf({
      ...cucumber(
        ['Given a cart'],
        'const twice = (n) => (n ? twice(n - 1) + twice(n - 1) : 1)\ntwice(24)',
        "for (const name of require('./names.json')) Given(name, () => {})",
      ),
      'features/names.json': ['a cart'],
    })
    assert.deepEqual(brief(report), [`nothing-verified ${FEATURE}:1`, `unverified-step ${FEATURE}:3`])
  })

  test('a step of a megabyte, and an outline at the limit', async () => {
    const rows = Array.from({ length: 100_000 }, (_, index) => `      | ${index} |\n`).join('')
    const report = await reportOf({
      ...cucumber([`Given ${'a cart 1 '.repeat(110_000)}`], ...defines('a cart', '{int} cups')),
      'features/rows.feature': `Feature: Rows\n  Scenario Outline: Rows\n    Given <n> cups\n    Then <n> mugs\n    Examples:\n      | n |\n${rows}`,
    })
    assert.deepEqual(
      brief(report).filter((each) => each.startsWith('undefined')),
      [`undefined-step ${FEATURE}:3`, 'undefined-step features/rows.feature:4'],
    )
  })

  test('a file that may not be read', { skip: process.platform === 'win32' }, async (t) => {
    const cwd = project({ ...CLEAN, 'features/secret.feature': 'Feature: Secret' })
    // Root may read anything, so it steps down, after a first check has loaded all that is needed.
    await check({ cwd })
    chmodSync(join(cwd, 'features/secret.feature'), 0)
    if (process.geteuid() === 0) {
      for (const folder of [cwd, join(cwd, '..')]) chmodSync(folder, 0o755)
      process.seteuid(65534)
      t.after(() => process.seteuid(0))
      if (!(await stat(cwd).catch(() => false))) return t.skip('the temporary folder is private to root')
    }
    assert.match((await check({ cwd })).findings[0].message, /permission denied/)
  })
})
