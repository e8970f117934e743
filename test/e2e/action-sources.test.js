import assert from 'node:assert/strict'
import { existsSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { create } from 'tar'
import { annotationsOf, runAction, runOnPull } from '../support/action.js'
import { cucumber, defines, feature, glue, mirror, mocha } from '../support/fixtures.js'
import { git, shallowClone } from '../support/git.js'
import { GitHub } from '../support/github.js'
import { contentsOf, project } from '../support/project.js'

const OLD_DRIFT = cucumber(['Given a cart', 'When I fly'], ...defines('a cart'))
const NEW_DRIFT = { 'features/new.feature': feature(['When I swim'], 'New') }
const NEW = ['undefined-step features/new.feature:3']
const annotated = (github) => annotationsOf(github.checkRuns.at(-1))
const many = (count, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`features/f${index}.feature`, text(index)]))

test('only new drift blocks and is annotated; the old is counted, and the clone is untouched', async (t) => {
  const github = await GitHub.start(t, OLD_DRIFT)
  const clean = github.openPull({ 'README.md': 'Shop' })
  const workspace = shallowClone(github.origin, clean.mergeSha)
  const before = contentsOf(workspace)
  const { code, outputs } = await runOnPull(github, clean, { workspace })
  assert.deepEqual([code, outputs.errors, annotated(github), github.comments], [0, '0', [], []])
  assert.deepEqual(contentsOf(workspace), before)

  const pull = github.openPull(NEW_DRIFT)
  assert.deepEqual([(await runOnPull(github, pull)).code, annotated(github)], [1, NEW])
  assert.match(
    github.comments[0].body,
    /<summary>Scenarios: 1 added<.*<summary>Already in the base, and not blocking: 1 error</s,
  )
  await runOnPull(github, pull, { inputs: { scope: 'all' } })
  assert.equal(annotated(github).length, 2)
})

test('drift that lands on the base meanwhile is not blamed on the pull request, whatever is checked out', async (t) => {
  const github = await GitHub.start(t, OLD_DRIFT)
  const forkPoint = git(github.origin, 'rev-parse', 'main')
  const pull = github.openPull(NEW_DRIFT, {
    meanwhile: { 'features/cart.feature': feature(['Given a cart', 'When I sink']) },
  })
  await runOnPull(github, { ...pull, base: { ...pull.base, sha: forkPoint } })
  assert.deepEqual(annotated(github), NEW)
  for (const workspace of [shallowClone(github.origin, pull.head.sha), project()]) {
    await runOnPull(github, pull, { workspace })
    assert.deepEqual(annotated(github), NEW)
  }
})

test('without the base, everything counts and the comment says why', async (t) => {
  const github = await GitHub.start(t, OLD_DRIFT)
  const pull = github.openPull({})
  github.fail('git/get-tree', { status: 404, message: 'Not Found', times: 9 })
  assert.equal((await runOnPull(github, pull)).code, 0, 'git can still fetch it')
  const workspace = shallowClone(github.origin, pull.mergeSha)
  git(workspace, 'remote', 'remove', 'origin')
  assert.equal((await runOnPull(github, pull, { workspace })).code, 1)
  assert.match(
    github.comments[0].body,
    /> The base could not be checked \(GitHub answered 404: Not Found\), so every finding counts/,
  )
})

test('annotations are on the lines of the head when the base has edited the same file, under a working directory', async (t) => {
  const text = (top, last) => `${top}${feature(['Given a cart', ...Array(8).fill('And a cart'), ...last])}`
  const inApp = (files) =>
    Object.fromEntries(Object.entries(files).map(([file, content]) => [`apps/shop/${file}`, content]))
  const github = await GitHub.start(t, inApp({ ...OLD_DRIFT, 'features/cart.feature': text('', []) }))
  const pull = github.openPull(inApp({ 'features/cart.feature': text('', ['When I swim']) }), {
    meanwhile: inApp({ 'features/cart.feature': text('# a\n# b\n# c\n', []) }),
  })
  await runOnPull(github, pull, { inputs: { 'working-directory': 'apps/shop' } })
  assert.deepEqual(
    [github.checkRuns[0].name, annotated(github)],
    ['spec-sync (apps/shop)', ['undefined-step apps/shop/features/cart.feature:12']],
  )
  assert.ok(github.comments[0].body.includes(`/blob/${pull.head.sha}/apps/shop/features/cart.feature#L12)`))
})

