/** For the tests of step libraries. A library defines "it is sunny", and the feature also has a step that nothing defines. */
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { verdicts } from './families.js'
import { project, write } from './project.js'
import { check } from './source.js'

export const STEPS = ['Given it is sunny', 'Given zebras juggle']

/** The verdicts where the library is read whole, and where it is not. */
export const READ = '.U'
export const UNREAD = '??'

/** Puts some files into a folder. */
export function under(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]))
}

/**
 * Checks a project on a machine whose home folder has the files `home`. `files`, `home` and `env` may be functions,
 * which get the path of that folder.
 */
export async function checkOnMachine({ files, home = {}, env = {} }, options = {}) {
  const folder = project()
  const [ownFiles, homeFiles, settings] = [files, home, env].map((each) =>
    each instanceof Function ? each(folder) : each,
  )
  write(folder, homeFiles)

  const before = { ...process.env }
  const changed = { HOME: folder, USERPROFILE: folder, ...settings }
  Object.assign(process.env, changed)
  try {
    return await check({ cwd: project(ownFiles), ...options })
  } finally {
    for (const name of Object.keys(changed)) delete process.env[name]
    Object.assign(process.env, before)
  }
}

/** Tests that each set-up gets some verdicts, and that all findings stand in the features. */
export function testLibraries(title, expected, setUps) {
  for (const [name, setUp] of Object.entries(setUps)) {
    test(`${title}: ${name}`, async () => {
      const report = await checkOnMachine(setUp)
      assert.equal(verdicts(report, STEPS), expected)
      assert.deepEqual(
        report.findings.filter(({ file }) => !file.endsWith('.feature')),
        [],
      )
    })
  }
}
