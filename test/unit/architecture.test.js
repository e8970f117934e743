import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { join, posix } from 'node:path'
import { test } from 'node:test'
import { ROOT, read } from '../support/project.js'

const SOURCES = readdirSync(join(ROOT, 'src'), { recursive: true }).flatMap((file) =>
  file.endsWith('.ts') ? file.replaceAll('\\', '/') : [],
)
/** In the order of the table in docs/architecture.md. */
const LAYERS = Array.from(read(ROOT, 'docs/architecture.md').matchAll(/^\| `([a-z]+)\/` +\|/gm), (match) => match[1])

function importsOf(file) {
  return Array.from(read(ROOT, `src/${file}`).matchAll(/(?:from |import\()'([^']+)'/g), ([, path]) =>
    path.startsWith('.') ? posix.join(posix.dirname(file), path).replace(/js$/, 'ts') : path,
  )
}

test('a folder imports only from those above it in the table', () => {
  const layerOf = (file) => LAYERS.indexOf(file.split('/')[0])
  const inFolders = SOURCES.filter((file) => file.includes('/'))
  assert.deepEqual(
    inFolders.filter((file) => layerOf(file) < 0),
    [],
  )
  const backwards = inFolders.flatMap((file) =>
    importsOf(file).flatMap((other) =>
      SOURCES.includes(other) && layerOf(other) > layerOf(file) ? `${file} -> ${other}` : [],
    ),
  )
  assert.deepEqual(backwards, [])
})

test('only github/ talks to GitHub, and nothing there or in check/ names a framework', () => {
  assert.deepEqual(
    SOURCES.filter(
      (file) => !file.startsWith('github/') && importsOf(file).some((name) => /^@(octokit|actions)\//.test(name)),
    ),
    [],
  )
  const names = /['"`](cucumber-\w+|mocha|jest|vitest|behave|behat|godog|reqnroll|pytest-bdd|gherkin-genie|cypress)\b/
  assert.deepEqual(
    SOURCES.filter((file) => /^(check|github|fix)\//.test(file) && names.test(read(ROOT, `src/${file}`))),
    [],
  )
})
