import { readdirSync } from 'node:fs'
import { join } from 'node:path'

/** CUCUMBER_TESTDATA holds the test files of cucumber/gherkin, cucumber/cucumber-expressions, and JUnit samples. */
export function dataFiles(folder, pattern) {
  const directory = join(process.env.CUCUMBER_TESTDATA ?? '', folder)
  const names = readdirSync(directory, { recursive: true }).filter((name) => pattern.test(name))
  if (names.length === 0) throw new Error(`No test files in ${directory}`)
  return names.map((name) => ({ name, path: join(directory, name) }))
}
