import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { checked, project, read } from './project.js'
import { check, fix } from './source.js'

const ROUTINE_RULES = ['unused-definition', 'nothing-verified']

function listOutcomes({ findings }) {
  return findings
    .filter(({ rule }) => !ROUTINE_RULES.includes(rule))
    .map(({ rule, severity, message }) => `${severity} ${rule}: ${message}`)
}

/** Each case is a project, and then a regex for each finding that it must get, written as `severity rule: message`. */
export function testOutcomes(title, cases) {
  describe(title, () => {
    for (const [name, [files, ...expected]] of Object.entries(cases)) {
      test(name, async () => {
        const outcomes = listOutcomes(await checked(files))
        assert.equal(outcomes.length, expected.length, outcomes.join('\n'))
        for (const [index, pattern] of expected.entries()) assert.match(outcomes[index], pattern)
      })
    }
  })
}

/** Asserts that `fix` writes some code into a file, and leaves nothing to report. */
export async function assertCured(files, file, code) {
  const cwd = project(files)
  await fix({ cwd })

  assert.ok(read(cwd, file).includes(code), read(cwd, file))
  assert.deepEqual(listOutcomes(await check({ cwd })), [])
}
