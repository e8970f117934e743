import assert from 'node:assert/strict'
import { test } from 'node:test'
import { feature, MOCHA_CONFIG, mirror, mocha } from '../support/fixtures.js'
import { brief, checked, findingsOf } from '../support/project.js'

const PAY = ['When I pay']
const withSpecs = (files, specs) => checked(files, { config: { ...MOCHA_CONFIG, specs } })

const BY_PATH = {
  'features/shop/cart.feature': feature(PAY),
  'features/shop/till.feature': feature(PAY, 'Till'),
  'test/shop/cart.js': mirror(PAY, 'Basket'),
  'test/stock.js': mirror(PAY, 'Stock'),
}

for (const matching of ['path', { method: 'path' }, { type: 'path' }]) {
  test(`matching: ${JSON.stringify(matching)} pairs by path, and names the absent files`, async () => {
    const report = await withSpecs(BY_PATH, { matching })
    assert.deepEqual(brief(report), [
      'missing-test features/shop/till.feature:1',
      'title-mismatch test/shop/cart.js:1',
      'missing-feature test/stock.js:1',
    ])
    assert.match(report.findings[0].message, /It belongs in test\/shop\/till.js\.$/)
    assert.match(report.findings[2].message, /It belongs in features\/stock.feature\.$/)
  })
}

test('path matching compares only what the wildcards matched', async () => {
  const files = { 'apps/a/specs/x/cart.feature': feature(PAY), 'apps/a/test/x/test-cart.spec.ts': mirror(PAY) }
  const config = {
    features: 'apps/*/specs/**/*.feature',
    tests: 'apps/*/test/**/test-*.spec.{js,ts}',
    specs: { matching: 'path' },
  }
  assert.deepEqual(await findingsOf(files, { config }), [])
})

for (const matching of [
  { method: 'tag', pattern: '^(?:spec|test)-(\\d+)$' },
  { type: 'tag', pattern: /^(?:spec|test)-(\d+)$/g },
]) {
  test(`tag matching by ${Object.keys(matching)[0]} uses the capture group, and reports what has no tag`, async () => {
    const files = {
      'features/a.feature': `@spec-1\n${feature(PAY)}`,
      'features/b.feature': feature(PAY, 'Till'),
      'test/a.js': `// ### @test-1\n${mirror(PAY)}`,
      'test/b.js': mirror(PAY, 'Till'),
    }
    const report = await withSpecs(files, { matching })
    assert.deepEqual(brief(report), [
      'missing-test features/b.feature:1',
      'tags-mismatch test/a.js:2',
      'missing-feature test/b.js:1',
    ])
    assert.match(report.findings[0].message, /no tag that matches/)
  })
}

test('two specs of one title are a duplicate, reported once', async () => {
  const files = {
    'features/a.feature': feature(PAY),
    'features/b.feature': feature(PAY),
    'test/a.js': mirror(PAY),
    'test/b.js': mirror(PAY),
  }
  assert.deepEqual(brief(await withSpecs(files, { matching: 'path' })), ['duplicate-title features/b.feature:1'])
})

test("a function gets featureful's item, path and options; null leaves an item out", async () => {
  const seen = []
  const method = (item, path, options) => {
    const [scenario] = item.getScenarios()
    seen.push([
      item.getTitle(),
      item.getLocation().col,
      scenario.getSteps()[0].getTitle(),
      path.id,
      path.directory,
      path.name,
      path.fullpath === item.getLocation().filename,
      options.tests.framework,
    ])
    return path.name === 'cart' ? 1 : null
  }
  for (const matching of [method, { method }])
    assert.deepEqual(brief(await withSpecs(BY_PATH, { matching })), ['title-mismatch test/shop/cart.js:1'])
  assert.deepEqual(seen[0], ['Cart', 0, 'When I pay', 'shop/cart', 'shop', 'cart', true, 'mocha'])
  assert.deepEqual(seen[3], ['Stock', 0, 'When I pay', 'stock', '', 'stock', true, 'mocha'])
})

test('a function that throws or returns nothing is an error that names the file', async () => {
  const fail = () => {
    throw new Error('boom')
  }
  await assert.rejects(
    withSpecs(BY_PATH, { matching: fail }),
    /"specs.matching" failed on features\/shop\/cart.feature:1: boom/,
  )
  await assert.rejects(
    withSpecs(BY_PATH, { ignores: fail }),
    /"specs.ignores" failed on features\/shop\/cart.feature:1: boom/,
  )
  await assert.rejects(
    withSpecs(BY_PATH, { matching: () => {} }),
    /returned undefined for features\/shop\/cart.feature:1/,
  )
})

