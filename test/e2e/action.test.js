import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { test } from 'node:test'
import { annotationsOf, runOnPull } from '../support/action.js'
import { cucumber, defines, feature } from '../support/fixtures.js'
import { shallowClone } from '../support/git.js'
import { GitHub } from '../support/github.js'
import { read, write } from '../support/project.js'

const CLEAN = cucumber(['Given a cart'], ...defines('a cart'))
const DRIFT = { 'features/cart.feature': feature(['Given a cart', 'When I pay']) }

test('120 undefined steps fail the job, become 120 annotations, and leave one comment after two runs', async (t) => {
  const github = await GitHub.start(t, CLEAN)
  const steps = Array.from({ length: 120 }, (_, index) => `Given unknown step ${index}`)
  const pull = github.openPull({ 'features/big.feature': feature(steps, 'Big') })
  const first = await runOnPull(github, pull)

  assert.equal(first.code, 1)
  const [run] = github.checkRuns
  assert.deepEqual(
    [run.name, run.head_sha, run.status, run.conclusion],
    ['spec-sync', pull.head.sha, 'completed', 'failure'],
  )
  assert.deepEqual(
    annotationsOf(run),
    steps.map((_, index) => `undefined-step features/big.feature:${index + 3}`),
  )
  const { start_line, end_line, start_column, end_column } = run.annotations[0]
  assert.deepEqual([end_line - start_line, end_column - start_column], [0, 'Given unknown step 0'.length])
  for (const [index, { message }] of run.annotations.entries()) assert.ok(message.includes(`"unknown step ${index}"`))
  assert.deepEqual([github.count('checks/create'), github.count('checks/update')], [1, 2])
  assert.deepEqual(
    first.commands.filter(({ file }) => file),
    [],
    'the log does not repeat the annotations',
  )

  const second = await runOnPull(github, pull)
  assert.equal(second.code, 1)
  assert.equal(github.comments.length, 1)
  assert.equal(github.count('issues/update-comment'), 1)
})

test('the comment gives the verdict, the counts, and the findings by feature with links', async (t) => {
  const github = await GitHub.start(t, CLEAN)
  const pull = github.openPull(DRIFT)
  const { outputs, summary } = await runOnPull(github, pull)
  const [marker, verdict, , counts] = github.comments[0].body.split('\n')
  assert.match(marker, /^<!-- spec-sync:v1 key=spec-sync head=\w{40} run=\d+ -->$/)
  assert.equal(verdict, '### ❌ spec-sync: Out of sync: 1 new error')
  assert.match(counts, /1 feature · 1 scenario · 2 steps · 1 definition$/)
  assert.ok(
    github.comments[0].body.includes(
      `#### Cart\n\n- ❌ [features/cart.feature\\:4](${github.web}/blob/${pull.head.sha}/features/cart.feature#L4) \`undefined-step\``,
    ),
  )
  assert.ok(summary.startsWith(verdict))

  const { 'report-file': file, ...rest } = outputs
  assert.deepEqual(rest, {
    conclusion: 'failure',
    errors: '1',
    warnings: '0',
    scenarios: '1',
    coverage: '0',
    'check-url': github.checkRuns[0].html_url,
    'comment-url': github.comments[0].html_url,
  })
  assert.equal(JSON.parse(readFileSync(file, 'utf8')).findings[0].line, 4)
})

