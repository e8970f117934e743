import { createServer } from 'node:http'
import { commit, git, gitBytes, repository } from './git.js'
import { OPERATIONS, Refusal } from './github-api.js'
import { validateRequest } from './openapi.js'

export const TOKEN = 'ghs_TestTokenThatMustNeverBePrinted'
export const REPOSITORY = 'shop/cart'
const OWN_REPO = { full_name: REPOSITORY, owner: { login: 'shop' } }
const FORK = { full_name: 'fork/cart', owner: { login: 'fork' } }

/** A strict stand-in for GitHub on loopback, over a real git repository. */
export class GitHub {
  checkRuns = []
  comments = []
  pulls = []
  reviews = []
  reviewComments = []
  reactions = []
  /** What each person may do. */
  collaborators = { maintainer: 'write', owner: 'admin', visitor: 'read' }
  /** Functions that run once, before an operation. */
  before = {}
  /** Every request, as `{ id, status, at }`. */
  requests = []
  /** Requests that GitHub would refuse as malformed or over a limit. */
  violations = []
  faults = []
  permissions = { metadata: 'read', contents: 'read', checks: 'write', 'pull-requests': 'write' }
  user = { login: 'github-actions[bot]', type: 'Bot' }
  token = TOKEN
  treeLimit = 100_000
  nextId = 1000
  server = 'https://github.example'
  web = `${this.server}/${REPOSITORY}`

  /** `prefix` is `/api/v3` on GitHub Enterprise Server. */
  static async start(t, files, { prefix = '' } = {}) {
    const github = Object.assign(new GitHub(), { origin: repository(files), prefix })
    const server = createServer((request, response) => github.serve(request, response))
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    github.url = `http://127.0.0.1:${server.address().port}`
    t.after(() => server.close().closeAllConnections())
    return github
  }

  /** `meanwhile` lands on main after the branch has forked. */
  openPull(files, { meanwhile, fork } = {}) {
    const number = this.pulls.length + 1
    const pull = {
      number,
      state: 'open',
      head: { ref: `change-${number}`, repo: fork ? FORK : OWN_REPO },
      base: { ref: 'main', repo: OWN_REPO },
    }
    git(this.origin, 'branch', pull.head.ref, 'main')
    if (meanwhile) this.pushToMain(meanwhile)
    this.pulls.push(pull)
    this.push(pull, files)
    return pull
  }

  pushToMain(files) {
    git(this.origin, 'checkout', '--quiet', '--force', 'main')
    return commit(this.origin, files)
  }

  push(pull, files) {
    git(this.origin, 'checkout', '--quiet', '--force', pull.head.ref)
    pull.head = { ...pull.head, sha: commit(this.origin, files) }
    pull.base = { ...pull.base, sha: git(this.origin, 'rev-parse', 'main') }
    git(this.origin, 'checkout', '--quiet', '--detach', 'main')
    git(this.origin, 'merge', '--quiet', '--no-ff', '--no-edit', pull.head.sha)
    pull.mergeSha = git(this.origin, 'rev-parse', 'HEAD')
  }

  addComment(body, user, issue = 1) {
    const id = this.nextId++
    const comment = { id, issue, body, user, html_url: `${this.web}/pull/${issue}#issuecomment-${id}` }
    this.comments.push(comment)
    return comment
  }

  /**
   * Makes an operation fail `times` times. With `drop` the connection breaks instead of an answer; with `after`, the
   * request takes effect first.
   */
  fail(id, fault) {
    this.faults.push({ id, times: 1, ...fault })
  }

  count(id) {
    return this.requests.filter((request) => request.id === id).length
  }

  perform(entry, request, url, text) {
    const query = Object.fromEntries(url.searchParams)
    const body = text ? JSON.parse(text) : undefined
    if (request.headers.authorization?.split(' ')[1] !== this.token) throw new Refusal(401, 'Bad credentials')
    if (url.pathname === `${this.prefix.replace('/v3', '')}/graphql`)
      return { data: { viewer: { login: this.user.login } } }
    if (!url.pathname.startsWith(this.prefix)) throw new Refusal(422, `${url.pathname} is outside the API`)
    const { id, params, problems } = validateRequest(
      request.method,
      url.pathname.slice(this.prefix.length),
      query,
      body,
    )
    entry.id = id
    if (problems.length > 0 || !OPERATIONS[id])
      throw new Refusal(422, problems.join('; ') || `${id} is not supported here`)
    if (params.repo && `${params.owner}/${params.repo}` !== REPOSITORY) throw new Refusal(404, 'Not Found')
    const [scope, level] = OPERATIONS[id][0].split(':')
    if (![level, 'write'].includes(this.permissions[scope]))
      throw new Refusal(403, 'Resource not accessible by integration')
    if (this.requests.filter(({ method, at }) => method !== 'GET' && at > entry.at - 60_000).length > 80) {
      this.violations.push('more than 80 writes in a minute')
      throw new Refusal(403, 'You have exceeded a secondary rate limit')
    }
    this.before[id]?.()
    delete this.before[id]
    entry.fault = this.faults.find((fault) => (fault.id === id || fault.id === '*') && fault.times > 0)
    if (entry.fault) entry.fault.times--
    return entry.fault && !entry.fault.after ? undefined : OPERATIONS[id][1](this, { params, query, body })
  }

  async serve(request, response) {
    const url = new URL(request.url, this.url)
    const text = Buffer.concat(await request.toArray()).toString()
    const entry = { method: request.method, at: Date.now() }
    const send = (status, data, headers) => {
      entry.status = status
      response
        .writeHead(status, { 'content-type': 'application/json; charset=utf-8', ...headers })
        .end(JSON.stringify(data))
    }
    this.requests.push(entry)
    if (url.pathname.startsWith('/codeload/')) {
      const archive =
        this.archive ??
        gitBytes(this.origin, ['archive', '--format=tar.gz', '--prefix=shop-cart/', url.pathname.slice(10)])
      return response.writeHead(200, { 'content-type': 'application/x-gzip' }).end(archive)
    }
    try {
      const result = this.perform(entry, request, url, text)
      const { fault } = entry
      if (fault?.drop) return request.socket.destroy()
      if (fault) return send(fault.status, { message: fault.message ?? 'Injected fault' }, fault.headers)
      if (result.redirect) return send(302, {}, { location: result.redirect })
      if (!Array.isArray(result)) return send(request.method === 'POST' ? 201 : 200, result)
      const size = Math.min(Number(url.searchParams.get('per_page') ?? 30), 100)
      const page = Number(url.searchParams.get('page') ?? 1)
      url.searchParams.set('page', page + 1)
      send(
        200,
        result.slice((page - 1) * size, page * size),
        page * size < result.length ? { link: `<${url}>; rel="next"` } : {},
      )
    } catch (error) {
      if (!error.status || (error.status === 422 && !error.isRace))
        this.violations.push(`${entry.id}: ${error.status ? error.message : error.stack}`)
      send(error.status ?? 500, { message: error.message })
    }
  }
}
