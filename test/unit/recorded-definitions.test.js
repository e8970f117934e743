import assert from 'node:assert/strict'
import { appendFileSync, mkdirSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, test } from 'node:test'
import { CUCUMBER_PACKAGE, cucumber, defines, feature, glue } from '../support/fixtures.js'
import { commit, repository } from '../support/git.js'
import { brief, project, ROOT, read, tool, write } from '../support/project.js'
import { check, fix } from '../support/source.js'

/** The messages in these tests are written by the real cucumber-js. */

const MESSAGES = 'messages.ndjson'

const LIBRARY = {
  'node_modules/shop-steps/package.json': { name: 'shop-steps', type: 'module', main: 'index.js' },
  'node_modules/shop-steps/index.js': glue(
    "defineParameterType({ name: 'color', regexp: /red|green/ })",
    ...defines('a {color} basket', /^I pay (\d+) EUR$/i, /^I leave$/),
  ),
}
const IMPORTS_LIBRARY = { 'features/support.js': "import 'shop-steps'\n" }

/** Runs cucumber-js with its packages installed, and then takes them away, as in a job that installs nothing. */
async function record(directory, { installed = LIBRARY, args = [], cwd = '.' } = {}) {
  write(directory, installed)
  mkdirSync(join(directory, 'node_modules'), { recursive: true })
  symlinkSync(join(ROOT, 'node_modules/@cucumber'), join(directory, 'node_modules/@cucumber'), 'junction')

  const command = ['@cucumber/cucumber/bin/cucumber.js', '--dry-run', '--format', `message:${MESSAGES}`, ...args]
  const { stderr } = await tool(join(directory, cwd), ...command)
  assert.match(read(join(directory, cwd), MESSAGES), /testRunFinished/, stderr)
  rmSync(join(directory, 'node_modules'), { recursive: true })
  return directory
}

function checkWith(cwd, options) {
  return check({ cwd, definitions: MESSAGES, ...options })
}

async function findingsWith(cwd, options) {
  return brief(await checkWith(cwd, options))
}

function shop(steps, ...lines) {
  return { ...cucumber(steps, ...defines('a cart'), ...lines), ...IMPORTS_LIBRARY }
}

describe('what the source cannot show', { concurrency: 2 }, () => {
  test('an absent library has its steps, its parameter types and its flags, and a misspelt step is an error', async () => {
    const steps = ['Given a cart', 'And a red basket', 'When i pay 3 eur', 'Then it is green', 'And I leave']
    const cwd = await record(project(shop(steps, ...defines('it is {color}'))))
    assert.ok((await check({ cwd })).suites[0].blindSpot)

    const report = await checkWith(cwd)
    assert.deepEqual([brief(report), report.suites[0].blindSpot, report.coverage.percent], [[], undefined, 100])
    assert.match(report.notes.join(), /taken from messages\.ndjson \(3 definitions\)/)

    write(cwd, { 'features/more.feature': feature(['Given a blue basket', 'And I LEAVE', 'And it is blue'], 'More') })
    assert.deepEqual(
      await findingsWith(cwd),
      [3, 4, 5].map((line) => `undefined-step features/more.feature:${line}`),
    )
  })

  test('computed patterns and a computed parameter type', async () => {
    const files = cucumber(
      ['Given 3 PEARS', 'And I am on linux', 'And size XL', 'And I am on mars', 'And size XXL'],
      "for (const fruit of process.env.FRUITS?.split() ?? ['PEARS']) Given(process.env.NONE ?? '{int} ' + fruit, (n) => {})",
      "Given('I am on ' + (process.env.SYSTEM ?? 'linux'), () => {})",
      "defineParameterType({ name: 'size', regexp: new RegExp(process.env.SIZES ?? 'S|XL') })",
      ...defines('size {size}'),
    )
    const cwd = await record(project(files))
    const before = await check({ cwd })
    assert.equal(before.summary.errors, 0)
    assert.match(before.suites[0].blindSpot, /Or name the Cucumber Messages of a dry run in tests\.definitions\./)

    assert.deepEqual(
      await findingsWith(cwd),
      [6, 7].map((line) => `undefined-step features/cart.feature:${line}`),
    )
  })

  test('a literal that no reader accounts for, until it is deleted', async () => {
    const hidden = "const step = eval('Given')"
    const cwd = await record(
      project(cucumber(['Given a cart', 'And a bag'], ...defines('a cart'), hidden, "step('a bag', () => {})")),
    )
    assert.deepEqual(brief(await check({ cwd })), ['unverified-step features/cart.feature:4'])
    assert.deepEqual(await findingsWith(cwd), [])

    write(cwd, { 'features/steps.js': glue(...defines('a cart'), hidden, "// step('a bag', () => {})") })
    assert.deepEqual(await findingsWith(cwd), ['undefined-step features/cart.feature:4'])
  })

  test('files that only an unseen flag loads are read, and then their source wins', async () => {
    const names = Array.from({ length: 25 }, (_, index) => `thing ${'abcdefghijklmnopqrstuvwxyz'[index]} exists`)
    const files = {
      ...cucumber(['Given a cart', ...names.map((name) => `And ${name}`), 'And a typo'], ...defines('a cart')),
      'cucumber.json': { default: { import: ['features/steps.js'] } },
      'more/steps.js': glue(...defines(...names)),
    }
    const cwd = await record(project(files), { args: ['--import', 'more/steps.js'] })
    const [misread] = (await check({ cwd })).findings
    assert.deepEqual([misread.rule, /tests\.definitions/.test(misread.message)], ['misread-suite', true])
    assert.deepEqual(await findingsWith(cwd), ['undefined-step features/cart.feature:29'])

    write(cwd, { 'more/steps.js': glue(...defines(...names.slice(1))) })
    assert.deepEqual(
      await findingsWith(cwd),
      [4, 29].map((line) => `undefined-step features/cart.feature:${line}`),
    )
  })

  test('fix writes a new definition into the project, and leaves the messages alone', async () => {
    const cwd = await record(project(shop(['Given a cart', 'And I leave', 'And I come back'])))
    const { files } = await fix({ cwd, definitions: MESSAGES })
    assert.deepEqual(files, [{ file: 'features/steps.js', created: false }])
  })
})

