import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { enrich } from '../../dist/index.js'
import { SHOP } from '../support/junit.js'
import { project, read } from '../support/project.js'
import { assertOnlyAdded, elementsNamed, parseXml } from '../support/xml.js'

const FOLDER = join(process.env.CUCUMBER_TESTDATA, 'junit')
const samples = readdirSync(FOLDER, { recursive: true }).filter((file) => file.endsWith('.xml'))

/** A feature for each suite or class, with a scenario for each case, so that every case gets enriched. */
function featuresFor(text) {
  const scenarios = new Map()
  const visit = (node, suiteName) => {
    for (const child of node.children ?? []) {
      if (child.name !== 'testcase') visit(child, child.name === 'testsuite' ? child.attributes.name : suiteName)
      else {
        const title = child.attributes.classname ?? suiteName
        scenarios.set(title, `${scenarios.get(title) ?? ''}  Scenario: ${child.attributes.name}\n    Given a step\n`)
      }
    }
  }
  visit(parseXml(text))
  return Object.fromEntries(
    [...scenarios].map(([title, body], index) => [`features/${index}.feature`, `Feature: ${title}\n${body}`]),
  )
}

test('there are samples', () => assert.ok(samples.length > 0))

for (const sample of samples) {
  test(`${sample} survives enrichment`, async () => {
    const before = readFileSync(join(FOLDER, sample), 'utf8')
    const cwd = project({ ...SHOP, ...featuresFor(before), 'r.xml': Buffer.from(before) })
    const [{ enriched }] = (await enrich({ cwd, junit: 'r.xml' })).reports
    const after = read(cwd, 'r.xml')
    assert.equal(enriched, elementsNamed(parseXml(before), 'testcase').length)
    assertOnlyAdded(before, after)
    await enrich({ cwd, junit: 'r.xml' })
    assert.equal(read(cwd, 'r.xml'), after)
  })
}
