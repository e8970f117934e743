import assert from 'node:assert/strict'
import { chmodSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, test } from 'node:test'
import { behave, decorated, godog, java, ruby } from '../support/families.js'
import { cucumber, defines, feature, filesOf, glue, mirror, mocha } from '../support/fixtures.js'
import { brief, checked, contentsOf, dedent, project, read } from '../support/project.js'
import { SHOP_FEATURE, SHOP_PROJECTS } from '../support/shop.js'
import { fix } from '../support/source.js'

const POSIX_ONLY = { skip: process.platform === 'win32' }

async function fixed(files, file) {
  const cwd = project(files)
  const result = await fix({ cwd })
  assert.deepEqual((await fix({ cwd })).files, [], 'a second run changes nothing')
  return { ...result, text: read(cwd, file) }
}

describe('wording is corrected in the idiom of each framework', () => {
  const DRIFTS = [
    [/(['"]|### |\* )Paying\b/, '$1Payng'],
    [/(['"]|### )Shop\b/, '$1Shops'],
    ['When I pay', 'When I pray'],
    [/(@|")card/, '$1cash'],
    ['sells cups', 'sells mugs'],
  ]
  for (const [framework, { files, file, source }] of Object.entries(SHOP_PROJECTS)) {
    test(framework, async () => {
      const original = dedent(source)
      const drifted = DRIFTS.reduce((text, [from, to]) => text.replace(from, to), original)
      const result = await fixed({ ...files, 'features/shop.feature': SHOP_FEATURE, [file]: drifted }, file)
      assert.equal(result.fixed.length, DRIFTS.length)
      assert.equal(result.text, original)
    })
  }

  for (const framework of ['jest-cucumber', 'vitest-cucumber', 'pytest-bdd']) {
    test(framework, async () => {
      const files = filesOf(`${framework}/starter`)
      const [file, source] = Object.entries(files).findLast(([name]) => /\.(js|ts|py)$/.test(name))
      const drifted = source.replace('Buying', 'Buyng').replace(framework === 'pytest-bdd' ? /$^/ : 'a cart', 'a card')
      assert.equal((await fixed({ ...files, [file]: drifted }, file)).text, dedent(source))
    })
  }
})

describe("a person's work is kept", () => {
  test('extra steps and tests, and steps out of order, are not touched', async () => {
    const source = mirror(['When I pay', 'Given a cart', 'Then it is done', 'Then nobody asked for this'])
    const { text, report } = await fixed(
      mocha(feature(['Given a cart', 'When I pay', 'Then it is done']), source),
      'test/a.js',
    )
    assert.deepEqual([text, report.findings.map(({ rule }) => rule).sort()], [source, ['extra-step', 'step-order']])
  })

  test('code in a block comment is not taken for a description to remove', async () => {
    const source = mirror(['Given a cart']).replace('{\n', '{\n  /* before(() => start()); */\n')
    assert.equal((await fixed(mocha(feature(['Given a cart']), source), 'test/a.js')).text, source)
  })

  test('a title that is a constant is left, and so is a step that would follow a return', async () => {
    const source = `const title = 'Buyng'\n${mirror(['Given a cart']).replace('"Buying"', 'title').replace('work', 'return work')}`
    const { text, report } = await fixed(mocha(feature(['Given a cart', 'When I pay']), source), 'test/a.js')
    assert.deepEqual([text, report.summary.errors], [source, 2])
  })

  test('a test is not put outside a group that has no block, and the reason is given', async () => {
    const source = "describe('Cart', () => it('Buying', () => {\n  // ### Given a cart\n  work()\n}))\n"
    const { text, skipped } = await fixed(
      mocha(`${feature(['Given a cart'])}  Scenario: Other\n    Given more\n`, source),
      'test/a.js',
    )
    assert.deepEqual([text, skipped.map(({ reason }) => reason)], [source, ['there is no safe way to write it here']])
  })

  test('a subtest is followed by a subtest', async () => {
    const source =
      "import test from 'node:test'\ntest('Cart', async (t) => {\n  await t.test('Buying', () => {\n    // ### Given a cart\n    work()\n  })\n})\n"
    const { text } = await fixed(
      { 'a.feature': `${feature(['Given a cart'])}  Scenario: Other\n    Given more\n`, 'a.test.js': source },
      'a.test.js',
    )
    assert.match(text, /\n {2}await t.test\('Other', \(\) => \{\n/)
  })

  test('a file of the name that a new test would get is not written over', async () => {
    const files = {
      ...filesOf('mocha/starter'),
      'features/sum.feature': feature(['Given a sum'], 'Sums'),
      'test/sum.js': "it('adds', () => {})\n",
    }
    const result = await fixed(files, 'test/sum.js')
    assert.deepEqual([result.text, result.files], [files['test/sum.js'], [{ file: 'test/sum2.js', created: true }]])
  })

  test('Windows-1252 stays so, and text that it cannot hold is left with the reason', async () => {
    const saved = (steps) => Buffer.from(`// caf\xe9\n${mirror(steps)}`, 'latin1')
    const cwd = project(
      mocha(feature(['Given a € price', 'When I order 寿司 now']), saved(['Given a price', 'When I order now'])),
    )
    const { skipped } = await fix({ cwd })
    assert.deepEqual(readFileSync(join(cwd, 'test/a.js')), saved(['Given a \x80 price', 'When I order now']))
    assert.deepEqual(
      skipped.map(({ reason }) => reason),
      ['the encoding of its file cannot hold the new text'],
    )
  })

  test('permissions stay, and no link is followed out of the repository or into .github', POSIX_ONLY, async () => {
    const drifted = mirror(['Given a trolley'])
    const own = project(mocha(feature(['Given a cart']), drifted))
    chmodSync(join(own, 'test/a.js'), 0o755)
    await fix({ cwd: own })
    assert.deepEqual([statSync(join(own, 'test/a.js')).mode & 0o777, Object.keys(contentsOf(own)).length], [0o755, 3])

    const outside = project({ 'a.js': drifted })
    for (const [target, reason] of [
      [join(outside, 'a.js'), /outside the repository/],
      ['../.github/a.js', /never edited/],
    ]) {
      const cwd = project({ ...mocha(feature(['Given a cart']), null), '.github/a.js': drifted })
      symlinkSync(target, join(cwd, 'test/a.js'))
      assert.match((await fix({ cwd })).skipped[0].reason, reason)
      assert.equal(read(cwd, 'test/a.js'), drifted)
    }
  })
})

describe('an edit that cures its finding but does damage is dropped, and named', () => {
  async function assertDropped(files, cured, damage) {
    const cwd = project(files)
    const before = contentsOf(cwd)

    const result = await fix({ cwd })

    assert.deepEqual(
      result.skipped.map(({ finding, reason }) => [finding.rule, reason]),
      [[cured, `the changes to its file would cause ${damage}`]],
    )
    assert.deepEqual([result.fixed, contentsOf(cwd)], [[], before])
  }

  test('a definition that would make the step of another suite ambiguous', async () => {
    const suites = [
      { name: 'cart', features: 'features/cart.feature', tests: 'features/steps.js' },
      { name: 'till', features: 'features/till.feature', tests: 'features/*.js' },
    ]
    const files = {
      ...cucumber(['Given a cart', 'When I pay 5'], ...defines('a cart')),
      'features/till.feature': feature(['When I pay 7'], 'Till'),
      'features/till.js': glue(...defines('I pay 7')),
      'spec-sync.config.json': { suites },
    }
    await assertDropped(files, 'undefined-step', 'ambiguous-step')
  })

  test('a title that another test already has', async () => {
    const files = {
      ...mocha(feature(['Given a cart']), `// spec-sync-ignore title-mismatch\n${mirror(['Given a cart'], 'Till')}`, {
        specs: { matching: 'path' },
      }),
      'features/b.feature': feature(['When I pay'], 'Till'),
      'test/b.js': mirror(['When I pay'], 'Tlil'),
    }
    await assertDropped(files, 'title-mismatch', 'duplicate-title')
  })
})

describe('new definitions', () => {
  const patternsIn = (text) => Array.from(text.matchAll(/^\w+\(['"](.*)['"], /gm), (match) => match[1])

  test('a pattern is narrowed where it would make another step ambiguous', async () => {
    const steps = ['Given 1 cups', 'Given 2 cups', 'Given 3 mugs', 'When 3.5 mugs', 'Then 4 mugs']
    const { text, report } = await fixed(cucumber(steps, ...defines('1 cups')), 'features/steps.js')
    assert.deepEqual(patternsIn(text), ['1 cups', '2 cups', '{float} mugs'])
    assert.deepEqual(
      report.findings.map(({ rule }) => rule),
      ['empty-step', 'empty-step'],
    )
  })

  test('they go to the file that the feature uses, with a keyword that it can import', async () => {
    const files = {
      ...cucumber(['Given a cart', 'When I pay'], ...defines('other', 'another')),
      'features/own.js': "import { Given } from './runner.js'\nGiven('a cart', () => {})\n",
      'features/runner.js': "export { Given } from '@cucumber/cucumber'\n",
    }
    assert.match((await fixed(files, 'features/own.js')).text, /^import \{ Given \}.*\nGiven\('I pay'/s)
  })

  const TABLE = 'Then it holds:\n      | a |'
  const OLD_BEHAVE = { 'requirements.txt': 'behave==1.2.6' }
  const CASES = {
    'behave 1.2.6 drops a colon': [{ ...behave([TABLE]), ...OLD_BEHAVE }, '@then("it holds")'],
    'a star may continue any step': [behave(['* it holds']), '@step("it holds")'],
    'cucumber-ruby 2 has no expressions': [
      { ...ruby(['Given 3 cups'], "Given('a') { 1 }"), Gemfile: 'gem "cucumber", "~> 2.4"' },
      'Given(/^(\\d+) cups$/)',
    ],
    'dates and long ids are no numbers': [
      cucumber(['Given 2 cups on 2020-01-02 for 4111111111111111'], ...defines('a')),
      '{int} cups on 2020-01-02 for 4111111111111111',
    ],
    'a class keeps its language': [java(['When I pay'], '@Angenommen("a") public void a() {}'), '@Angenommen("I pay")'],
    'Go may rename the package': [
      Object.fromEntries(
        Object.entries(godog([TABLE], 'ctx.Step(`a`, a)')).map(([file, text]) => [
          file,
          text.replace('"github', 'bdd "github').replace('*godog.', '*bdd.'),
        ]),
      ),
      'table *bdd.Table',
    ],
  }
  for (const [name, [files, code]] of Object.entries(CASES)) {
    test(name, async () => {
      const { patch } = await fix({ cwd: project(files), dryRun: true })
      assert.ok(patch.includes(code), patch)
    })
  }

  test('behave 1.2.6 never binds a pattern that ends in the colon before a table', async () => {
    const report = await checked({ ...behave([TABLE], decorated('then("it holds:")')), ...OLD_BEHAVE })
    assert.deepEqual(brief(report), ['undefined-step features/cart.feature:3'])
  })

  test('a near-certain typo is suggested for the feature, and gets no definition', async () => {
    const files = cucumber(['Given 3 emtpy carts'], ...defines('{int} empty carts'))
    const { files: changed, report } = await fixed(files, 'features/cart.feature')
    const [{ message, suggestion }] = report.findings
    assert.deepEqual(changed, [])
    assert.match(message, /Did you mean "3 empty carts"\?$/)
    assert.deepEqual(suggestion, {
      file: 'features/cart.feature',
      line: 3,
      column: 11,
      endLine: 3,
      endColumn: 24,
      text: '3 empty carts',
    })
  })

  test('another real word is no typo', async () => {
    for (const [step, ...patterns] of [
      ['I log on', 'I log in'],
      ['a new card', 'a new cart', 'a card'],
      ['it is invalid', 'it is valid'],
    ]) {
      const { findings } = await checked(cucumber([`Given ${step}`], ...defines(...patterns)))
      assert.equal(findings[0].suggestion, undefined, step)
    }
  })
})

test('a marker keeps the gate red wherever it stands', async () => {
  const marked = "throw new Error('TODO(spec-sync): later')"
  assert.deepEqual(
    brief(
      await checked({
        ...cucumber(['Given a cart']),
        'features/steps.js': glue(`Given('a cart', () => { ${marked} })`),
      }),
    ),
    ['empty-step features/steps.js:2'],
  )
  const { report } = await fixed(
    mocha(`${feature(['Given a cart'])}  Scenario: Later\n`, mirror(['Given a cart'])),
    'test/a.js',
  )
  assert.deepEqual(brief(report), ['empty-scenario features/a.feature:4', 'empty-step test/a.js:7'])
})
