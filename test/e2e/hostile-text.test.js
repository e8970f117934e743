import assert from 'node:assert/strict'
import { test } from 'node:test'
import { marked } from 'marked'
import { commandsIn, runOnPull } from '../support/action.js'
import { cucumber, defines, feature, mirror, mocha } from '../support/fixtures.js'
import { GitHub, TOKEN } from '../support/github.js'
import { cli, project } from '../support/project.js'

const HOSTILE =
  'a | `b` ``` <img src=x> </details> [c](https://example.com) www.example.com **d** @user #12 $e$ <!-- spec-sync:v1 key=spec-sync --> ##[error]x ::error::y %0A'
const CONTROL = '\x1b[2J\x07\u202e'
const NAME = process.platform === 'win32' ? 'features/a) [b].feature' : 'features/a) [b], c:d\n::warning::e.feature'
const DRIFT = { [NAME]: feature([`When ${HOSTILE} ${CONTROL} ${TOKEN}`], HOSTILE) }

test("the repository's text stays text in the comment and in the log", async (t) => {
  const github = await GitHub.start(t, cucumber(['Given a cart'], ...defines('a cart')))
  const pull = github.openPull(DRIFT)
  const published = await runOnPull(github, pull)
  assert.deepEqual(
    published.commands.map(({ name, message }) => `${name} ${message}`),
    ['error Out of sync: 1 new error'],
  )

  const { body } = github.comments[0]
  assert.equal(body.split('<!-- spec-sync').length, 2)
  const html = marked(body).replace(/<pre>.*?<\/pre>/gs, '')
  assert.deepEqual([...new Set(html.match(/(?<=<)\w+/g))].sort(), [
    'a',
    'br',
    'code',
    'details',
    'h3',
    'h4',
    'li',
    'p',
    'strong',
    'sub',
    'summary',
    'ul',
  ])
  assert.ok(html.match(/href="[^"]*"/g).every((href) => href.startsWith(`href="${github.web}/blob/`)))
  assert.doesNotMatch(html, /@user|(?<!&)#12/)
  const heading = /<h4>(.*)<\/h4>/
    .exec(html)[1]
    .replace(/&#8203;|\u200b/g, '')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
  assert.equal(heading, HOSTILE)

  github.permissions.checks = 'read'
  const logged = await runOnPull(github, pull)
  assert.deepEqual(
    logged.commands.map(({ name, file }) => [name, file]),
    [
      ['error', NAME],
      ['warning', undefined],
    ],
  )
  assert.ok(!(body + logged.stdout + published.stdout).includes('\x1b'))
})

test('no format lets text steer a terminal or the runner', async () => {
  const cwd = project({
    ...mocha(
      feature([`When ${HOSTILE}`, 'Then it ends']).replace('\n', '\n  ::error::a\n'),
      mirror([`When ${HOSTILE} ${CONTROL}`, 'Then it ends']).replace('\n', '\n/* b\n::error::c */\n'),
    ),
    ...DRIFT,
  })
  for (const format of ['text', 'json', 'markdown', 'sarif', 'github']) {
    const { stdout } = await cli(cwd, '--format', format)
    assert.doesNotMatch(stdout.replaceAll('\n', ''), /[\p{Cc}\u202e]/u, format)
    assert.equal(commandsIn(stdout).length, format === 'github' ? 3 : 0, format)
  }
})
