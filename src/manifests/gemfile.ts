import { posix } from 'node:path'
import { escapeRegex } from '../util/text.js'
import type { Workspace } from '../workspace/workspace.js'

const COMMENT = /^=begin\b[\s\S]*?^=end\b|#.*/gm

/** Finds the version of a gem in a folder's Gemfile.lock. Without that file, it is the one that the Gemfile pins. */
export function findGemVersion(workspace: Workspace, directory: string, gem: string): string | undefined {
  const name = escapeRegex(gem)

  // The lock file indents the gems that it resolved by four spaces, and their own requirements by six.
  const lock = workspace.textOf(posix.join(directory, 'Gemfile.lock'))
  if (lock) return new RegExp(`^ {4}${name} \\((\\d[^)]*)\\)`, 'm').exec(lock)?.[1]

  const code = workspace.textOf(posix.join(directory, 'Gemfile')).replace(COMMENT, '')
  return new RegExp(`^\\s*gem[ (]+['"]${name}['"],\\s*['"](?:~>|=)? *(\\d[\\w.]*)`, 'm').exec(code)?.[1]
}
