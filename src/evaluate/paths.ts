import { posix } from 'node:path'
import { toPosix } from '../workspace/glob.js'
import type { Workspace } from '../workspace/workspace.js'

/** Evaluated code sees absolute paths with forward slashes, on every system. */
export function absolutePath(workspace: Workspace, path: string): string {
  return posix.resolve('/', toPosix(workspace.root), path)
}

/** Turns a path of evaluated code into one of the workspace. A relative path is taken from `directory`. */
export function workspacePath(workspace: Workspace, path: string, directory = '.'): string {
  const absolute = posix.resolve(absolutePath(workspace, directory), path.replace(/^file:\/\//, ''))
  return posix.relative(absolutePath(workspace, '.'), absolute) || '.'
}