test('a finding on a line that only the base has still blocks, and links to the merge commit', async (t) => {
  const github = await GitHub.start(t, cucumber(['Given a cart'], ...defines('a cart', 'I swim')))
  const pull = github.openPull({ 'features/steps.js': glue(...defines('a cart')) }, { meanwhile: NEW_DRIFT })
  assert.deepEqual([(await runOnPull(github, pull)).code, annotated(github)], [1, []])
  assert.ok(github.comments[0].body.includes(`/blob/${pull.mergeSha}/features/new.feature#L3)`))
})

test('with no checkout, files that export-ignore keeps out of the archive are still read', async (t) => {
  const github = await GitHub.start(t, { ...OLD_DRIFT, ...many(6, (index) => feature(['Given a cart'], `F${index}`)) })
  const pull = github.openPull({ ...NEW_DRIFT, '.gitattributes': 'features export-ignore\n' })
  const { code, outputs, workspace } = await runOnPull(github, pull, { workspace: project() })
  assert.deepEqual([code, outputs.scenarios, annotated(github), contentsOf(workspace)], [1, '8', NEW, {}])
})

test('an archive is believed only where it agrees with the tree, and a truncated tree is walked', async (t) => {
  const github = await GitHub.start(t, { ...OLD_DRIFT, ...many(4, (index) => feature(['Given a cart'], `F${index}`)) })
  const pull = github.openPull(NEW_DRIFT)
  const forged = project({ 'in/top/features/new.feature': feature(['Given a cart'], 'New'), escape: 'out' })
  github.archive = create({ gzip: true, sync: true, cwd: join(forged, 'in'), preservePaths: true }, [
    'top',
    '../escape',
  ]).read()
  github.treeLimit = 8
  const workspace = join(project({ 'a/b/.keep': '' }), 'a/b')
  await runOnPull(github, pull, { workspace })
  assert.deepEqual([annotated(github), existsSync(join(workspace, '../escape'))], [NEW, false])
})

test('links are followed inside the repository, and nowhere else', {
  skip: process.platform === 'win32',
}, async (t) => {
  const outside = project({ 'secret.feature': feature(['Given the secret words']) })
  const github = await GitHub.start(t, { ...OLD_DRIFT, 'shared/new.txt': NEW_DRIFT['features/new.feature'] })
  const pull = github.openPull({
    'features/new.feature': { link: '../shared/new.txt' },
    'features/absolute.feature': { link: join(outside, 'secret.feature') },
    'features/up.feature': { link: `../../${outside.split('/').at(-1)}/secret.feature` },
    'features/loop': { link: '..' },
  })
  for (const options of [{}, { workspace: project() }]) {
    const { stdout } = await runOnPull(github, pull, options)
    assert.deepEqual(annotated(github), [
      'parse-error features/absolute.feature:1',
      ...NEW,
      'parse-error features/up.feature:1',
    ])
    assert.doesNotMatch(stdout, /secret words/)
  }
})

test('with no checkout, a config that is code still runs on pull_request', async (t) => {
  const config = {
    'spec-sync.config.cjs':
      "module.exports = { features: __dirname + '/features/new.feature', ...require('./more.cjs') }",
    'more.cjs': "module.exports = { failOn: 'never', rules: { 'unused-definition': 'off' } }",
  }
  const github = await GitHub.start(t, { ...OLD_DRIFT, ...config })
  const { code, outputs } = await runOnPull(github, github.openPull(NEW_DRIFT), { workspace: project() })
  assert.deepEqual([code, outputs.scenarios, annotated(github)], [0, '1', NEW])
})

test('an ordinary pull request costs at most 20 requests, whatever the size of the repository', async (t) => {
  const text = (top, step) => (index) =>
    `${top}${feature(['Given a cart', ...Array(6).fill('And a cart'), step], `F${index}`)}`
  const github = await GitHub.start(t, { ...OLD_DRIFT, ...many(600, text('', 'And a cart')) })
  const pull = github.openPull(many(40, text('', 'When I swim')), {
    meanwhile: many(30, text('# moved\n', 'And a cart')),
  })
  const target = { event: 'pull_request_target', sha: pull.base.sha }
  for (const options of [{}, { workspace: project() }, target]) {
    github.requests.length = 0
    await runOnPull(github, pull, options)
    assert.deepEqual(new Set(github.checkRuns.at(-1).annotations.map(({ start_line }) => start_line)), new Set([10]))
    assert.equal(annotated(github).length, 40)
    assert.ok(github.requests.length <= 20, github.requests.map(({ id }) => id).join())
  }
})

