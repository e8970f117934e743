import { execFileSync } from 'node:child_process'
import { pathToFileURL } from 'node:url'
import { project, write } from './project.js'

const SETTINGS = [
  'user.name=test',
  'user.email=test@example.invalid',
  'commit.gpgsign=false',
  'core.autocrlf=false',
].flatMap((setting) => ['-c', setting])

export function gitBytes(cwd, args, options = {}) {
  return execFileSync('git', [...SETTINGS, ...args], { cwd, maxBuffer: 2 ** 30, stdio: 'pipe', ...options })
}

export function git(cwd, ...args) {
  return gitBytes(cwd, args).toString().trim()
}

export function commit(directory, files) {
  write(directory, files)
  git(directory, 'add', '--all')
  git(directory, 'commit', '--quiet', '--allow-empty', '--message', 'change')
  return git(directory, 'rev-parse', 'HEAD')
}

export function repository(files) {
  const directory = project()
  git(directory, 'init', '--quiet', '--initial-branch=main')
  git(directory, 'config', 'uploadpack.allowAnySHA1InWant', 'true')
  commit(directory, files)
  return directory
}

/** What actions/checkout leaves: one commit, and no history. */
export function shallowClone(origin, sha) {
  const directory = project()
  git(directory, 'init', '--quiet')
  git(directory, 'remote', 'add', 'origin', pathToFileURL(origin).href)
  git(directory, 'fetch', '--quiet', '--depth=1', 'origin', sha)
  git(directory, 'checkout', '--quiet', '--detach', sha)
  return directory
}