describe('a file that is out of date', { concurrency: 2 }, () => {
  const STEPS = ['Given a cart', 'And a bag', 'And I leave']
  const BAG = { 'features/bag.js': glue(...defines('a bag', 'a box')) }
  const UNDEFINED_BAG = ['undefined-step features/cart.feature:4']
  const errorsAfter = async (files, change) => {
    const cwd = write(await record(project(files)), change)
    return (await findingsWith(cwd)).filter((finding) => !finding.startsWith('unused-definition'))
  }

  for (const [name, change, expected] of [
    ['hides no deleted definition', { 'features/bag.js': glue(...defines('a box')) }, UNDEFINED_BAG],
    ['hides no reworded definition', { 'features/bag.js': glue(...defines('a bag of nuts')) }, UNDEFINED_BAG],
    ['hides no emptied file', { 'features/bag.js': 'export const bag = 1\n' }, UNDEFINED_BAG],
    ['hides no deleted file', { 'features/bag.js': null }, UNDEFINED_BAG],
    ['makes no moved definition ambiguous', { 'features/bag.js': null, 'features/b.js': BAG['features/bag.js'] }, []],
    ['makes no widened definition ambiguous', { 'features/bag.js': glue(...defines(/^a (bag|box)$/)) }, []],
    [
      'makes no clash with what has moved out of a library',
      { 'features/own.js': glue("defineParameterType({ name: 'color', regexp: /red/ })", ...defines('I leave(s)')) },
      [],
    ],
  ])
    test(name, async () => assert.deepEqual(await errorsAfter({ ...shop(STEPS), ...BAG }, change), expected))

  test('does not give a deleted literal to the computed pattern that has taken its line', async () => {
    const computed = "Given(process.env.STEP ?? 'a box', () => {})"
    const files = { ...shop(STEPS), 'features/bag.js': glue(...defines('a bag'), computed) }
    assert.deepEqual(await errorsAfter(files, { 'features/bag.js': glue(computed) }), [
      'unverified-step features/cart.feature:4',
    ])
  })

  test('does not give the definitions of an emptied file to a computed pattern elsewhere', async () => {
    const files = { ...shop(STEPS, "Given(process.env.STEP ?? 'a tin', () => {})"), ...BAG }
    assert.deepEqual(await errorsAfter(files, { 'features/bag.js': 'export {}\n' }), UNDEFINED_BAG)
  })

  test('hides no deleted call of a wrapper, which has computed patterns too', async () => {
    const calls = (...lines) => `import { step } from './wrapper.js'\n${lines.join('\n')}\n`
    const computed = "step('I hold ' + (process.env.THING ?? 'a tin'))"
    const files = {
      ...shop([...STEPS, 'And I hold a tin', 'And I hold a pin']),
      'features/wrapper.js': glue('export const step = (text) => Given(text, () => {})'),
      'features/bag.js': calls("step('a bag')", computed),
    }
    assert.deepEqual(await errorsAfter(files, { 'features/bag.js': calls(computed) }), [
      ...UNDEFINED_BAG,
      'undefined-step features/cart.feature:7',
    ])
  })

  test('keeps the doubt of a computed pattern that is newer than it', async () => {
    const change = { 'features/bag.js': glue("Given('a ' + process.env.THING, () => {})") }
    assert.deepEqual(await errorsAfter(shop(STEPS), change), ['unverified-step features/cart.feature:4'])
  })

  test('hides nothing that was deleted from the source of compiled glue', async () => {
    const source = (...patterns) => glue(...defines(...patterns))
    const files = {
      ...CUCUMBER_PACKAGE,
      '.gitignore': 'compiled\n',
      'features/cart.feature': feature(['Given a cart', 'And a bag']),
      'src/steps.ts': source('a cart', 'a bag'),
      'compiled/steps.js': source('a cart', 'a bag'),
    }
    const cwd = write(await record(project(files), { args: ['--import', 'compiled/*.js'] }), {
      'src/steps.ts': source('a cart'),
    })
    assert.deepEqual(await findingsWith(cwd, { tests: 'src/*.ts' }), UNDEFINED_BAG)
  })

  test('gives way to a library that is installed', async () => {
    const cwd = await record(project(shop(['Given a cart', 'And I leave'])))
    write(cwd, { ...LIBRARY, 'node_modules/shop-steps/index.js': glue(...defines('I go')) })
    assert.deepEqual(await findingsWith(cwd), ['undefined-step features/cart.feature:4'])
  })
})

