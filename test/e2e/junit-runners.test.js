import assert from 'node:assert/strict'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { brief, cli, node, ROOT, read, runnable, tool } from '../support/project.js'
import { SHOP_FEATURE, SHOP_PROJECTS } from '../support/shop.js'
import { casesIn } from '../support/xml.js'

function example(name) {
  const cwd = runnable({ 'package.json': { type: 'module' } })
  cpSync(join(ROOT, 'examples', name), cwd, { recursive: true })
  return cwd
}

async function enriched(cwd) {
  const { code, stdout } = await cli(cwd, 'enrich', '--junit', '*.xml')
  assert.equal(code, 0)
  assert.match(stdout, /^junit.xml: enriched (\d+) of \1 test cases\n$/)
  return casesIn(read(cwd, 'junit.xml')).map(({ properties }) => properties)
}

for (const reporter of [
  ['mocha-junit-reporter', 'mochaFile=junit.xml'],
  ['mocha-junit-reporter', 'mochaFile=junit.xml,jenkinsMode=true'],
  ['xunit', 'output=junit.xml'],
]) {
  test(`mocha's report from ${reporter.join(' ')} gains feature, scenario, tags, file and line`, async () => {
    const cwd = example('mocha')
    assert.equal(
      (await tool(cwd, 'mocha/bin/mocha.js', '--reporter', reporter[0], '--reporter-options', reporter[1])).code,
      0,
    )
    const common = { feature: 'Paying for an order', feature_file: 'features/payment.feature' }
    assert.deepEqual(await enriched(cwd), [
      { ...common, scenario: 'A valid card', tags: '@checkout,@card', feature_line: '6' },
      { ...common, scenario: 'An expired card', tags: '@checkout', feature_line: '12' },
    ])
  })
}

test("cucumber-js's report gains the rule and the row too", async () => {
  const cwd = example('cucumber-js')
  assert.equal((await tool(cwd, '@cucumber/cucumber/bin/cucumber.js', '--format', 'junit:junit.xml')).code, 0)
  const common = { feature: 'Shopping cart', tags: '@cart', feature_file: 'features/cart.feature' }
  const outline = { ...common, rule: 'Large orders get a discount', 'example.total': '90' }
  assert.deepEqual(await enriched(cwd), [
    { ...common, scenario: 'Adding a product', feature_line: '7' },
    { ...outline, scenario: 'Buying 9 cups', feature_line: '19', 'example.count': '9' },
    { ...outline, scenario: 'Buying 10 cups', feature_line: '20', 'example.count': '10' },
  ])
})

const LINKED = {
  'jest-cucumber': {
    ...SHOP_PROJECTS.jest,
    // It runs outlines last.
    lines: [6, 19, 15, 16],
    source: `const { autoBindSteps, loadFeatures } = require('jest-cucumber')
      autoBindSteps(loadFeatures('features/*.feature'), [({ given }) => given(/^.*$/, () => {})])`,
  },
  'vitest-cucumber': {
    ...SHOP_PROJECTS.vitest,
    file: 'shop.test.js',
    lines: [6, 6, 6, 15, 16, 19],
    source: `import { describeFeature, loadFeature } from '@amiceli/vitest-cucumber'
      describeFeature(await loadFeature('features/shop.feature'), ({ Scenario, ScenarioOutline, Rule }) => {
        Scenario('Paying', ({ Given, When, Then }) => {
          Given('a cart', () => {}); When('I pay', () => {}); Then('I get a receipt', () => {})
        })
        ScenarioOutline('Buying <n> cups', ({ When }) => When('I buy <n> cups', () => {}))
        Rule('Refunds', ({ RuleScenario }) => RuleScenario('Returning', ({ When }) => When('I return a cup', () => {})))
      })`,
  },
}

for (const [name, { files, file, source, run, report, lines }] of Object.entries({ ...SHOP_PROJECTS, ...LINKED })) {
  if (!run) continue
  test(`every case of a real ${name} run lands on its scenario or row`, async () => {
    const cwd = runnable({ ...files, 'features/shop.feature': SHOP_FEATURE, [file]: source })
    const ran = await (run[0] === '--test' ? node([...run, ...report], { cwd }) : tool(cwd, ...run, ...report))
    assert.equal(ran.code, 0, ran.stdout + ran.stderr)
    assert.deepEqual(
      (await enriched(cwd)).map(({ feature_line }) => Number(feature_line)),
      lines ?? [6, 15, 16, 19],
    )
    const checked = JSON.parse((await cli(cwd, 'check', '--junit', 'junit.xml', '--format', 'json')).stdout)
    assert.deepEqual([brief(checked), checked.results.total.passed], [[], 3])
  })
}

test('a step that fails in a real cucumber-js run is reported on that step, with its row', async () => {
  const cwd = runnable({
    'package.json': { type: 'module' },
    'features/shop.feature': SHOP_FEATURE,
    'features/steps.js': `import { Given } from '@cucumber/cucumber'
      Given(/^(.*)$/, (text) => { if (text === 'I buy 2 cups') throw new Error('Out of \\x1b[31mstock') })`,
  })
  assert.equal((await tool(cwd, '@cucumber/cucumber/bin/cucumber.js', '--format', 'junit:junit.xml')).code, 1)
  const before = read(cwd, 'junit.xml')
  const { code, stdout } = await cli(cwd, 'check', '--junit', 'junit.xml', '--format', 'json')
  const { findings } = JSON.parse(stdout)
  assert.deepEqual(
    [code, brief({ findings }), findings[0].related[0].line],
    [1, ['scenario-failed features/shop.feature:12'], 16],
  )
  assert.match(findings[0].message, /^"Buying 2 cups" with \| 2 \| failed in junit.xml: .*Out of .*stock/)
  assert.equal(read(cwd, 'junit.xml'), before)
})
