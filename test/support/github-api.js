import { join } from 'node:path'
import { git, gitBytes } from './git.js'
import { project } from './project.js'

export class Refusal extends Error {
  constructor(status, message) {
    super(message)
    this.status = status
  }
}

function insist(condition, message, status = 422) {
  if (!condition) throw new Refusal(status, message)
  return condition
}

function fromGit(github, args, options) {
  try {
    return gitBytes(github.origin, args, options)
  } catch {
    throw new Refusal(404, 'Not Found')
  }
}

function applyOutput(run, { title, summary, text = '', annotations = [] }) {
  insist(title && summary, 'output needs title and summary')
  insist(Buffer.byteLength(summary) <= 65535 && Buffer.byteLength(text) <= 65535, 'Only 65535 characters are allowed')
  insist(annotations.length <= 50, 'No more than 50 annotations are allowed')
  for (const { start_line, end_line, start_column, title = '', message, raw_details = '' } of annotations) {
    insist(start_line >= 1 && end_line >= start_line, 'lines start at 1')
    insist(start_column === undefined || start_line === end_line, 'columns need a single line')
    insist(
      title.length <= 255 && Buffer.byteLength(message) <= 64000 && Buffer.byteLength(raw_details) <= 64000,
      'annotation is too long',
    )
  }
  run.annotations.push(...annotations)
  run.output = { title, summary, annotations_count: run.annotations.length }
}

function checkBody(body) {
  insist(body.length <= 65536 && Buffer.byteLength(body) <= 262144, 'Body is too long (maximum is 65536 characters)')
  return body
}

function byId(items, id) {
  return insist(
    items.find((item) => item.id === Number(id)),
    'Not Found',
    404,
  )
}

function pullNumbered(github, number) {
  return insist(
    github.pulls.find((pull) => pull.number === Number(number)),
    'Not Found',
    404,
  )
}

function tree(github, { params, query }) {
  const lines = fromGit(github, ['ls-tree', '-l', '-z', ...(query.recursive ? ['-r', '-t'] : []), params.tree_sha])
    .toString()
    .split('\0')
    .filter(Boolean)
  const entries = lines.map((line) => {
    const [, mode, type, sha, size, path] = /^(\d+) (\w+) (\w+) +(\S+)\t(.*)$/s.exec(line)
    return { path, mode, type, sha, ...(type === 'blob' && { size: Number(size) }) }
  })
  return {
    sha: params.tree_sha,
    tree: entries.slice(0, github.treeLimit),
    truncated: entries.length > github.treeLimit,
  }
}

function filesOf(github, { head, base }) {
  const range = `${base.sha}...${head.sha}`
  return gitBytes(github.origin, ['diff', '--name-only', '-z', range])
    .toString()
    .split('\0')
    .filter(Boolean)
    .map((filename) => {
      const patch = /^@@.*/ms.exec(git(github.origin, 'diff', range, '--', filename))?.[0]
      return { filename, ...(patch && { patch }) }
    })
}

/** One comment outside a hunk refuses the whole review. */
function createReview(github, { params, body }) {
  const pull = pullNumbered(github, params.pull_number)
  insist(body.event === 'COMMENT' && body.body, 'a review needs an event and a body')
  const files = filesOf(github, { ...pull, head: { sha: body.commit_id } })
  for (const { path, line, start_line = line, side, body: text, ...rest } of body.comments) {
    const hunks = [
      ...(files.find(({ filename }) => filename === path)?.patch ?? '').matchAll(/^@@ \S+ \+(\d+),?(\d*)/gm),
    ]
    insist(side === 'RIGHT' && start_line < line === 'start_side' in rest, 'a range needs two different lines')
    insist(
      hunks.some(([, start, count]) => +start <= start_line && line < +start + +(count || 1)),
      'Line could not be resolved',
    )
    checkBody(text)
  }
  const review = { ...body, id: github.nextId++ }
  github.reviews.push(review)
  github.reviewComments.push(
    ...body.comments.map((comment) => ({ ...comment, id: github.nextId++, user: github.user })),
  )
  return review
}

function writeBlob(github, input) {
  return fromGit(github, ['hash-object', '-w', '--stdin'], { input }).toString().trim()
}

function createTree(github, { body }) {
  const env = { ...process.env, GIT_INDEX_FILE: join(project(), 'index') }
  insist(git(github.origin, 'cat-file', '-t', body.base_tree) === 'tree', 'base_tree is not a tree')
  fromGit(github, ['read-tree', body.base_tree], { env })
  for (const { path, mode, sha, content } of body.tree) {
    insist(!path.startsWith('.github/workflows/'), 'Resource not accessible by integration', 403)
    fromGit(github, ['update-index', '--add', '--cacheinfo', mode, sha ?? writeBlob(github, content), path], { env })
  }
  return { sha: fromGit(github, ['write-tree'], { env }).toString().trim() }
}

function tipOf(github, ref) {
  return {
    object: {
      sha: fromGit(github, ['rev-parse', '--verify', `refs/${ref}`])
        .toString()
        .trim(),
    },
  }
}

