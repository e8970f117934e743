/** Tables of projects, each with what the runner would do wrong in it. */
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { project, read } from './project.js'
import { check, fix } from './source.js'

/** These come with many faults, and say nothing on a run. */
const INCIDENTAL = ['unused-definition', 'nothing-verified']

async function listFaults(cwd) {
  const { findings } = await check({ cwd })
  return findings.filter(({ rule }) => !INCIDENTAL.includes(rule))
}

/**
 * Makes a test of each entry. That is a list of the project's files and then its findings, each as `severity rule`.
 * A regex among them must match the first message.
 */
export function testFaults(cases) {
  for (const [title, [files, ...expected]] of Object.entries(cases)) {
    test(title, async () => {
      const faults = await listFaults(project(files))

      assert.deepEqual(
        faults.map(({ severity, rule }) => `${severity} ${rule}`),
        expected.filter((entry) => typeof entry === 'string'),
      )
      for (const words of expected.filter((entry) => entry instanceof RegExp)) assert.match(faults[0].message, words)
    })
  }
}

/** Tests that `fix` writes some text into a file, and that no fault is left then. */
export function testCure(title, files, file, text) {
  test(title, async () => {
    const cwd = project(files)

    await fix({ cwd, write: true })

    assert.ok(read(cwd, file).includes(text), read(cwd, file))
    assert.deepEqual(await listFaults(cwd), [])
  })
}
