import assert from 'node:assert/strict'
import { chmodSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, test } from 'node:test'
import { annotationsOf, runOnComment, runOnPull } from '../support/action.js'
import { feature, MOCHA_CONFIG, mirror, mocha } from '../support/fixtures.js'
import { git, gitBytes, shallowClone } from '../support/git.js'
import { GitHub } from '../support/github.js'
import { project } from '../support/project.js'

const CLEAN = mocha(feature(['Given a cart']), mirror(['Given a cart']))
const DRIFT = { 'features/a.feature': feature(['Given a full cart']) }
const PATCH = /```diff\ndiff --git a\/test\/a.js .*\n\+ {4}\/\/ ### Given a full cart\n/s

async function start(t, { base = CLEAN, change = DRIFT, fork } = {}) {
  const github = await GitHub.start(t, base)
  github.permissions.contents = 'write'
  const pull = github.openPull(change, { fork })
  return { github, pull, head: pull.head.sha, tip: () => git(github.origin, 'rev-parse', pull.head.ref) }
}

describe('commands', () => {
  test('help lists them', async (t) => {
    const { github, pull } = await start(t)
    const { code, answers, reactions } = await runOnComment(github, pull, '/spec-sync help')
    assert.deepEqual([code, reactions, answers.length, github.checkRuns], [0, ['eyes'], 1, []])
    assert.deepEqual(answers[0].match(/(?<=`\/spec-sync )\w+/g), ['check', 'fix', 'help'])
  })

  test('check publishes for the head of the pull request, whatever is checked out', async (t) => {
    const { github, pull, head } = await start(t)
    const { code, answers, reactions } = await runOnComment(github, pull, '/spec-sync check\r\nplease', {
      workspace: shallowClone(github.origin, pull.base.sha),
    })
    assert.deepEqual(
      [code, reactions, answers],
      [1, ['eyes'], [`**spec-sync**: Checked ${head}. Out of sync: 1 new error.`]],
    )
    assert.deepEqual(
      [github.checkRuns[0].head_sha, annotationsOf(github.checkRuns[0])],
      [head, ['step-mismatch test/a.js:3']],
    )
  })

  for (const [who, user] of [
    ['the default token', undefined],
    ["an App's token", { login: 'shop-specs[bot]', type: 'Bot' }],
  ]) {
    test(`fix adds one commit and checks it, with ${who}`, async (t) => {
      const { github, pull, head, tip } = await start(t)
      github.user = user ?? github.user
      await runOnPull(github, pull)
      // GitHub takes a moment to move the head of a pull request.
      github.lags = true
      const { code, answers, outputs } = await runOnComment(github, pull, '/spec-sync fix')

      assert.equal(git(github.origin, 'rev-parse', `${tip()}^@`), head)
      assert.equal(git(github.origin, 'diff', '--name-only', head, tip()), 'test/a.js')
      assert.equal(git(github.origin, 'show', `${tip()}:test/a.js`), mirror(['Given a full cart']).trim())
      assert.deepEqual(
        [code, outputs.conclusion, github.checkRuns.at(-1).head_sha, github.checkRuns.at(-1).conclusion],
        [0, 'success', tip(), 'success'],
      )
      assert.deepEqual(answers, [
        `**spec-sync**: Fixed 1 finding in 1 file, in ${tip()}.\n\nChecked ${tip()}. In sync.`,
      ])
      assert.deepEqual(
        github.comments.flatMap(({ body }) => /^### .*/m.exec(body) ?? []),
        ['### ✅ spec-sync: In sync'],
      )
    })
  }

  test('fix keeps modes and encodings, creates files, leaves old drift, and stays red for scaffolds', async (t) => {
    const utf16 = (steps) => Buffer.from(`\ufeff${mirror(steps)}`, 'utf16le')
    const old = { 'features/old.feature': feature(['Given one'], 'Old'), 'test/old.js': mirror(['Given two'], 'Old') }
    const github = await GitHub.start(t, { ...CLEAN, ...old, 'test/a.js': utf16(['Given a cart']) })
    github.permissions.contents = 'write'
    chmodSync(join(github.origin, 'test/a.js'), 0o755)
    git(github.origin, 'update-index', '--chmod=+x', 'test/a.js')
    git(github.origin, 'commit', '--quiet', '--message', 'mode')
    const pull = github.openPull({ ...DRIFT, 'features/b.feature': feature(['Given a till'], 'Paying') })
    const { code, answers } = await runOnComment(github, pull, '/spec-sync fix')

    const changed = git(github.origin, 'diff', '--raw', `${pull.head.sha}^`, pull.head.sha).replace(
      / \w+ \w+ (\w)\t/g,
      ' $1 ',
    )
    assert.equal(changed, ':100755 100755 M test/a.js\n:000000 100644 A test/b.js')
    assert.deepEqual(gitBytes(github.origin, ['show', `${pull.head.sha}:test/a.js`]), utf16(['Given a full cart']))
    assert.match(answers[0], /Replace each `TODO\(spec-sync\)` with code.*Out of sync: 1 new error/s)
    assert.equal(code, 1)
  })

  test('fix says when there is nothing to fix', async (t) => {
    const { github, pull, head, tip } = await start(t, { change: { 'README.md': 'Hello' } })
    assert.deepEqual((await runOnComment(github, pull, '/spec-sync fix')).answers, [
      '**spec-sync**: There is nothing that I can fix.',
    ])
    assert.equal(tip(), head)
  })
})