function updateRef(github, { params, body }) {
  insist(!body.force, 'a forced update')
  const { sha } = tipOf(github, params.ref).object
  if (git(github.origin, 'merge-base', sha, body.sha) !== sha)
    throw Object.assign(new Refusal(422, 'Update is not a fast forward'), { isRace: true })
  git(github.origin, 'update-ref', `refs/${params.ref}`, body.sha)
  for (const pull of github.pulls)
    if (`heads/${pull.head.ref}` === params.ref && !github.lags) pull.head = { ...pull.head, sha: body.sha }
  return tipOf(github, params.ref)
}

/** For each operation: the permission that it needs, and what it does. A list is paged by the server. */
export const OPERATIONS = {
  'checks/create': [
    'checks:write',
    (github, { body }) => {
      fromGit(github, ['cat-file', '-e', body.head_sha])
      const id = github.nextId++
      const run = {
        ...body,
        id,
        html_url: `${github.web}/runs/${id}`,
        app: { slug: github.user.login.replace('[bot]', '') },
        annotations: [],
      }
      if (body.output) applyOutput(run, body.output)
      github.checkRuns.push(run)
      return run
    },
  ],
  'checks/update': [
    'checks:write',
    (github, { params, body }) => {
      const run = byId(github.checkRuns, params.check_run_id)
      applyOutput(run, body.output)
      return { ...run, annotations: undefined }
    },
  ],
  'checks/get': [
    'checks:read',
    (github, { params }) => ({ ...byId(github.checkRuns, params.check_run_id), annotations: undefined }),
  ],
  'checks/list-for-ref': [
    'checks:read',
    (github, { params, query }) => {
      const runs = github.checkRuns.filter(
        (run) => run.head_sha === params.ref && run.name === (query.check_name ?? run.name),
      )
      return { total_count: runs.length, check_runs: runs }
    },
  ],
  'issues/list-comments': [
    'pull-requests:read',
    (github, { params }) => github.comments.filter(({ issue }) => issue === Number(params.issue_number)),
  ],
  'issues/create-comment': [
    'pull-requests:write',
    (github, { params, body }) =>
      github.addComment(checkBody(body.body), github.user, pullNumbered(github, params.issue_number).number),
  ],
  'issues/update-comment': [
    'pull-requests:write',
    (github, { params, body }) =>
      Object.assign(byId(github.comments, params.comment_id), { body: checkBody(body.body) }),
  ],
  'pulls/get': ['pull-requests:read', (github, { params }) => pullNumbered(github, params.pull_number)],
  'pulls/list': [
    'pull-requests:read',
    (github, { query }) =>
      github.pulls.filter(({ head }) => !query.head || query.head === `${head.repo.owner.login}:${head.ref}`),
  ],
  'pulls/list-files': [
    'pull-requests:read',
    (github, { params }) => filesOf(github, pullNumbered(github, params.pull_number)),
  ],
  'pulls/list-review-comments': ['pull-requests:read', (github) => github.reviewComments],
  'pulls/create-review': ['pull-requests:write', createReview],
  'reactions/create-for-issue-comment': [
    'pull-requests:write',
    (github, { params, body }) => ({
      id: github.reactions.push({ comment: byId(github.comments, params.comment_id).id, ...body }),
    }),
  ],
  'repos/get-collaborator-permission-level': [
    'metadata:read',
    (github, { params }) => ({ permission: insist(github.collaborators[params.username], 'Not Found', 404) }),
  ],
  'git/get-commit': [
    'contents:read',
    (github, { params }) => ({ tree: { sha: git(github.origin, 'rev-parse', `${params.commit_sha}^{tree}`) } }),
  ],
  'git/get-ref': ['contents:read', (github, { params }) => tipOf(github, params.ref)],
  'git/create-blob': [
    'contents:write',
    (github, { body }) => ({ sha: writeBlob(github, Buffer.from(body.content, body.encoding)) }),
  ],
  'git/create-tree': ['contents:write', createTree],
  'git/create-commit': [
    'contents:write',
    (github, { body }) => ({
      sha: git(
        github.origin,
        'commit-tree',
        body.tree,
        '-m',
        body.message,
        ...body.parents.flatMap((sha) => ['-p', sha]),
      ),
    }),
  ],
  'git/update-ref': ['contents:write', updateRef],
  'users/get-authenticated': [
    'metadata:read',
    (github) => insist(github.user.type === 'User' && github.user, 'Resource not accessible by integration', 403),
  ],
  'git/get-tree': ['contents:read', tree],
  'git/get-blob': [
    'contents:read',
    (github, { params }) => {
      const content = fromGit(github, ['cat-file', 'blob', params.file_sha])
        .toString('base64')
        .replace(/.{60}/g, '$&\n')
      return { sha: params.file_sha, encoding: 'base64', content }
    },
  ],
  'repos/compare-commits-with-basehead': [
    'contents:read',
    (github, { params }) => ({
      merge_base_commit: { sha: git(github.origin, 'merge-base', ...params.basehead.split('...')) },
    }),
  ],
  'repos/download-tarball-archive': [
    'contents:read',
    (github, { params }) => ({ redirect: `${github.url}/codeload/${params.ref}` }),
  ],
}
