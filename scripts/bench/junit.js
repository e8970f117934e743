// Times the enrichment of a report of 50,000 cases against parsing it alone. Usage: node scripts/bench/junit.js
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { XMLParser } from 'fast-xml-parser'
import { check, enrich } from '../../dist/index.js'

const [FEATURES, SCENARIOS, ROWS, ROUNDS] = [100, 10, 50, 7]
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1)).join('')
const cwd = mkdtempSync(join(tmpdir(), 'spec-sync-bench-'))
mkdirSync(join(cwd, 'features'))
writeFileSync(join(cwd, 'features/steps.js'), "require('@cucumber/cucumber').Given('{int} cups', (count) => {})")

const cases = times(FEATURES, (feature) => {
  const outline = (scenario) =>
    `  Scenario Outline: Order ${scenario}\n    Given <n> cups\n    Examples:\n      | n |\n${times(ROWS, (row) => `      | ${row} |\n`)}`
  writeFileSync(
    join(cwd, `features/${feature}.feature`),
    `@shop\nFeature: Shop ${feature}\n${times(SCENARIOS, outline)}`,
  )
  const testcase = (scenario, row) =>
    `<testcase classname="Shop ${feature}" name="Order ${scenario} - #1.${row}" time="0.01">\n<system-out><![CDATA[\n${`Given ${row} cups`.padEnd(76, '.')}passed\n]]></system-out>\n</testcase>\n`
  return times(SCENARIOS, (scenario) => times(ROWS, (row) => testcase(scenario, row)))
})
writeFileSync(join(cwd, 'junit.xml'), `<testsuite name="Cucumber">\n${cases}</testsuite>\n`)

const parse = (validates) =>
  new XMLParser({ preserveOrder: true, ignoreAttributes: false }).parse(
    readFileSync(join(cwd, 'junit.xml'), 'utf8'),
    validates,
  )
const tasks = {
  parse: () => parse(true),
  'parse, without checking that it is well-formed': () => parse(false),
  check: () => check({ cwd }),
  async enrich() {
    const [{ enriched }] = (await enrich({ cwd, junit: 'junit.xml', output: 'out' })).reports
    if (enriched !== FEATURES * SCENARIOS * ROWS) throw new Error(`Only ${enriched} cases were enriched.`)
  },
}
// The tasks take turns and the fastest round counts, since a shared machine only ever adds time.
const fastest = {}
for (let round = 0; round < ROUNDS; round++) {
  for (const [name, task] of Object.entries(tasks)) {
    const start = performance.now()
    await task()
    fastest[name] = Math.min(fastest[name] ?? Infinity, performance.now() - start)
  }
}
for (const [name, time] of Object.entries(fastest))
  console.log(`${name}: ${time.toFixed(0)} ms, ${(time / fastest.parse).toFixed(1)} times parse`)
rmSync(cwd, { recursive: true })