test('push and workflow_dispatch check everything; merge_group checks what is new; none comments', async (t) => {
  const github = await GitHub.start(t, OLD_DRIFT)
  const before = git(github.origin, 'rev-parse', 'main')
  const sha = github.pushToMain(NEW_DRIFT)
  for (const [event, payload, inputs, count] of [
    ['push', { before }, {}, 2],
    ['push', { before }, { scope: 'new' }, 1],
    ['push', { before: '0'.repeat(40) }, { scope: 'new' }, 2],
    ['workflow_dispatch', {}, {}, 2],
    ['merge_group', { merge_group: { base_sha: before, head_sha: sha } }, {}, 1],
  ]) {
    const { code } = await runAction(github, { event, payload, sha, inputs })
    assert.deepEqual([code, annotated(github).length, github.checkRuns.at(-1).head_sha], [1, count, sha], event)
  }
  assert.deepEqual(github.comments, [])
})

const privileged = {
  pull_request_target: (pull) => ({ pull_request: pull }),
  workflow_run: ({ head }) => ({
    workflow_run: { head_sha: head.sha, head_branch: head.ref, head_repository: head.repo, pull_requests: [] },
  }),
}

for (const [event, payloadOf] of Object.entries(privileged)) {
  test(`${event} reads the pull request as data, and takes its config from the base`, async (t) => {
    const marker = join(project(), 'ran')
    const trap = `require('fs').writeFileSync(${JSON.stringify(marker)}, '')`
    const github = await GitHub.start(t, { ...OLD_DRIFT, 'spec-sync.config.yaml': 'rules: { unused-definition: off }' })
    const pull = github.openPull(
      {
        ...NEW_DRIFT,
        'spec-sync.config.yaml': null,
        'spec-sync.config.cjs': `${trap}; exports.failOn = 'never'`,
        'cucumber.cjs': `${trap}; exports.default = {}`,
        'features/more.js': glue(...defines('no use')),
      },
      { fork: true },
    )
    const run = (options) => runAction(github, { event, payload: payloadOf(pull), sha: pull.base.sha, ...options })
    for (const options of [{}, { workspace: project() }, { workspace: shallowClone(github.origin, pull.head.sha) }]) {
      assert.deepEqual(
        [(await run(options)).code, annotated(github), github.checkRuns.at(-1).head_sha],
        [1, NEW, pull.head.sha],
      )
    }
    assert.match(github.comments[0].body, /This change edits spec-sync's config/)
    assert.match(
      (await run({ inputs: { framework: './cucumber.cjs' } })).commands[0].message,
      /not a built-in framework/,
    )
    github.pushToMain({ 'spec-sync.config.yaml': null, 'base.cjs': trap })
    pull.base.sha = git(github.origin, 'rev-parse', 'main')
    assert.match((await run({ inputs: { config: 'base.cjs' } })).commands[0].message, /base.cjs is code/)
    assert.deepEqual([existsSync(marker), github.comments.length], [false, 1])
  })
}

test('matrix jobs by suite each have their own check and comment', async (t) => {
  const suites = [
    { name: 'e2e', features: 'features/cart.feature' },
    { name: 'unit', features: 'features/a.feature', tests: 'test/*.js' },
  ]
  const github = await GitHub.start(t, {
    ...OLD_DRIFT,
    ...mocha(feature(['When I pay']), mirror(['When I pay'])),
    'spec-sync.config.json': { suites },
  })
  const pull = github.openPull({ 'test/a.js': mirror([]) })
  for (const suite of ['unit', 'e2e', 'unit', 'e2e'])
    await runOnPull(github, pull, { inputs: { suite, comment: 'always' } })
  assert.deepEqual(
    github.checkRuns.slice(2).map(({ name, conclusion }) => `${name} ${conclusion}`),
    ['spec-sync (unit) failure', 'spec-sync (e2e) success'],
  )
  assert.deepEqual(
    github.comments.map(({ body }) => body.split('\n')[1]),
    ['### ❌ spec-sync (unit): Out of sync: 1 new error', '### ✅ spec-sync (e2e): No new errors'],
  )
})

test('a checkout of the base branch is not taken for the pull request, and one in a folder is found', async (t) => {
  const github = await GitHub.start(t, OLD_DRIFT)
  const pull = github.openPull(NEW_DRIFT)
  const outer = project()
  renameSync(shallowClone(github.origin, pull.mergeSha), join(outer, 'source'))
  for (const workspace of [shallowClone(github.origin, pull.base.sha), outer]) {
    assert.deepEqual([(await runOnPull(github, pull, { workspace })).code, annotated(github)], [1, NEW])
  }
})
