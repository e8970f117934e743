// Runs the test files of some folders. Node 20 expands no globs, and neither does every shell.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'

const USUAL = ['test/e2e', 'test/acceptance', 'test/unit', 'test/frameworks', 'test/rules']

const folders = process.argv.length > 2 ? process.argv.slice(2) : USUAL.filter(existsSync)
const files = folders.flatMap((folder) =>
  readdirSync(folder).flatMap((name) => (name.endsWith('.test.js') ? [`${folder}/${name}`] : [])),
)
process.exitCode =
  spawnSync(process.execPath, ['--test', '--test-concurrency=3', '--test-reporter=spec', ...files], {
    stdio: 'inherit',
  }).status ?? 1
