import { readdirSync } from 'node:fs'
import { before } from 'node:test'

/** Runs all test files of a folder in this process. Most of them take less time than loading the source once more. */
export async function runTogether(folder) {
  const names = readdirSync(folder).filter((name) => name.endsWith('.test.js'))
  const loaded = Promise.all(names.map((name) => import(new URL(name, folder).href)))

  // A file that finishes loading while a test runs can be taken for a part of that test, and is cancelled with it.
  before(() => loaded)
  await loaded
}
