import assert from 'node:assert/strict'
import { test } from 'node:test'
import { FAILURE, SHOP, shopReport, suite, testcase } from '../support/junit.js'
import { brief, checked } from '../support/project.js'
import { SHOP_FEATURE, SHOP_PROJECTS } from '../support/shop.js'

const withReports = (reports, files = SHOP) => checked({ ...files, ...reports }, { junit: '*.xml' })
const at = (rule, ...lines) => lines.map((line) => `scenario-${rule} features/shop.feature:${line}`)
const only = (body, attributes) => suite([testcase('Paying', body)], attributes)
const REST = shopReport(null)

const CASES = {
  'all passed': [{ 'a.xml': shopReport() }, []],
  'a failure, and an error in a row': [{ 'a.xml': shopReport(FAILURE, '', '<error/>') }, at('failed', 6, 16)],
  'a skipped scenario, and an absent row': [{ 'a.xml': shopReport('<skipped/>', null) }, at('not-run', 6, 15)],
  'an absent outline is one finding': [{ 'a.xml': shopReport('', null, null) }, at('not-run', 11)],
  'shards are one result': [{ 'a.xml': only(''), 'b.xml': REST }, []],
  'skipped in one shard and run in another': [{ 'a.xml': shopReport('<skipped/>'), 'b.xml': only('') }, []],
  'a failure on every rerun': [{ 'a.xml': shopReport(`${FAILURE}<rerunFailure/>`) }, at('failed', 6)],
  'a failure after a pass': [
    { 'a.xml': suite([testcase('Paying'), testcase('Paying', FAILURE)]), 'b.xml': REST },
    at('failed', 6),
  ],
  'a failure in a later report': [
    {
      'a.xml': only(FAILURE, 'timestamp="2026-01-02T00:00:00"'),
      'b.xml': only('', 'timestamp="2026-01-01T00:00:00"'),
      'c.xml': REST,
    },
    at('failed', 6),
  ],
  'a status without an element': [
    { 'a.xml': suite([testcase('Paying', '', 'classname="Shop" status="untested"')]), 'b.xml': REST },
    at('not-run', 6),
  ],
  "godog's step text": [{ 'a.xml': shopReport('<failure message="Step I pay: no money"/>') }, at('failed', 8)],
  "Behat's step text": [{ 'a.xml': shopReport('<failure message="When I pay: no money"/>') }, at('failed', 8)],
  "behave's location": [
    { 'a.xml': shopReport('<failure>Location: features/shop.feature:9</failure>') },
    at('failed', 9),
  ],
  'a line of another file': [
    { 'a.xml': shopReport('<failure>features/workshop.feature:9</failure>') },
    at('failed', 6),
  ],
}

for (const [title, [reports, expected]] of Object.entries(CASES)) {
  test(title, async () => {
    const report = await withReports(reports)
    assert.deepEqual(brief(report), expected)
    assert.equal(report.conclusion, expected.some((each) => each.startsWith('scenario-failed')) ? 'failure' : 'success')
  })
}

for (const [title, reports] of Object.entries({
  Surefire: { 'a.xml': shopReport('<flakyFailure message="once"/>') },
  'a repeated case': { 'a.xml': suite([testcase('Paying', FAILURE), testcase('Paying')]), 'b.xml': REST },
  'a second report': { 'a.xml': only(''), 'b.xml': shopReport(FAILURE) },
})) {
  test(`a pass on retry is flaky: ${title}`, async () => {
    const { findings, notes, results } = await withReports(reports)
    assert.deepEqual([findings, notes], [[], ['1 flaky scenario passed on retry: "Paying".']])
    assert.deepEqual(results.total, { specified: 3, implemented: 3, passed: 3, flaky: 1, failed: 0, notRun: 0 })
  })
}

test('a pass in another Playwright project is no retry', async () => {
  const { file, source } = SHOP_PROJECTS.playwright
  const run = (body, name) => suite([testcase('Shop › Paying', body)], `hostname="${name}"`)
  const report = await withReports(
    { 'a.xml': `<testsuites>${run(FAILURE, 'firefox')}${run('', 'chromium')}</testsuites>` },
    { 'features/shop.feature': SHOP_FEATURE, [file]: source },
  )
  assert.deepEqual(brief(report), [...at('failed', 6), ...at('not-run', 11, 19)])
  assert.equal(report.findings[0].related[0].file, file)
})

test('a scenario that the default tags leave out need not run, but must not fail', async () => {
  const files = { ...SHOP, 'cucumber.json': { default: { tags: 'not @card' } } }
  assert.deepEqual(brief(await withReports({ 'a.xml': REST }, files)), [])
  assert.deepEqual(brief(await withReports({ 'a.xml': shopReport(FAILURE) }, files)), at('failed', 6))
})

test('a failed case that no scenario owns is named, and its candidates are not called absent', async () => {
  const files = { ...SHOP, 'features/twin.feature': 'Feature: Shop\n  Scenario: Paying\n    Given a\n' }
  const { findings, notes } = await withReports({ 'a.xml': shopReport(FAILURE) }, files)
  assert.deepEqual(
    findings.filter(({ rule }) => rule.startsWith('scenario-')),
    [],
  )
  assert.equal(notes.at(-1), '1 failed test case could not be put on a scenario: "Paying".')
})
