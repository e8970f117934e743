import assert from 'node:assert/strict'
import { test } from 'node:test'
import { frameworksOf } from './family-tests.js'
import { feature, filesOf } from './fixtures.js'
import { checked } from './project.js'

/** Tests that the frameworks for JavaScript share. */

export function asComment(code) {
  return `/*\n${code}\n*/\n`
}

export function asString(code) {
  return `const sample = \`\n${code}\n\`\n`
}

/** Holds that code which would make a file a framework's own changes nothing as a comment or as a string. */
export function testMentions(framework, code) {
  const starter = filesOf(`${framework}/starter`)
  const lone = (text) => ({ 'cart.feature': feature(['Given a cart']), 'notes.js': text })
  const tests = { config: { tests: { pattern: 'notes.js' } } }

  test('a file is recognized by its code', async () => {
    assert.deepEqual(await frameworksOf(lone(code), tests), [framework])
  })

  for (const disguise of [asComment, asString]) {
    test(`the same code tells nothing ${disguise === asComment ? 'in a comment' : 'in a string'}`, async () => {
      await assert.rejects(checked(lone(disguise(code)), tests), /Cannot tell which framework notes\.js is written for/)
      await assert.rejects(checked(lone(disguise(code))), /but no tests or step definitions for them/)

      const [plain, mentioning] = [await checked(starter), await checked({ ...starter, 'notes.js': disguise(code) })]
      assert.deepEqual([mentioning.findings, mentioning.suites], [plain.findings, plain.suites])
    })
  }
}

/** Gives the files with cart.feature saved as UTF-16. */
export function withEncoding(files) {
  return { ...files, 'cart.feature': Buffer.from(`\ufeff${files['cart.feature']}`, 'utf16le') }
}
