// Runs the test files of some folders. Node 20 expands no globs, and neither does every shell.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'

const USUAL = ['test/e2e', 'test/acceptance', 'test/unit', 'test/frameworks', 'test/rules']

/** A folder with an `all.js` has its tests run through that, in one process. */
function findTestFiles(folder) {
  const names = readdirSync(folder)
  const wanted = names.includes('all.js') ? ['all.js'] : names.filter((name) => name.endsWith('.test.js'))
  return wanted.map((name) => `${folder}/${name}`)
}

const files = (process.argv.length > 2 ? process.argv.slice(2) : USUAL).flatMap(findTestFiles)
process.exitCode =
  spawnSync(process.execPath, ['--test', '--test-concurrency=3', '--test-reporter=spec', ...files], {
    stdio: 'inherit',
  }).status ?? 1
