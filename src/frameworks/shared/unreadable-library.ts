import { resolve } from 'node:path'
import type { UnreadSource } from '../../model/definition.js'
import type { Problem } from '../../model/problem.js'
import type { Range } from '../../model/range.js'
import { isInside } from '../../workspace/disk.js'
import { toPosix } from '../../workspace/glob.js'
import type { Workspace } from '../../workspace/workspace.js'

/** Gives the path of an installed file as a user would type it. One outside the project starts at `~` or at the root. */
export function showInstalledPath({ root, machine }: Workspace, path: string): string {
  if (!machine || !path.startsWith('../')) return path

  const full = resolve(root, path)
  const home = resolve(machine.home)
  return toPosix(isInside(home, full) && home !== resolve('/') ? `~${full.slice(home.length)}` : full)
}

/**
 * Describes a file of a library that is damaged or beyond a limit. A reader adds `problem` to its problems, for the
 * warning, and `unread` to its unread sources, so that no step is an error for want of that file.
 *
 * `range` is where the project names the library. `reason` completes "Cannot read the file: ", with no full stop.
 */
export function describeUnreadableLibrary(
  workspace: Workspace,
  range: Range,
  path: string,
  reason: string,
): { problem: Problem; unread: UnreadSource } {
  const file = showInstalledPath(workspace, path)
  return {
    problem: { kind: 'unreadableLibrary', range, file, reason },
    unread: { range, cause: `${file} cannot be read`, cure: 'Install the library again, or replace the file.' },
  }
}
