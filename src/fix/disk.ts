import { accessSync, constants, lstatSync, realpathSync } from 'node:fs'
import { basename, dirname, join, relative, resolve } from 'node:path'
import type { FileChange } from '../model/edit.js'
import { InputError, isOwnFault } from '../util/errors.js'
import { isInside } from '../workspace/disk.js'
import { Repository } from '../workspace/git.js'
import { toPosix } from '../workspace/glob.js'
import type { Workspace } from '../workspace/workspace.js'
import { writeAtomically } from '../workspace/write.js'
import { isOffLimits } from './context.js'

/** Follows the links in a path, as far as the path exists. */
function followLinks(path: string): string {
  const exists = lstatSync(path, { throwIfNoEntry: false })
  return exists ? realpathSync(path) : join(followLinks(dirname(path)), basename(path))
}

/** Gives a function that says why a file on disk is not to be written, wherever its links lead. */
export function diskRefusals(workspace: Workspace): (file: string) => string | undefined {
  const root = realpathSync(workspace.root)
  const top = Repository.around(root)?.top ?? root

  function findRefusal(file: string): string | undefined {
    const path = followLinks(resolve(root, file))
    if (!isInside(top, path)) return `${file} is outside the repository`
    if (isOffLimits(toPosix(relative(root, path)), workspace)) return `${file} is a link to a file that is never edited`

    if (workspace.isFile(file)) accessSync(path, constants.W_OK)
    return undefined
  }

  return (file) => {
    try {
      return findRefusal(file)
    } catch (error) {
      // The file system throws for a broken link, and for a file that may not be written.
      if (isOwnFault(error)) throw error
      return `${file} cannot be written`
    }
  }
}

/** `decode` reads the disk again, while `read` gives the text that was checked. */
function hasChangedOnDisk(file: string, workspace: Workspace): boolean {
  if (!workspace.isFile(file)) return Boolean(workspace.tree.kindOf(file))
  return workspace.decode(file).text.replace(/\r\n?/g, '\n') !== workspace.read(file)
}

/** Nothing is written if a file has been saved again since it was read. */
export function writeChanges(changes: readonly FileChange[], workspace: Workspace): void {
  const stale = changes.find(({ file }) => hasChangedOnDisk(file, workspace))
  if (stale)
    throw new InputError(`${stale.file} changed while it was being fixed, so nothing was written. Run fix again.`)

  for (const { file, bytes } of changes) writeAtomically(resolve(workspace.root, file), bytes)
}
