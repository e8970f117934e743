import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { java, ruby } from '../support/families.js'
import { CUCUMBER_PACKAGE, cucumber, defines, feature, glue } from '../support/fixtures.js'
import { repository } from '../support/git.js'
import { brief, checked, findingsOf, project, write } from '../support/project.js'
import { check, explain, fix } from '../support/source.js'

const CONFIG = { 'cucumber.json': { default: { import: ['features/steps.js'] } } }
const LIBRARY = "import 'shared-steps'"
const numbered = (count, text) => Array.from({ length: count }, (_, index) => text(index))

/** A suite with some steps that its glue binds, and some that only `elsewhere.js` has a pattern for. */
function partlyBound(bound, others, define) {
  const steps = [
    ...numbered(bound, () => 'Given a cart'),
    ...numbered(others, (index) => `Given shelf ${index} is full`),
  ]
  return { ...cucumber(steps, ...defines('a cart')), ...CONFIG, 'steps/elsewhere.js': define('shelf {int} is full') }
}
const nearby = (pattern) => glue(...defines(pattern))
const unexplained = (pattern) => `teach('${pattern}', () => {})\n`

function compared(base, change) {
  return check({ cwd: write(repository(base), change), base: 'main' })
}

describe('a nearby definition', () => {
  const files = partlyBound(1, 1, nearby)

  test('is an error that names the file, the reason and the setting', async () => {
    const { findings } = await checked(files)
    assert.deepEqual(brief({ findings }), ['undefined-step features/cart.feature:4'])
    assert.match(
      findings[0].message,
      /It is defined in steps\/elsewhere\.js, which is not loaded because cucumber\.json/,
    )
    assert.deepEqual(
      findings[0].related.map(({ file }) => file),
      ['steps/elsewhere.js', 'cucumber.json'],
    )
  })

  test('is not one whose pattern the runner would refuse', async () => {
    const { findings } = await checked({ ...files, 'steps/elsewhere.js': nearby('shelf (a/b) is empty') })
    assert.deepEqual(brief({ findings }), ['undefined-step features/cart.feature:4'])
    assert.doesNotMatch(findings[0].message, /not loaded/)
  })

  test('gets no stub', async () => {
    const { report, files: written } = await fix({ cwd: project(files), dryRun: true })
    assert.deepEqual([report.findings[0].snippet, written], [undefined, []])
  })

  test('is an error beside an unread library, unless another suite has it', async () => {
    const withLibrary = { ...files, 'features/steps.js': glue(LIBRARY, ...defines('a cart')) }
    assert.deepEqual(await findingsOf(withLibrary), ['undefined-step features/cart.feature:4'])

    const other = {
      'steps/package.json': CUCUMBER_PACKAGE['package.json'],
      'steps/cucumber.json': { default: { import: ['elsewhere.js'] } },
      'steps/features/shelf.feature': feature(['Given shelf 1 is full'], 'Shelf'),
    }
    assert.deepEqual(await findingsOf({ ...withLibrary, ...other }), ['unverified-step features/cart.feature:4'])
    assert.deepEqual(await findingsOf({ ...files, ...other }), ['undefined-step features/cart.feature:4'])
  })

  test('proves nothing if its whole pattern is computed', async () => {
    const computed = { ...files, 'steps/elsewhere.js': glue('// shelf is full', 'Given(process.env.STEP, () => {})') }
    const [finding] = (await checked(computed)).findings
    assert.doesNotMatch(finding.message, /elsewhere/)
  })
})

describe('an unexplained literal', () => {
  test('makes its step unverified, and no other', async () => {
    const files = partlyBound(1, 1, unexplained)
    files['features/cart.feature'] += '    Given a basket\n'
    const { findings } = await checked(files)
    assert.deepEqual(brief({ findings }), [
      'unverified-step features/cart.feature:4',
      'undefined-step features/cart.feature:5',
    ])
    assert.deepEqual(findings[0].related, [{ file: 'steps/elsewhere.js', line: 1, message: 'This may define it' }])
  })

  test('in a language that the runner cannot load excuses nothing', async () => {
    const files = { ...partlyBound(1, 1, () => ''), 'tool/steps.py': "@teach('shelf {n} is full')\ndef full(): pass\n" }
    assert.deepEqual(await findingsOf(files), ['undefined-step features/cart.feature:4'])
  })
})