const isWip = (item) => item.getTags().includes('wip')

for (const [index, ignores] of [
  { method: 'tag', pattern: '^wip$' },
  { type: 'tag', pattern: /^wip$/ },
  isWip,
  { method: isWip },
].entries()) {
  test(`ignoring applies to features, tests and scenarios (spelling ${index + 1})`, async () => {
    const report = await withSpecs(
      {
        'features/a.feature': `${feature(PAY)}  @wip\n  Scenario: Later\n    When I fly\n`,
        'features/b.feature': `@wip\n${feature(PAY, 'Till')}`,
        'test/a.js': `${mirror(PAY).replace(/\}\)\n$/, "  // ### @wip\n  it('Draft', () => {})\n})")}\n// ### @wip\n${mirror(PAY, 'Stock')}`,
      },
      { ignores },
    )
    assert.deepEqual(
      [report.findings, report.summary.scenarios, report.notes],
      [[], 1, ['mocha: 2 scenarios left out by specs.ignores.']],
    )
  })
}

test('ignoring only one side is reported, with the cause; a tag filter excuses both', async () => {
  const files = {
    ...mocha(`@wip\n${feature(PAY)}`, mirror(PAY)),
    'features/b.feature': feature(PAY, 'Till', 'Other'),
    'test/b.js': mirror(PAY, 'Till', 'Other'),
  }
  const { findings } = await withSpecs(files, { ignores: isWip })
  assert.deepEqual(
    findings.map(({ message }) => message),
    ['The test "Cart" has no feature. A feature of that title is left out by specs.ignores: ignore both, or neither.'],
  )
  assert.deepEqual(await findingsOf(files, { tags: 'not @wip' }), [])
})

const SPLIT = {
  ...mocha(feature(PAY), mirror(PAY)),
  'features/b.feature': feature(['When I go'], 'Cart', 'Leaving'),
  'test/b.js': mirror(['When I go'], 'Cart', 'Leaving'),
}

test('a spec may be split on either side, and a part that differs is one finding', async () => {
  assert.deepEqual(await findingsOf(SPLIT), [])
  const edited = (file, from, to) => findingsOf({ ...SPLIT, [file]: SPLIT[file].replace(from, to) })
  assert.deepEqual(await edited('features/b.feature', /^/, '@new\n'), ['tags-mismatch features/b.feature:2'])
  assert.deepEqual(await edited('features/b.feature', '\n', '\n  Words.\n'), [
    'description-mismatch features/b.feature:1',
  ])
  assert.deepEqual(await edited('features/b.feature', 'Cart', 'Cort'), ['title-mismatch features/b.feature:1'])
  assert.deepEqual(await edited('test/b.js', 'Cart', 'Cort'), ['title-mismatch test/b.js:1'])
})

test('several features in a file keep their lines, and a doc string is not one of them', async () => {
  const text = `${feature(PAY)}      """\n      Feature: Inside\n      """\n\n@till\n${feature(['When I ring'], 'Till', 'Ringing')}`
  assert.deepEqual(await findingsOf(mocha(text, `${mirror(PAY)}// ### @till\n${mirror([], 'Till', 'Ringing')}`)), [
    'missing-step features/a.feature:11',
  ])
})

test('tests.prefix', async () => {
  const config = { tests: { ...MOCHA_CONFIG.tests, prefix: '>>' } }
  assert.deepEqual(
    await findingsOf(
      mocha(feature(PAY), mirror(PAY).replace('###', '>>').replace('work()', '// ### a heading\nwork()'), config),
    ),
    [],
  )
})

test('scenarios of one title under two Rules go to their own groups', async () => {
  const rule = (name) => `  Rule: ${name}\n    Scenario: Buying\n      When I pay by ${name}\n`
  const group = (name, step = name) => mirror([`When I pay by ${step}`], name)
  const text = `Feature: Cart\n${rule('card')}${rule('cash')}`
  assert.deepEqual(await findingsOf(mocha(text, `describe('Cart', () => {\n${group('cash')}${group('card')}})`)), [])
  assert.deepEqual(
    await findingsOf(mocha(text, `describe('Cart', () => {\n${group('cashh', 'cash')}${group('card')}})`)),
    ['title-mismatch test/a.js:2'],
  )
})
