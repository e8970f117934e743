import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { describe, test } from 'node:test'
import { marked } from 'marked'
import { project, ROOT, read } from '../support/project.js'
import { check } from '../support/source.js'

const PAGES = readdirSync(join(ROOT, 'docs/rules')).filter((name) => name !== 'README.md')

/** The examples of mirror tests leave out the manifest that names their runner. */
const MOCHA = { 'package.json': { devDependencies: { mocha: '*' } } }

/** On a page, a `text` block holds the messages. Any other block is a file, whose path is in a comment on its first line. */
function readExample(page) {
  const files = {}
  const messages = []
  for (const { type, lang, text } of marked.lexer(read(ROOT, `docs/rules/${page}`))) {
    if (type !== 'code') continue
    if (lang === 'text') messages.push(...text.split('\n'))
    else files[text.split(/\s/)[1]] = `${text}\n`
  }
  return { files, messages }
}

describe("the example on a rule's page gives the messages that the page shows", () => {
  for (const page of PAGES) {
    test(page, async () => {
      const { files, messages } = readExample(page)
      const isMirror = Object.keys(files).some((file) => file.startsWith('test/'))
      const junit = Object.keys(files).find((file) => file.endsWith('.xml'))

      const { findings } = await check({ cwd: project({ ...(isMirror && MOCHA), ...files }), junit })

      const own = findings.filter(({ rule }) => rule === basename(page, '.md'))
      assert.notEqual(messages.length, 0)
      assert.deepEqual(
        own.map(({ message }) => message),
        messages,
      )
    })
  }
})