test('a clean pull request gets no comment, and an old comment turns green', async (t) => {
  const github = await GitHub.start(t, CLEAN)
  const pull = github.openPull({ 'README.md': 'Shop' })
  assert.equal((await runOnPull(github, pull)).code, 0)
  assert.deepEqual([github.comments, github.checkRuns[0].conclusion], [[], 'success'])

  github.push(pull, DRIFT)
  await runOnPull(github, pull)
  github.push(pull, CLEAN)
  await runOnPull(github, pull)
  assert.equal(github.comments.length, 1)
  assert.match(github.comments[0].body, /### ✅ spec-sync: In sync/)
})

test('comment: always and comment: never', async (t) => {
  const github = await GitHub.start(t, CLEAN)
  await runOnPull(github, github.openPull(DRIFT), { inputs: { comment: 'never' } })
  assert.equal(github.comments.length, 0)
  await runOnPull(github, github.openPull({}), { inputs: { comment: 'always' } })
  assert.deepEqual(
    github.comments.map(({ issue }) => issue),
    [2],
  )
})

test('a comment is found by its marker and its author, on any page', async (t) => {
  const github = await GitHub.start(t, CLEAN)
  const pull = github.openPull(DRIFT)
  const copy = '<!-- spec-sync:v1 key=spec-sync head=abc run=1 -->\ncopied'
  const others = [
    github.addComment(copy, { login: 'user-1', type: 'User' }),
    github.addComment(copy, { login: 'other[bot]', type: 'Bot' }),
  ]
  for (let index = 0; index < 120; index++) github.addComment(`comment ${index}`, github.user)
  const own = github.addComment(copy, github.user)
  await runOnPull(github, pull)
  assert.deepEqual(
    others.map(({ body }) => body),
    [copy, copy],
  )
  assert.equal(github.comments.length, 123)
  assert.match(own.body, /Out of sync/)
})

for (const [kind, token, user] of [
  ['a personal token', 'ghp_Personal', { login: 'user-1', type: 'User' }],
  ["an App's token", 'ghs_App', { login: 'gate[bot]', type: 'Bot' }],
]) {
  test(`${kind} without the checks permission finds its own comment again`, async (t) => {
    const github = Object.assign(await GitHub.start(t, CLEAN), { token, user })
    github.permissions.checks = 'read'
    const pull = github.openPull(DRIFT)
    await runOnPull(github, pull)
    await runOnPull(github, pull)
    assert.deepEqual([github.comments.length, github.count('issues/update-comment')], [1, 1])
  })
}

test('with no token it checks, and annotates through the log', async (t) => {
  const github = await GitHub.start(t, CLEAN)
  const { code, commands, summary } = await runOnPull(github, github.openPull(DRIFT), {
    inputs: { 'github-token': '' },
  })
  assert.equal(code, 1)
  assert.deepEqual(
    commands.map(({ name, file, line, title }) => [name, file, line, title]),
    [['error', 'features/cart.feature', '4', 'undefined-step']],
  )
  assert.match(summary, /Out of sync/)
  assert.deepEqual(github.requests, [])
})

test('inputs beat the config file', async (t) => {
  const github = await GitHub.start(t, { ...CLEAN, 'spec-sync.config.yaml': 'failOn: warning\ntags: "@none"\n' })
  const { code, outputs } = await runOnPull(github, github.openPull(DRIFT), {
    inputs: { tags: 'not @wip', 'fail-on': 'never', 'check-name': 'Specs' },
  })
  assert.deepEqual([code, outputs.conclusion, outputs.errors, github.checkRuns[0].name], [0, 'neutral', '1', 'Specs'])
})

test('what cannot be checked is exit 2, and replaces a green comment', async (t) => {
  const github = await GitHub.start(t, CLEAN)
  const pull = github.openPull({})
  await runOnPull(github, pull, { inputs: { comment: 'always' } })
  github.push(pull, { 'spec-sync.config.json': { feature: 'x' } })
  const { code, commands, outputs } = await runOnPull(github, pull)
  assert.deepEqual([code, outputs.conclusion, github.checkRuns[1].conclusion], [2, 'failure', 'failure'])
  assert.match(commands[0].message, /spec-sync.config.json: Unknown key "feature". Did you mean "features"/)
  assert.match(github.comments[0].body, /❌ spec-sync: Could not check/)

  const bad = await runOnPull(github, pull, { inputs: { 'fail-on': 'errors' } })
  assert.match(bad.commands[0].message, /"fail-on" cannot be "errors". Did you mean "error"/)
})

test('the junit input enriches reports', async (t) => {
  const github = await GitHub.start(t, CLEAN)
  const pull = github.openPull({})
  const workspace = write(shallowClone(github.origin, pull.mergeSha), {
    'out/junit.xml': '<testsuite><testcase classname="Cart" name="Buying"/></testsuite>',
  })
  const { code } = await runOnPull(github, pull, { workspace, inputs: { junit: 'out/*.xml' } })
  assert.equal(code, 0)
  assert.match(
    read(workspace, 'out/junit.xml'),
    /<property name="feature_file" value="features\/cart.feature"\/><property name="feature_line" value="2"\/>/,
  )
})