describe('a suite is taken as misread above 20 steps and a tenth', () => {
  const cases = [
    [1, 20, false],
    [1, 21, true],
    [189, 21, false],
    [188, 21, true],
  ]
  for (const [bound, others, isMisread] of cases) {
    test(`${others} of ${bound + others} steps`, async () => {
      for (const define of [nearby, unexplained]) {
        const { findings, conclusion, summary } = await checked(partlyBound(bound, others, define))
        assert.equal(findings.length, isMisread ? 1 : others)
        if (isMisread)
          assert.deepEqual([findings[0].rule, conclusion, summary.unverified], ['misread-suite', 'neutral', others])
      }
    })
  }

  test('and the config that the warning names settles it', async () => {
    const files = partlyBound(1, 30, nearby)
    const { conclusion, findings } = await checked(files, { tests: ['features/steps.js', 'steps/elsewhere.js'] })
    assert.deepEqual([conclusion, findings], ['success', []])
  })

  test('and `explain` says so too', async () => {
    const { steps } = await explain({
      cwd: project(partlyBound(1, 30, nearby)),
      file: 'features/cart.feature',
      line: 4,
    })
    assert.equal(steps[0].verdict, 'unverified')
    assert.match(steps[0].messages.join(), /Set tests\.pattern/)
  })
})

describe('the base', () => {
  const base = cucumber(['Given a cart', 'When I log in as "ann"'], LIBRARY, ...defines('a cart'))
  const withoutDefinition = { 'features/steps.js': glue(LIBRARY) }

  test('makes an error of a step whose definition was removed, whatever is unread', async () => {
    const { findings, conclusion, summary } = await compared(base, withoutDefinition)
    const errors = findings.filter(({ severity }) => severity === 'error')
    assert.deepEqual(brief({ findings: errors }), ['undefined-step features/cart.feature:3'])
    assert.match(errors[0].message, /Before this change, "a cart" in features\/steps\.js did\./)
    assert.deepEqual([conclusion, summary.errors, summary.unverified], ['failure', 1, 1])
  })

  test('makes an error of a step whose file was deleted, although what names that file then looks like a library', async () => {
    const required = {
      ...ruby(['Given a cart'], "require 'shop/steps'"),
      'lib/shop/steps.rb': "Given('a cart') { }\n",
    }
    const scanned = {
      ...java(['Given a cart']),
      'src/test/java/com/vendor/http/Cart.java':
        'package com.vendor.http;\nimport io.cucumber.java.en.Given;\npublic class Cart { @Given("a cart") public void a() {} }',
      'src/test/resources/cucumber.properties': 'cucumber.glue=shop,com.vendor.http\n',
    }

    for (const [files, file] of [
      [required, 'lib/shop/steps.rb'],
      [scanned, 'src/test/java/com/vendor/http/Cart.java'],
    ]) {
      const { [file]: _, ...without } = files
      assert.equal((await checked(without)).summary.errors, 0)
      assert.equal((await compared(files, { [file]: null })).summary.errors, 1)
    }
  })

  test('proves nothing where the dependencies have changed', async () => {
    const manifest = { devDependencies: { '@cucumber/cucumber': '*', 'shared-steps': '2' } }
    assert.equal((await compared(base, { ...withoutDefinition, 'package.json': manifest })).summary.errors, 0)
    assert.equal((await compared(base, { ...withoutDefinition, 'package-lock.json': '{}' })).summary.errors, 0)
  })

  test('proves nothing where the change brings in a library, or a call that is not understood', async () => {
    const plain = cucumber(['Given a cart'], ...defines('a cart'))
    assert.equal((await compared(plain, withoutDefinition)).summary.errors, 0)
    assert.equal((await compared(plain, { 'features/steps.js': glue(unexplained('a cart')) })).summary.errors, 0)
  })

  test('makes errors of many steps whose file was unloaded', async () => {
    const unloaded = partlyBound(1, 30, nearby)
    const loaded = { ...unloaded, 'cucumber.json': { default: { import: ['features/steps.js', 'steps/*.js'] } } }
    const { conclusion, summary } = await compared(loaded, CONFIG)
    assert.deepEqual([conclusion, summary.errors], ['failure', 30])
  })
})

