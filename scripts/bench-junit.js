// Times the enrichment of a report of 50,000 cases against parsing it alone. Usage: node scripts/bench-junit.js
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { XMLParser } from 'fast-xml-parser'
import { check, enrich } from '../dist/index.js'

const [FEATURES, SCENARIOS, ROWS, ROUNDS] = [100, 10, 50, 5]
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1)).join('')
const cwd = mkdtempSync(join(tmpdir(), 'spec-sync-bench-'))
mkdirSync(join(cwd, 'features'))
writeFileSync(join(cwd, 'features/steps.js'), "require('@cucumber/cucumber').Given('{int} cups', () => {})")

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

const tasks = {
  parse: () =>
    new XMLParser({ preserveOrder: true, ignoreAttributes: false }).parse(readFileSync(join(cwd, 'junit.xml'), 'utf8')),
  check: () => check({ cwd }),
  async enrich() {
    const [{ enriched }] = (await enrich({ cwd, junit: 'junit.xml', output: 'out' })).reports
    if (enriched !== FEATURES * SCENARIOS * ROWS) throw new Error(`Only ${enriched} cases were enriched.`)
  },
}
const medians = {}
for (const [name, task] of Object.entries(tasks)) {
  const samples = []
  while (samples.length < ROUNDS) {
    const start = performance.now()
    await task()
    samples.push(performance.now() - start)
  }
  medians[name] = samples.sort((a, b) => a - b)[ROUNDS >> 1]
  console.log(`${name}: ${medians[name].toFixed(0)} ms`)
}
console.log(`enrich / parse: ${(medians.enrich / medians.parse).toFixed(1)}`)
console.log(`(enrich - check) / parse: ${((medians.enrich - medians.check) / medians.parse).toFixed(1)}`)
rmSync(cwd, { recursive: true })