describe('what is no command costs no request', () => {
  const CASES = {
    'a bot': ['/spec-sync fix', { user: { login: 'helper[bot]', type: 'Bot' } }],
    'a mention': ['Try /spec-sync fix'],
    'a quotation': ['> /spec-sync fix'],
    'another name': ['/spec-syncer fix'],
    'an issue': ['/spec-sync fix', { payload: { issue: { number: 1 } } }],
    'an edit': ['/spec-sync fix', { payload: { action: 'edited' } }],
  }
  for (const [name, [body, options]] of Object.entries(CASES)) {
    test(name, async (t) => {
      const { github, pull } = await start(t)
      const { code, outputs } = await runOnComment(github, pull, body, options)
      assert.deepEqual([code, outputs.conclusion, github.requests], [0, 'neutral', []])
    })
  }
})

describe('refusals', () => {
  async function refused(t, body, options, prepare) {
    const { github, pull, head, tip } = await start(t, options)
    prepare?.(github, pull)
    const result = await runOnComment(github, pull, body, options)
    assert.deepEqual([tip(), result.answers.length], [head, 1])
    return { ...result, github, answer: result.answers[0] }
  }

  for (const login of ['visitor', 'stranger']) {
    test(`a ${login} may not write`, async (t) => {
      const { answer, reactions, github } = await refused(t, '/spec-sync fix', { user: { login, type: 'User' } })
      assert.match(answer, /Only people who can write/)
      assert.deepEqual([reactions, github.count('git/get-tree')], [['-1'], 0])
    })
  }

  test('a permission that cannot be asked for is not assumed', async (t) => {
    const { answer, code } = await refused(t, '/spec-sync fix', {}, (github) =>
      github.fail('repos/get-collaborator-permission-level', { status: 403 }),
    )
    assert.match(answer, /Cannot tell whether maintainer may write/)
    assert.equal(code, 2)
  })

  test('an unknown command is answered with the help, and stays text', async (t) => {
    const { answer, reactions } = await refused(t, '/spec-sync <b>@all')
    assert.match(answer, /I do not know the command "&lt;b&gt;@&#8203;all".*\/spec-sync help/s)
    assert.deepEqual(reactions, ['confused'])
  })

  test('a closed pull request', async (t) => {
    assert.match(
      (await refused(t, '/spec-sync fix', {}, (_, pull) => Object.assign(pull, { state: 'closed' }))).answer,
      /is closed/,
    )
  })

  test('a fork gets the patch', async (t) => {
    const { answer, github } = await refused(t, '/spec-sync fix', { fork: true })
    assert.match(answer, /cannot write to a fork/)
    assert.match(answer, PATCH)
    assert.equal(github.count('git/create-tree'), 0)
  })

  test('a token that cannot write gets the patch, and names the permission', async (t) => {
    const { answer } = await refused(t, '/spec-sync fix', {}, (github) =>
      Object.assign(github.permissions, { contents: 'read' }),
    )
    assert.match(answer, /"contents: write"/)
    assert.match(answer, PATCH)
  })

  test('nothing is written under .github, or through a link', { skip: process.platform === 'win32' }, async (t) => {
    const hidden = {
      'spec-sync.config.json': { ...MOCHA_CONFIG, tests: { pattern: '.github/tests/*.js' } },
      '.github/tests/a.js': CLEAN['test/a.js'],
    }
    const linked = { 'test/a.js': { link: '../.github/a.js' }, '.github/a.js': CLEAN['test/a.js'] }
    for (const files of [hidden, linked])
      assert.match(
        (await refused(t, '/spec-sync fix', { base: { ...CLEAN, ...files } })).answer,
        /nothing that I can fix/,
      )
  })

  test("the pull request's own config is neither run nor obeyed", async (t) => {
    const proof = join(project(), 'ran')
    const config = `require('fs').writeFileSync(${JSON.stringify(proof)}, ''); module.exports = { rules: { 'step-mismatch': 'off' } }`
    const { answer } = await refused(t, '/spec-sync check', {
      change: { ...DRIFT, 'spec-sync.config.json': null, 'spec-sync.config.cjs': config },
    })
    assert.match(answer, /Out of sync/)
    assert.ok(!existsSync(proof))
  })
})

describe('a branch that has moved keeps its commits, and gets the patch', () => {
  for (const operation of ['git/create-commit', 'git/update-ref']) {
    test(`by a push before ${operation}`, async (t) => {
      const { github, pull, tip } = await start(t)
      github.before[operation] = () => github.push(pull, { 'README.md': 'Pushed meanwhile' })
      const { answers, code } = await runOnComment(github, pull, '/spec-sync fix')
      assert.match(answers[0], /The branch has moved/)
      assert.match(answers[0], PATCH)
      assert.deepEqual(
        [git(github.origin, 'diff', '--name-only', `${tip()}^`, tip()), github.checkRuns, code],
        ['README.md', [], 0],
      )
    })
  }

  test('by being wound back', async (t) => {
    const { github, pull, tip } = await start(t)
    github.before['git/create-commit'] = () =>
      git(github.origin, 'update-ref', `refs/heads/${pull.head.ref}`, pull.base.sha)
    assert.match((await runOnComment(github, pull, '/spec-sync fix')).answers[0], /The branch has moved/)
    assert.equal(tip(), pull.base.sha)
  })

  test('but a lost reply to the update is no move', async (t) => {
    const { github, pull, head, tip } = await start(t)
    github.fail('git/update-ref', { drop: true, after: true })
    assert.match((await runOnComment(github, pull, '/spec-sync fix')).answers[0], /Fixed 1 finding/)
    assert.equal(git(github.origin, 'rev-parse', `${tip()}^`), head)
  })
})
