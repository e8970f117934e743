import assert from 'node:assert/strict'
import { test } from 'node:test'
import { marked } from 'marked'
import { check } from '../../dist/index.js'
import { runOnPull } from '../support/action.js'
import { cucumber, defines, feature, mirror, mocha } from '../support/fixtures.js'
import { gitBytes, shallowClone } from '../support/git.js'
import { GitHub } from '../support/github.js'
import { brief, cli, read, write } from '../support/project.js'

const STEPS = ['Given a cart', 'When I pay', 'Then I get a receipt']
const CLEAN = mocha(feature(STEPS), mirror(STEPS))
const DRIFT = { 'test/a.js': mirror(STEPS.with(1, 'When I pray')) }

function codeIn(markdown, language) {
  const found = []
  marked.walkTokens(
    marked.lexer(markdown),
    ({ type, lang, text }) => type === 'code' && lang === language && found.push(text),
  )
  return found
}

const patchIn = ({ body }) => codeIn(body, 'diff').find((text) => text.startsWith('diff --git'))

/** The head of a pull request after someone has accepted every suggestion and applied the patch. */
function accepted(github, pull) {
  const cwd = shallowClone(github.origin, pull.head.sha)
  for (const { path, line, start_line = line, body } of github.reviewComments.toSorted((a, b) => b.line - a.line)) {
    const [code] = codeIn(body, 'suggestion')
    write(cwd, {
      [path]: Buffer.from(
        read(cwd, path)
          .split('\n')
          .toSpliced(start_line - 1, line - start_line + 1, ...(code ? [code] : []))
          .join('\n'),
      ),
    })
  }
  const patch = patchIn(github.comments[0])
  if (patch) gitBytes(cwd, ['apply'], { input: `${patch}\n` })
  return cwd
}

test('a fix inside the diff is suggested once, and accepting it cures the finding', async (t) => {
  const github = await GitHub.start(t, CLEAN)
  const pull = github.openPull(DRIFT)
  await runOnPull(github, pull)
  assert.deepEqual(
    github.reviews.map(({ commit_id, comments }) => [commit_id, comments.map(({ path, line }) => `${path}:${line}`)]),
    [[pull.head.sha, ['test/a.js:5']]],
  )
  assert.equal(patchIn(github.comments[0]), undefined)
  assert.equal(read(accepted(github, pull), 'test/a.js'), CLEAN['test/a.js'])

  github.push(pull, { 'README.md': 'More' })
  await runOnPull(github, pull)
  assert.equal(github.reviews.length, 1)

  // GitHub takes the line off a comment whose code has changed.
  github.reviewComments[0].line = null
  await runOnPull(github, pull)
  assert.equal(github.reviews.length, 1)
  assert.match(patchIn(github.comments[0]), /^\+ {4}\/\/ ### When I pay$/m)
})

test('lines that are added and removed are suggested on the head, although the base has moved them', async (t) => {
  const padded = (text) => `${'// old\n'.repeat(8)}${text}`
  const github = await GitHub.start(t, {
    'shop/features/a.feature': CLEAN['features/a.feature'],
    'shop/test/a.js': padded(mirror(STEPS)),
  })
  const pull = github.openPull(
    { 'shop/test/a.js': padded(`// ### @stale\n${mirror(STEPS.toSpliced(1, 1))}`) },
    { meanwhile: { 'shop/test/a.js': `// new\n// new\n${padded(mirror(STEPS))}` } },
  )
  await runOnPull(github, pull, { inputs: { 'working-directory': 'shop' } })
  assert.equal(github.reviewComments.length, 2)
  assert.deepEqual(brief(await check({ cwd: accepted(github, pull) })), ['empty-step shop/test/a.js:13'])
})

test('a typo gets "did you mean" on the feature, and a definition outside the diff a folded patch', async (t) => {
  const github = await GitHub.start(t, cucumber(['Given an empty cart'], ...defines('an empty cart')))
  const pull = github.openPull({ 'features/cart.feature': feature(['Given an emtpy cart', 'When I pay ``` 3']) })
  const { summary } = await runOnPull(github, pull)
  const [{ body }, ...others] = github.reviewComments
  assert.deepEqual([codeIn(body, 'suggestion'), others], [['    Given an empty cart'], []])
  assert.match(body, /Did you mean/)
  assert.match(github.comments[0].body, /<details><summary>A patch with fixes<\/summary>/)
  assert.ok(patchIn({ body: summary }))
  assert.deepEqual(brief(await check({ cwd: accepted(github, pull) })), ['empty-step features/steps.js:4'])
})

test('of 30 fixes 20 are suggested, on any number of runs, and the patch has the rest', async (t) => {
  const steps = Array.from({ length: 30 }, (_, index) => `Given thing number ${index}`)
  const spaced = (list) => mirror(list).replaceAll('work()\n', 'work()\n\n\n\n')
  const github = await GitHub.start(t, mocha(feature(steps), spaced(steps)))
  const pull = github.openPull({ 'test/a.js': spaced(steps.map((step) => `${step}!`)) })
  await runOnPull(github, pull)
  await runOnPull(github, pull)
  assert.deepEqual([github.reviews.length, github.reviewComments.length], [1, 20])
  assert.equal((await cli(accepted(github, pull))).code, 0)
})

test('a refused review loses nothing else, and its fixes go into the patch', async (t) => {
  const github = await GitHub.start(t, CLEAN)
  const pull = github.openPull(DRIFT)
  github.fail('pulls/create-review', { status: 422, message: 'Line could not be resolved' })
  const { code, warnings } = await runOnPull(github, pull)
  assert.deepEqual([code, github.checkRuns[0].annotations.length, github.reviews], [1, 1, []])
  assert.match(warnings.join(), /Could not publish the suggestions: GitHub answered 422/)
  assert.equal(read(accepted(github, pull), 'test/a.js'), CLEAN['test/a.js'])
})

test('a review whose reply is lost is not sent again', async (t) => {
  const github = await GitHub.start(t, CLEAN)
  github.fail('pulls/create-review', { status: 502, after: true })
  await runOnPull(github, github.openPull(DRIFT))
  assert.deepEqual([github.reviews.length, patchIn(github.comments[0])], [1, undefined])
})

test("someone else's copy of the marker does not hold a suggestion back", async (t) => {
  const github = await GitHub.start(t, CLEAN)
  const pull = github.openPull(DRIFT)
  await runOnPull(github, pull)
  github.reviewComments[0].user = { login: 'visitor', type: 'User' }
  await runOnPull(github, pull)
  assert.equal(github.reviews.length, 2)
})

test('with suggestions off there is no review and no patch, and old drift gets neither', async (t) => {
  const github = await GitHub.start(t, CLEAN)
  await runOnPull(github, github.openPull(DRIFT), { inputs: { suggestions: 'false' } })
  github.pushToMain(DRIFT)
  await runOnPull(github, github.openPull({ 'test/a.js': `${DRIFT['test/a.js']}\n` }), {
    inputs: { comment: 'always' },
  })
  assert.deepEqual([github.reviews, github.comments.map(patchIn)], [[], [undefined, undefined]])
})
