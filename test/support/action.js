import assert from 'node:assert/strict'
import { join } from 'node:path'
import { parse } from 'yaml'
import { shallowClone } from './git.js'
import { REPOSITORY } from './github.js'
import { node, project, ROOT, read } from './project.js'

const action = parse(read(ROOT, 'action.yml'))
let runId = 100

/** The workflow commands in a log, as the runner would find them. */
export function commandsIn(log) {
  const decode = (text) => text.replace(/%(25|0D|0A|3A|2C)/g, decodeURIComponent)
  return log.split(/\r\n|\r|\n/).flatMap((line) => {
    const [, name, properties = '', message] =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)$/.exec(line) ?? /##\[(\w+)()\](.*)/.exec(line) ?? []
    const fields = properties
      .split(',')
      .filter(Boolean)
      .map((pair) => pair.split(/=(.*)/s, 2).map(decode))
    return name ? [{ name, message: decode(message), ...Object.fromEntries(fields) }] : []
  })
}

/** Starts the bundle as the runner does. `workspace` is a checkout of `sha` unless it is given. */
export async function runAction(
  github,
  { event, payload, sha, workspace = shallowClone(github.origin, sha), inputs = {}, env },
) {
  assert.deepEqual(
    Object.keys(inputs).filter((name) => !action.inputs[name]),
    [],
    'inputs that action.yml does not declare',
  )
  const temp = project({ 'event.json': payload, output: '', summary: '' })
  const values = Object.entries(action.inputs).map(([name, input]) => [
    `INPUT_${name.toUpperCase()}`,
    inputs[name] ?? (name === 'github-token' ? github.token : (input.default ?? '')),
  ])
  const result = await node([join(ROOT, action.runs.main)], {
    cwd: workspace,
    env: {
      ...Object.fromEntries(values),
      GITHUB_ACTIONS: 'true',
      GITHUB_API_URL: `${github.url}${github.prefix}`,
      GITHUB_SERVER_URL: github.server,
      GITHUB_REPOSITORY: REPOSITORY,
      GITHUB_EVENT_NAME: event,
      GITHUB_EVENT_PATH: join(temp, 'event.json'),
      GITHUB_SHA: sha,
      GITHUB_RUN_ID: String(runId++),
      GITHUB_WORKSPACE: workspace,
      GITHUB_OUTPUT: join(temp, 'output'),
      GITHUB_STEP_SUMMARY: join(temp, 'summary'),
      RUNNER_TEMP: temp,
      ...env,
    },
  })
  const outputs = Object.fromEntries(
    Array.from(read(temp, 'output').matchAll(/^([\w-]+)<<(\S+)\r?\n(.*?)\r?\n\2$/gms), ([, name, , value]) => [
      name,
      value,
    ]),
  )
  const summary = read(temp, 'summary')
  const commands = commandsIn(result.stdout)
  assert.deepEqual(github.violations, [])
  assert.deepEqual(Object.keys(outputs).sort(), Object.keys(action.outputs).sort(), result.stdout + result.stderr)
  assert.ok(Buffer.byteLength(summary) <= 2 ** 20, 'the job summary would be dropped')
  assert.ok(
    !JSON.stringify([result, outputs, summary, github.comments, github.checkRuns, github.reviews]).includes(
      github.token,
    ),
    'the token was shown',
  )
  const warnings = commands.filter(({ name, file }) => name === 'warning' && !file).map(({ message }) => message)
  return { ...result, outputs, summary, commands, warnings, workspace }
}

export function runOnPull(github, pull, options = {}) {
  return runAction(github, {
    event: 'pull_request',
    payload: { number: pull.number, pull_request: pull },
    sha: pull.mergeSha,
    ...options,
  })
}

/** The annotations of a check run, as `rule file:line`. */
export function annotationsOf(run) {
  return run.annotations.map(({ title, path, start_line }) => `${title} ${path}:${start_line}`)
}

/** Someone comments on a pull request. Nothing is checked out, unless the options say so. */
export async function runOnComment(
  github,
  pull,
  body,
  { user = { login: 'maintainer', type: 'User' }, payload, ...options } = {},
) {
  const comment = github.addComment(body, user, pull.number)
  const result = await runAction(github, {
    event: 'issue_comment',
    payload: { action: 'created', issue: { number: pull.number, pull_request: {} }, comment, ...payload },
    sha: pull.base.sha,
    workspace: project(),
    ...options,
  })
  const answers = github.comments.filter(({ body }) => body.startsWith(`<!-- spec-sync:v1 reply=${comment.id} `))
  const reactions = github.reactions.filter((each) => each.comment === comment.id).map(({ content }) => content)
  return { ...result, answers: answers.map(({ body }) => body.replace(/^.*\n/, '')), reactions }
}
