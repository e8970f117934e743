import assert from 'node:assert/strict'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { describe, test } from 'node:test'
import { annotationsOf, runOnPull } from '../support/action.js'
import { cucumber, defines, feature } from '../support/fixtures.js'
import { GitHub, TOKEN } from '../support/github.js'
import { project } from '../support/project.js'

const CLEAN = cucumber(['Given a cart'], ...defines('a cart'))
const drift = (count) => ({
  'features/new.feature': feature(
    Array.from({ length: count }, (_, index) => `When I swim ${index}`),
    'New',
  ),
})
const inLog = ({ commands }) => commands.filter(({ file }) => file).length

async function started(t, count = 120, options) {
  const github = await GitHub.start(t, CLEAN, options)
  return { github, pull: github.openPull(drift(count), options) }
}

function assertPublishedOnce(github, count = 120) {
  const annotations = annotationsOf(github.checkRuns[0])
  assert.deepEqual(
    [github.checkRuns.length, annotations.length, new Set(annotations).size, github.comments.length],
    [1, count, count, 1],
  )
}

// Most of the time here is spent waiting.
describe('faults', { concurrency: 4 }, () => {
  for (const [name, fault] of Object.entries({
    'a 502 before the request takes effect': { status: 502 },
    'a 502 after it has': { status: 502, after: true },
    'a dropped connection before': { drop: true },
    'a dropped connection after': { drop: true, after: true },
  })) {
    test(`${name} loses nothing and doubles nothing`, async (t) => {
      const { github, pull } = await started(t)
      for (const id of [
        'checks/create',
        'checks/update',
        'issues/create-comment',
        'issues/list-comments',
        'git/get-tree',
        'git/get-blob',
      ])
        github.fail(id, fault)
      const { code, warnings } = await runOnPull(github, pull, { workspace: project() })
      assert.deepEqual([code, warnings, github.faults.filter(({ times }) => times > 0)], [1, [], []])
      assertPublishedOnce(github)
    })
  }

  for (const [name, fault] of Object.entries({
    429: { status: 429 },
    'a secondary rate limit': { status: 403, message: 'You have exceeded a secondary rate limit' },
    'a 403 with only the header': { status: 403 },
    503: { status: 503 },
  })) {
    test(`${name} is retried after retry-after, and not before`, async (t) => {
      const { github, pull } = await started(t)
      for (const id of ['checks/update', 'issues/list-comments'])
        github.fail(id, { ...fault, headers: { 'retry-after': '2' } })
      assert.deepEqual((await runOnPull(github, pull)).warnings, [])
      assertPublishedOnce(github)
      const pauses = github.requests.flatMap(({ fault, at }, index) =>
        fault ? [github.requests[index + 1].at - at >= 1990] : [],
      )
      assert.deepEqual(pauses, [true, true])
    })
  }

  test('a rate limit that lasts an hour is not waited for, and is not taken for a missing permission', async (t) => {
    const { github, pull } = await started(t, 3)
    const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + 3600) }
    github.fail('*', { status: 403, message: 'API rate limit exceeded', headers, times: 99 })
    const result = await runOnPull(github, pull)
    assert.deepEqual([result.code, inLog(result), github.requests.length], [1, 3, 1])
    assert.deepEqual(
      result.warnings.map((warning) => /rate limit/.test(warning)),
      [true, true, true],
    )
  })

  test('when GitHub is down, the verdict stands either way, and the token stays out of the log', async (t) => {
    for (const [count, code] of [
      [0, 0],
      [2, 1],
    ]) {
      const github = await GitHub.start(t, CLEAN)
      for (const id of ['checks/create', 'issues/list-comments'])
        github.fail(id, { status: 500, message: `Failed for ${TOKEN}`, times: 99 })
      const result = await runOnPull(github, github.openPull(count ? drift(count) : {}), { inputs: { scope: 'all' } })
      assert.deepEqual(
        [result.code, inLog(result), result.warnings.length, result.outputs['check-url']],
        [code, count, 2, ''],
      )
    }
  })

  test('a 422 loses only its own batch, which goes to the log', async (t) => {
    for (const id of ['checks/create', 'checks/update']) {
      const { github, pull } = await started(t)
      github.fail(id, { status: 422, message: 'Validation Failed' })
      const result = await runOnPull(github, pull)
      assert.deepEqual([result.code, inLog(result), result.warnings.length], [1, 50, 1])
      assertPublishedOnce(github, 70)
    }
  })

  test('a read-only token gives the same verdict, log annotations, the summary and one warning', async (t) => {
    for (const [fork, cure] of [
      [false, /Add "checks: write" and "pull-requests: write" to the permissions/],
      [true, /from a fork gets a read-only token/],
    ]) {
      const { github, pull } = await started(t, 3, { fork })
      Object.assign(github.permissions, { checks: 'read', 'pull-requests': 'read' })
      const result = await runOnPull(github, pull)
      assert.deepEqual([result.code, inLog(result), result.warnings.length], [1, 3, 1])
      assert.match(result.warnings[0], cure)
      assert.match(result.summary, /3 new errors/)
    }
  })

  test('one missing permission costs only what needs it', async (t) => {
    const { github, pull } = await started(t, 3)
    github.permissions['pull-requests'] = 'none'
    const { warnings } = await runOnPull(github, pull)
    assert.deepEqual(
      [warnings.length, /Add "pull-requests: write" to/.test(warnings[0]), github.checkRuns[0].annotations.length],
      [1, true, 3],
    )
  })

  test('a run for an older commit leaves the comment of a newer one', async (t) => {
    const { github, pull } = await started(t, 1)
    const older = structuredClone(pull)
    github.push(pull, drift(2))
    await runOnPull(github, pull)
    assert.equal((await runOnPull(github, older)).code, 1)
    github.fail('pulls/get', { status: 404 })
    await runOnPull(github, older, { env: { GITHUB_RUN_ID: '1' } })
    assert.match(github.comments[0].body, /2 new errors/)
  })

  test('GitHub Enterprise Server, through a proxy', async (t) => {
    const { github, pull } = await started(t, 3, { prefix: '/api/v3' })
    const { port } = new URL(github.url)
    const tunnels = new Set()
    const proxy = createServer().on('connect', (request, socket) => {
      tunnels.add(request.url)
      const upstream = connect(port, '127.0.0.1', () => socket.write('HTTP/1.1 200 OK\r\n\r\n'))
      for (const end of [socket, upstream]) end.on('error', () => {})
      socket.pipe(upstream).pipe(socket)
    })
    await new Promise((resolve) => proxy.listen(0, '127.0.0.1', resolve))
    t.after(() => proxy.close())
    // Loopback addresses bypass a proxy, so the API has a reserved name that only this proxy knows.
    await runOnPull(github, pull, {
      env: { GITHUB_API_URL: 'http://github.example/api/v3', http_proxy: `http://127.0.0.1:${proxy.address().port}` },
    })
    assertPublishedOnce(github, 3)
    assert.deepEqual([...tunnels], ['github.example:80'])
    assert.ok(github.comments[0].body.includes('(https://github.example/shop/cart/blob/'))
  })
})
