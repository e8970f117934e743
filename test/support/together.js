import { readdirSync } from 'node:fs'

/** Runs all test files of a folder in this process. Most of them take less time than loading the source once more. */
export async function runTogether(folder) {
  const names = readdirSync(folder).filter((name) => name.endsWith('.test.js'))
  await Promise.all(names.map((name) => import(new URL(name, folder).href)))
}
