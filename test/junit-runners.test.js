import assert from 'node:assert/strict'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { cli, ROOT, read, runnable, tool } from './support/project.js'
import { casesIn } from './support/xml.js'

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
