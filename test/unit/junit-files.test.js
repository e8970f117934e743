import assert from 'node:assert/strict'
import { readFileSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { SHOP, shopReport } from '../support/junit.js'
import { project, read } from '../support/project.js'
import { check, enrich } from '../support/source.js'
import { assertOnlyAdded, casesIn } from '../support/xml.js'

const ODD = `<?xml version="1.0"?><!-- first -->
<testsuites name='007'><testsuite><testsuite time="0.10">
\t<testcase classname='Shop' name="Paying" time="0.10" ><!-- why --><properties><property name="tags" value="own"/></properties>
\t<system-out><![CDATA[<testcase name="x"/> \x1b[31m é]]> &amp; &#x41;</system-out></testcase>
\t<testcase classname="Shop" name="Refunds - Returning"/><testcase/>
</testsuite></testsuite></testsuites>`

const ENCODINGS = {
  'UTF-8': [Buffer.from(ODD), 'utf8'],
  'a BOM and CRLF': [Buffer.from(`\ufeff${ODD.replaceAll('\n', '\r\n')}`), 'utf8'],
  'UTF-16': [Buffer.from(`\ufeff${ODD}`, 'utf16le'), 'utf16le'],
}

for (const [title, [bytes, encoding]] of Object.entries(ENCODINGS)) {
  test(`${title}: nothing is lost, and a second pass changes no byte`, async () => {
    const cwd = project({ ...SHOP, 'r.xml': bytes })
    await enrich({ cwd, junit: 'r.xml' })
    const once = readFileSync(join(cwd, 'r.xml'))
    assertOnlyAdded(bytes.toString(encoding), once.toString(encoding))
    const properties = casesIn(once.toString(encoding)).map((each) => each.properties)
    assert.deepEqual(
      properties.map(({ tags, rule }) => [tags, rule]),
      [
        ['own', undefined],
        ['@shop', 'Refunds'],
        [undefined, undefined],
      ],
    )
    await enrich({ cwd, junit: 'r.xml' })
    assert.deepEqual(readFileSync(join(cwd, 'r.xml')), once)
  })
}

test('mappings, the attributes form and an output folder', async () => {
  const files = {
    ...SHOP,
    'features/shop.feature': SHOP['features/shop.feature'].replace('@card', '@REQ-12 @REQ-13 @C34'),
    'r.xml': shopReport(),
  }
  const cwd = project({
    ...files,
    'spec-sync.config.json': { junit: { properties: { requirements: '^REQ-\\d+$', test_id: '^C\\d+$' } } },
  })
  await enrich({ cwd, junit: 'r.xml', output: 'full' })
  await enrich({ cwd, junit: 'r.xml', output: 'strict', form: 'attributes' })
  const [{ properties }] = casesIn(read(cwd, 'full/r.xml'))
  assert.deepEqual([properties.requirements, properties.test_id], ['REQ-12,REQ-13', 'C34'])
  assert.deepEqual(casesIn(read(cwd, 'strict/r.xml'))[0], {
    classname: 'Shop',
    name: 'Paying',
    file: 'features/shop.feature',
    line: '6',
    properties: {},
  })
  assert.equal(read(cwd, 'r.xml'), shopReport())
})

test('a glob that matches nothing, and a report over 100 MB, are errors', async () => {
  const cwd = project({ ...SHOP, 'big.xml': '' })
  truncateSync(join(cwd, 'big.xml'), 101 * 2 ** 20)
  await assert.rejects(enrich({ cwd, junit: 'none/*.xml' }), /"none\/\*.xml" matches no file/)
  await assert.rejects(enrich({ cwd, junit: 'big.xml' }), /big\.xml.*100 M/)
})

test('a report that is well-formed, but that the parser refuses, is named as bad input', async () => {
  const cwd = project({ ...SHOP, 'r.xml': '<testsuite>'.repeat(20_000) + '</testsuite>'.repeat(20_000) })
  await assert.rejects(enrich({ cwd, junit: 'r.xml' }), {
    name: 'InputError',
    message: /^Cannot read the report r.xml: /,
  })
})

test('declared entities are neither resolved nor expanded', async () => {
  const laughs = Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('')
  const doctype = `<!DOCTYPE testsuite [<!ENTITY own SYSTEM "private.txt"><!ENTITY e0 "ha">${laughs}]>`
  const cwd = project({
    ...SHOP,
    'private.txt': 'hidden words',
    'r.xml': doctype + shopReport('<failure>&own; &e12;</failure>'),
  })
  const { findings } = await check({ cwd, junit: 'r.xml' })
  assert.match(findings[0].message, /failed in r.xml: &own; &e12;$/)
})