describe('several suites', { concurrency: 2 }, () => {
  const under = (folder, files) =>
    Object.fromEntries(Object.entries(files).map(([file, text]) => [`${folder}/${file}`, text]))
  const blindSuites = ({ suites }) => suites.filter(({ blindSpot }) => blindSpot).map(({ name }) => name)
  const PACKAGES = {
    ...under('api', shop(['Given a cart', 'And I leave'])),
    ...under('web', { ...cucumber(['Given a page', 'And I leave'], ...defines('a page')), ...IMPORTS_LIBRARY }),
  }

  test('a run speaks only for its own suite, although another has files of the same names', async () => {
    const cwd = await record(project(PACKAGES), { cwd: 'api' })
    write(cwd, { [MESSAGES]: read(cwd, `api/${MESSAGES}`) })
    const report = await checkWith(cwd)
    assert.deepEqual(brief(report), ['unverified-step web/features/cart.feature:4'])
    assert.equal(blindSuites(report).length, 1)

    await record(cwd, { cwd: 'web' })
    appendFileSync(join(cwd, MESSAGES), read(cwd, `web/${MESSAGES}`))
    for (const definitions of [MESSAGES, '*/*.ndjson']) {
      const both = await checkWith(cwd, { definitions })
      assert.deepEqual([brief(both), blindSuites(both)], [[], []])
    }
  })

  test('each suite of the config may name a file of its own', async () => {
    const cwd = await record(project(PACKAGES), { cwd: 'web' })
    const suites = [
      { name: 'api', features: 'api/features' },
      { name: 'web', features: 'web/features', tests: { definitions: `web/${MESSAGES}` } },
    ]
    assert.deepEqual(blindSuites(await check({ cwd, config: { suites } })), ['api'])
  })

  test('the run of another project settles nothing, and the report says so', async () => {
    const other = {
      ...CUCUMBER_PACKAGE,
      'features/zoo.feature': feature(['Given an ape']),
      'features/zoo.js': glue(...defines('an ape')),
    }
    const cwd = project({
      ...shop(['Given a cart', 'And I leave']),
      [MESSAGES]: read(await record(project(other)), MESSAGES),
    })
    const report = await checkWith(cwd)
    assert.deepEqual(brief(report), ['unverified-step features/cart.feature:4'])
    assert.match(report.notes.join(), /messages\.ndjson is not used/)
  })
})

