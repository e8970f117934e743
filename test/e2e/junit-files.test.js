import assert from 'node:assert/strict'
import { test } from 'node:test'
import { SHOP, shopReport } from '../support/junit.js'
import { cli, contentsOf, project } from '../support/project.js'

for (const [title, text, cause] of [
  ['truncated', shopReport().slice(0, -40), /cut off/],
  ['empty', '', /empty/],
  ['not JUnit', '<html></html>', /not a JUnit report/],
  ['not XML', '{"tests": 1}', /not well-formed/],
]) {
  for (const command of ['check', 'enrich']) {
    test(`${command} names a report that is ${title}, and writes nothing`, async () => {
      const cwd = project({ ...SHOP, 'a.xml': shopReport(), 'b.xml': text })
      const before = contentsOf(cwd)
      const { code, stderr } = await cli(cwd, command, '--junit', '*.xml')
      assert.deepEqual([code, contentsOf(cwd)], [2, before])
      assert.match(stderr, /b\.xml/)
      assert.match(stderr, cause)
    })
  }
}
