import assert from 'node:assert/strict'
import { test } from 'node:test'
import { runOnPull } from '../support/action.js'
import { cucumber, defines, feature } from '../support/fixtures.js'
import { GitHub } from '../support/github.js'

// This takes a minute, because GitHub allows only so many writes in one.
test('5,000 findings in non-ASCII text are published with no request refused', async (t) => {
  const github = await GitHub.start(t, cucumber(['Given a cart'], ...defines('a cart')))
  // Steps that differ only in numbers would share one cause, and one entry.
  const toLetter = (number) => String.fromCodePoint(0x4e00 + number)
  const steps = (file) =>
    Array.from(
      { length: 100 },
      (_, index) => `Given ${toLetter(file)}${toLetter(index)} ${'顧客は請求書を支払う🧾'.repeat(6)}`,
    )
  const files = Array.from({ length: 50 }, (_, file) => [
    `features/請求${file}.feature`,
    feature(steps(file), `請求書 ${file}`),
  ])
  const { code, summary, warnings } = await runOnPull(github, github.openPull(Object.fromEntries(files)))

  assert.deepEqual([code, warnings, github.requests.filter(({ status }) => status >= 400)], [1, [], []])
  assert.equal(github.checkRuns[0].annotations.length, 5000)
  assert.ok(github.requests.length <= 20 + 5000 / 50)
  for (const text of [github.comments[0].body, github.checkRuns[0].output.summary, summary]) {
    const shown = text.match(/^- ❌ .*<br>No definition matches ".*"\./gm).length
    const [, omitted] = /\*\*(\d+) more findings did not fit here\.\*\* All are in the \[log of this run\]/.exec(text)
    assert.equal(shown + Number(omitted), 5000)
    assert.ok(shown > 50 && text.endsWith('</sub>\n'))
  }
})
