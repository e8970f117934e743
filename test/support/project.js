import { spawn } from 'node:child_process'
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'spec-sync-test-')))
process.once('exit', () => rmSync(scratch, { recursive: true, force: true }))

// No test may see the libraries that this machine happens to have. Those that need some name their own folders.
const LIBRARY_SETTING =
  /^(BUNDLE_|MAVEN_|GRADLE_|NUGET_|GEM_|COMPOSER|GO(PATH|MODCACHE|ENV)$|VIRTUAL_ENV$|UV_PROJECT|CONDA_PREFIX$|pythonLocation$|PYTEST_)/

/** The environment as it was, for the real runners. */
export const MACHINE_ENV = { ...process.env }
for (const name of Object.keys(process.env)) if (LIBRARY_SETTING.test(name)) delete process.env[name]
for (const name of ['GEM_PATH', 'BUNDLE_USER_HOME', 'GOPATH', 'GOENV', 'GRADLE_USER_HOME'])
  process.env[name] = join(scratch, 'nothing')
process.env.MAVEN_OPTS = `-Dmaven.repo.local=${join(scratch, 'nothing')}`

/** A template literal without its first line break and its common indentation. */
export function dedent(text) {
  if (!text.startsWith('\n')) return text
  const indent = Math.min(...text.match(/^ *(?=\S)/gm).map((spaces) => spaces.length))
  return `${text
    .slice(1)
    .replace(new RegExp(`^ {0,${indent}}`, 'gm'), '')
    .trimEnd()}\n`
}

/** `null` deletes a file, an object is written as JSON, and `{ link }` makes a symbolic link. */
export function write(directory, files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(directory, name)
    mkdirSync(dirname(path), { recursive: true })
    if (content === null) rmSync(path, { recursive: true, force: true })
    else if (typeof content.link === 'string') symlinkSync(content.link, path, 'junction')
    else
      writeFileSync(
        path,
        typeof content === 'string' ? dedent(content) : Buffer.isBuffer(content) ? content : JSON.stringify(content),
      )
  }
  return directory
}

export function project(files = {}) {
  return write(mkdtempSync(join(scratch, 'project-')), files)
}

/** A project in which the real runners can be imported. */
export function runnable(files) {
  return project({ ...files, node_modules: { link: join(ROOT, 'node_modules') } })
}

export function read(directory, file) {
  return readFileSync(join(directory, file), 'utf8')
}

/** Every file under a folder, hidden ones included. */
export function contentsOf(directory) {
  const files = readdirSync(directory, { recursive: true }).filter((file) => statSync(join(directory, file)).isFile())
  return Object.fromEntries(files.map((file) => [file, readFileSync(join(directory, file), 'latin1')]))
}

/** The source is loaded on demand, so that a test of the built product does not wait for it. */
export async function checked(files, options = {}) {
  const { check } = await import('./source.js')
  return check({ cwd: project(files), ...options })
}

/** Each finding as `rule file:line`. */
export function brief({ findings }) {
  return findings.map(({ rule, file, line }) => `${rule} ${file}:${line}`)
}

export async function findingsOf(files, options) {
  return brief(await checked(files, options))
}

const INHERITED = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(GITHUB_|INPUT_|RUNNER_|NODE_TEST|(https?|no)_proxy$)/i.test(name)),
)

export function node(args, { cwd, env } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(process.execPath, args, {
      cwd,
      env: { ...INHERITED, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    })
    const output = { stdout: '', stderr: '' }
    for (const name of ['stdout', 'stderr']) {
      child[name].setEncoding('utf8').on('data', (text) => {
        output[name] += text
      })
    }
    child.on('error', reject).on('close', (code) => resolve({ code, ...output }))
  })
}

export function cli(cwd, ...args) {
  return node([join(ROOT, 'dist/cli.js'), ...args], { cwd })
}

/** Runs a file of an installed package, such as `mocha/bin/mocha.js`. */
export function tool(cwd, path, ...args) {
  return node([join(ROOT, 'node_modules', path), ...args], { cwd })
}