describe('with a base', { concurrency: 2 }, () => {
  const newErrors = ({ findings }) =>
    brief({ findings: findings.filter((finding) => finding.severity === 'error' && finding.new) })

  async function checkChange(files, change, options) {
    const cwd = repository(files)
    commit(cwd, change)
    return checkWith(await record(cwd, options), { base: 'HEAD~1' })
  }

  test('a step that was misspelt before is old, and one that is misspelt now is new', async () => {
    const change = { 'features/more.feature': feature(['Given I laeve'], 'More'), 'features/b.js': glue() }
    const report = await checkChange(shop(['Given a cart', 'And I leve']), change)
    assert.deepEqual([report.summary.errors, newErrors(report)], [2, ['undefined-step features/more.feature:3']])
  })

  const FILES = shop(['Given a cart', 'And I leave'])
  const BROKEN = ['undefined-step features/cart.feature:4']

  test('a step that a new version of the library has dropped is new', async () => {
    const change = {
      'package.json': { type: 'module', devDependencies: { '@cucumber/cucumber': '*', 'shop-steps': '2' } },
    }
    const installed = { ...LIBRARY, 'node_modules/shop-steps/index.js': glue(...defines('I go')) }
    assert.deepEqual(newErrors(await checkChange(FILES, change, { installed })), BROKEN)
  })

  test('a step whose library is no longer loaded is new', async () => {
    assert.deepEqual(newErrors(await checkChange(FILES, { 'features/support.js': null })), BROKEN)
  })

  test('a step whose computed pattern has changed is new', async () => {
    const computed = (word) =>
      cucumber(
        ['Given a cart', 'And I leave'],
        ...defines('a cart'),
        `Given('I ' + (process.env.VERB ?? '${word}'), () => {})`,
      )
    assert.deepEqual(newErrors(await checkChange(computed('leave'), computed('go'))), BROKEN)
  })
})

describe('the file', () => {
  const recorded = record(project(shop(['Given a cart', 'And I leave'])))
  const checkAs = async (change) => {
    const content = change(read(await recorded, MESSAGES))
    return checkWith(project({ ...shop(['Given a cart', 'And I leave']), [MESSAGES]: Buffer.from(content) }))
  }
  const keepLines = (pattern) => (text) =>
    text
      .split('\n')
      .filter((line) => pattern.test(line))
      .join('\n')

  for (const [name, change] of Object.entries({
    'as UTF-16 with CRLF': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'with a byte-order mark and empty lines': (text) => `\ufeff${text.replaceAll('\n', '\n\n')}`,
    'filtered down to its definitions': keepLines(/^\{"(stepDefinition|parameterType)"/),
    'with an attachment beyond the limit for a line': (text) =>
      `{"attachment":{"body":"${'A'.repeat(70e6)}"}}\n${text}`,
  }))
    test(`is read ${name}`, async () => assert.deepEqual(brief(await checkAs(change)), []))

  for (const [name, change, cause] of [
    ['an empty file', () => '', /it has no stepDefinition message/],
    [
      'the report of the json formatter',
      () => '[\n{"elements":[]}]',
      /it is a JSON list.*Use the message formatter\.$/,
    ],
    ['other output among the messages', (text) => `\n> shop@1.0.0 test\n${text}`, /line 2 is not a JSON object/],
    [
      'messages that were indented',
      (text) => JSON.stringify(JSON.parse(text.split('\n')[0]), null, 2),
      /several lines/,
    ],
    ['half a line', (text) => text.slice(0, text.indexOf('"pickle"') + 150), /line 4 is cut off/],
    ['half a run', keepLines(/^(?!.*testRunFinished)/), /it ends before the run does/],
    ['a definition without a pattern', () => '{"stepDefinition":{"id":"1"}}', /on line 1 has no pattern/],
    ['a code page', (text) => Buffer.from(text.replaceAll('I leave', 'I lèave'), 'latin1'), /not in UTF-8/],
  ])
    test(`is refused with its name and the cause: ${name}`, async () => {
      await assert.rejects(checkAs(change), {
        name: 'InputError',
        message: /^Cannot read the Cucumber Messages in messages\.ndjson: /,
      })
      await assert.rejects(checkAs(change), { message: cause })
    })

  test('must exist', async () => {
    await assert.rejects(checkWith(project(shop(['Given a cart']))), /"messages\.ndjson" matches no file/)
  })
})
