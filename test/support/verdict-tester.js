/** Tests a table of small projects. Each gives its findings as `severity rule file:line`, and words of the first. */
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { checked, project, read } from './project.js'
import { check, fix } from './source.js'

/** @param {Record<string, [files: object, findings?: string[], words?: RegExp]>} cases */
export function testVerdicts(cases) {
  for (const [title, [files, expected = [], words]] of Object.entries(cases)) {
    test(title, async () => {
      const { findings } = await checked(files)
      const found = findings.map(({ severity, rule, file, line }) => `${severity} ${rule} ${file}:${line}`)
      assert.deepEqual(found, expected)
      if (words) assert.match(findings[0].message, words)
    })
  }
}

/** Tests that `fix` gives a file some text, and leaves no finding. */
export function testCure(title, files, path, text) {
  test(title, async () => {
    const cwd = project(files)
    await fix({ cwd })
    assert.ok(read(cwd, path).includes(text), read(cwd, path))
    assert.deepEqual((await check({ cwd })).findings, [])
  })
}