describe('findings have one cause', () => {
  const causesOf = async (files) => {
    const causes = (await checked(files)).findings.map(({ cause }) => cause)
    return causes.map((cause) => causes.indexOf(cause))
  }

  test('where one definition would serve their steps', async () => {
    assert.deepEqual(await causesOf(cucumber(['Given 2 cups', 'Given a plate', 'Given 3 cups'])), [0, 1, 0])
  })

  test('where one library may define them', async () => {
    const steps = ['Given a cart', 'Given a cup', 'Given a plate']
    assert.deepEqual(await causesOf(cucumber(steps, LIBRARY, ...defines('a cart'))), [0, 0])
  })

  test('where one file is not loaded', async () => {
    const files = {
      ...cucumber(['Given a cup', 'Given a plate']),
      ...CONFIG,
      'steps/a.js': glue(...defines('a cup', 'a plate')),
    }
    assert.deepEqual(await causesOf(files), [0, 0])
  })

  test('but not where they are only of one rule', async () => {
    assert.deepEqual(await causesOf(cucumber(['Given a cart'], ...defines('a cart', 'a cup', 'a plate'))), [0, 1])
  })
})

describe('a weak sign of a library counts only once most steps have no match', () => {
  const THINGS = ['cup', 'mug', 'jug', 'pot', 'pan', 'lid']
  const stepsWith = (bound) => [
    ...numbered(bound, () => 'Given a cart'),
    ...THINGS.map((thing) => `Given one ${thing}`),
  ]
  const countsOf = ({ summary }) => [summary.errors, summary.unverified]

  const pomWith = (artifact) =>
    `<project><dependencies><dependency><groupId>${artifact}</groupId><artifactId>kit</artifactId></dependency></dependencies></project>`
  const PROJECTS = {
    'cucumber-js': (steps, isDeclared) => ({
      ...cucumber(steps, ...defines('a cart')),
      'package.json': { devDependencies: { [isDeclared ? '@cucumber/cucumber' : 'shop-kit']: '*' } },
    }),
    'cucumber-ruby': (steps, isDeclared) => ({
      ...ruby(steps, "Given('a cart') { }"),
      Gemfile: `gem '${isDeclared ? 'cucumber' : 'shop-kit'}'\n`,
    }),
    'cucumber-jvm': (steps, isDeclared) => ({
      ...java(steps, '@Given("a cart") public void cart() {}'),
      'pom.xml': pomWith(isDeclared ? 'io.cucumber' : 'com.vendor'),
      'src/test/resources/cucumber.properties': 'cucumber.glue=shop,player\n',
    }),
  }

  for (const [name, build] of Object.entries(PROJECTS)) {
    test(name, async () => {
      const doubted = await checked(build(stepsWith(5), false))
      assert.deepEqual(countsOf(doubted), [0, 6])
      assert.ok(doubted.suites[0].blindSpot)

      assert.deepEqual(countsOf(await checked(build(stepsWith(6), false))), [6, 0])
      assert.deepEqual(countsOf(await checked(build(stepsWith(5), true))), [6, 0])
    })
  }

  test('and does not excuse a deleted step file', async () => {
    const base = {
      ...PROJECTS['cucumber-js'](stepsWith(1), false),
      'features/more.js': glue(...defines(...THINGS.map((thing) => `one ${thing}`))),
    }
    assert.deepEqual(countsOf(await compared(base, { 'features/more.js': null })), [6, 0])
  })
})
