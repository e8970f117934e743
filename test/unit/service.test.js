import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { seededRandom } from '../../scripts/random.js'
import { cucumber, defines, feature, filesOf, glue } from '../support/fixtures.js'
import { brief, contentsOf, project, write } from '../support/project.js'
import { check, importSource } from '../support/source.js'

const { Service, withService } = await importSource('service/index.ts')

const SHOP = {
  ...cucumber(['Given a cart'], ...defines('a cart', 'I pay')),
  'features/pay.feature': feature(['When I pay'], 'Pay'),
}

/** Gives what a check has worked out for the first suite. */
async function partsOf(service) {
  const [result] = (await service.check()).results
  const scenarios = [...result.scenarios.values()]
  return {
    features: result.features,
    definitions: [...result.definitions.keys()],
    bindings: scenarios.map(({ definitions }) => definitions),
    tests: scenarios.map(({ tests }) => tests[0]?.testCase),
  }
}

const identical = (before, after) => before.map((item, index) => item === after[index])

test('unsaved text is checked in place of the file, until it is dropped', async () => {
  const cwd = project(SHOP)
  const saved = contentsOf(cwd)
  await withService({ cwd }, async (service) => {
    assert.deepEqual(await service.findings(), [])

    service.update('features/pay.feature', feature(['When I leave'], 'Pay'))
    assert.deepEqual(brief({ findings: await service.findings('features/pay.feature') }), [
      'undefined-step features/pay.feature:3',
    ])
    assert.deepEqual(brief({ findings: await service.findings('features/steps.js') }), [
      'unused-definition features/steps.js:3',
    ])

    service.update('features/pay.feature')
    assert.deepEqual(await service.findings(), [])
  })
  assert.deepEqual(contentsOf(cwd), saved)
})

test('a config that appears, changes or breaks is followed', async () => {
  await withService({ cwd: project({ ...SHOP, 'features/pay.feature': null }) }, async (service) => {
    const severities = async () => (await service.findings()).map(({ severity }) => severity)
    assert.deepEqual(await severities(), ['warning'])

    service.update('spec-sync.config.yaml', 'rules: { unused-definition: error }')
    assert.deepEqual(await severities(), ['error'])
    service.update('spec-sync.config.yaml', 'rules: [')
    await assert.rejects(severities, { name: 'InputError', message: /spec-sync\.config\.yaml/ })
    service.update('spec-sync.config.yaml', null)
    assert.deepEqual(await severities(), ['warning'])
  })
})

describe('what an update does not touch is kept', () => {
  test('an edit to a feature keeps the glue, and the other feature with its bindings', () =>
    withService({ cwd: project(SHOP) }, async (service) => {
      const before = await partsOf(service)
      service.update('features/pay.feature', feature(['When I pay', 'And I pay'], 'Pay'))
      const after = await partsOf(service)

      assert.deepEqual(identical(before.definitions, after.definitions), [true, true])
      assert.deepEqual(identical(before.features, after.features), [true, false])
      assert.deepEqual(identical(before.bindings, after.bindings), [true, false])
    }))

  test('an edit to a step file keeps the features, and parses no other source again', async () => {
    const stages = []
    const cwd = project({ ...SHOP, 'features/more.js': glue() })
    await withService({ cwd, progress: (stage) => stages.push(stage) }, async (service) => {
      await service.check()
      stages.length = 0
      service.update('features/steps.js', glue(...defines('a cart')))

      assert.deepEqual(brief({ findings: await service.findings() }), ['undefined-step features/pay.feature:3'])
      assert.deepEqual(stages, ['Reading files', 'Parsing source files', 'Matching features'])
    })
  })

  test('an edit to a mirror test keeps the other tests', () => {
    const starter = filesOf('mocha/starter')
    const other = Object.entries(starter)
      .filter(([file]) => file !== 'package.json')
      .map(([file, text]) => [file.replace('cart', 'till'), String(text).replace('Cart', 'Till')])
    return withService({ cwd: project({ ...starter, ...Object.fromEntries(other) }) }, async (service) => {
      const before = await partsOf(service)
      service.update('test/till.js', `\n${service.workspace.textOf('test/till.js')}`)
      assert.deepEqual(identical(before.tests, (await partsOf(service)).tests), [true, false])
    })
  })

  test('glue that reads a feature is read again when that feature changes', () => {
    const code =
      "Given(readFileSync('features/pay.feature', 'utf8').includes('leave') ? 'I leave' : 'I pay', function () {})"
    const steps = glue("import { readFileSync } from 'node:fs'", ...defines('a cart'), code)
    return withService({ cwd: project({ ...SHOP, 'features/steps.js': steps }) }, async (service) => {
      assert.deepEqual(await service.findings(), [])
      service.update('features/pay.feature', feature(['When I leave'], 'Pay'))
      assert.deepEqual(await service.findings(), [])
    })
  })
})

describe('after any edits, creations and deletions, the report is that of a fresh check', () => {
  const EDITS_PER_PROJECT = 25
  const CHANGES = [
    (text) => text.replace('a cart', 'a basket'),
    (text) => text.replace('a basket', 'a cart'),
    (text) => text.replace('Buying', 'Paying'),
    (text) => `\n${text}`,
    (text) => text.replace('  Scenario', '  @wip\n  Scenario'),
    (text) => text.slice(0, -4),
  ]
  const outcomeOf = (promise) =>
    promise.then(
      (report) => ({ ...report, findings: report.findings.map(({ edits, ...finding }) => finding) }),
      ({ name, message }) => ({ name, message }),
    )

  for (const name of [
    'cucumber-js',
    'mocha',
    'jest-cucumber',
    'cypress',
    'behave',
    'cucumber-jvm',
    'cucumber-ruby',
    'reqnroll',
    'godog',
  ]) {
    test(name, async () => {
      const random = seededRandom(name.length)
      const pick = (items) => items[Math.floor(random() * items.length)]
      const starter = Object.fromEntries(
        Object.entries(filesOf(`${name}/starter`)).map(([file, text]) => [file, String(text)]),
      )
      const originals = {
        ...starter,
        ...Object.fromEntries(Object.entries(starter).map(([file, text]) => [file.replace(/cart/i, '$&2'), text])),
      }
      const files = { ...starter }
      const cwd = project(files)

      const service = await Service.open({ cwd })
      const seen = new Set()
      for (let edit = 0; edit < EDITS_PER_PROJECT; edit++) {
        const file = pick(Object.keys(originals))
        const roll = random()
        if (!files[file] || roll < 0.2) files[file] = originals[file]
        else files[file] = roll < 0.3 ? null : pick(CHANGES)(files[file])

        write(cwd, { [file]: files[file] === null ? null : Buffer.from(files[file]) })
        service.update(file, random() < 0.5 ? files[file] : undefined)
        const kept = await outcomeOf(service.check().then(({ report }) => report))
        assert.deepEqual(kept, await outcomeOf(check({ cwd })), `edit ${edit}, of ${file}`)
        seen.add(JSON.stringify(kept))
      }
      service.close()
      assert.ok(seen.size > 3)
    })
  }
})
