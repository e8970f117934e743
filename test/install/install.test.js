import assert from 'node:assert/strict'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { commit, git, repository } from '../support/git.js'
import { installed, npm, pack } from '../support/package.js'
import { node, ROOT, read } from '../support/project.js'

/** The working tree as a repository, so that what is tested need not have been committed. */
function gitUrl() {
  const folder = repository({})
  const files = git(ROOT, 'ls-files', '--cached', '--others', '--exclude-standard', '--deleted', '-t').split('\n')
  const gone = new Set(files.filter((line) => line.startsWith('R ')).map((line) => line.slice(2)))
  for (const file of files.map((line) => line.slice(2)))
    if (!gone.has(file)) cpSync(join(ROOT, file), join(folder, file))
  commit(folder, {})
  return `git+${pathToFileURL(folder)}`
}

for (const [name, source] of Object.entries({ 'npm pack': pack, 'a git URL': gitUrl })) {
  test(`from ${name}, the command, the library and the runner work outside the checkout`, async () => {
    const cwd = installed(source(), {
      'python/features/a.feature': 'Feature: A\n  Scenario: B\n    Given a cart\n',
      'python/features/steps/a.py': 'from behave import given\n@given("a trolley")\ndef a(context): pass\n',
      'python/spec-sync.config.yaml': 'failOn: never\n',
    })
    cpSync(join(ROOT, 'examples/runner'), join(cwd, 'specs'), { recursive: true })

    assert.match(npm(cwd, 'exec', '--no', '--', 'spec-sync', 'check', 'specs'), /In sync/)
    const script =
      "console.log((await (await import('spec-sync')).fix({ cwd: 'python' })).report.findings.map(({ rule }) => rule).join())"
    assert.equal(
      (await node(['--input-type=module', '-e', script], { cwd })).stdout.trim(),
      'unused-definition,empty-step',
    )
    assert.match(
      (await node(['--test', '--test-reporter=tap', 'specs/eating.test.js', 'specs/painting.test.js'], { cwd })).stdout,
      /# pass 3\n# fail 0/,
    )

    const licences = read(cwd, 'node_modules/spec-sync/dist/licenses.txt').split('\n')
    for (const bundled of [
      '@cucumber/gherkin',
      '@octokit/rest',
      '@babel/parser',
      'yaml',
      'web-tree-sitter',
      'tree-sitter-objc',
      'zod',
      'fast-glob',
    ])
      assert.ok(licences.includes(bundled), bundled)
  })
}
