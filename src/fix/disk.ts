import { accessSync, constants, lstatSync, realpathSync } from 'node:fs'
import { basename, dirname, join, relative, resolve } from 'node:path'
import type { FileChange } from '../model/edit.js'
import { InputError } from '../util/errors.js'
import { isInside } from '../workspace/disk.js'
import { Repository } from '../workspace/git.js'
import { toPosix } from '../workspace/glob.js'
import type { Workspace } from '../workspace/workspace.js'
import { writeAtomically } from '../workspace/write.js'
import { isOffLimits } from './context.js'

/** With links followed, as far as the path exists. */
function realPath(path: string): string {
  return lstatSync(path, { throwIfNoEntry: false }) ? realpathSync(path) : join(realPath(dirname(path)), basename(path))
}

/** Says why a file on disk is not to be written, wherever its links lead. */
export function diskRefusals(workspace: Workspace): (file: string) => string | undefined {
  const root = realpathSync(workspace.root)
  const top = Repository.around(root)?.top ?? root
  return (file) => {
    try {
      const path = realPath(resolve(root, file))
      if (!isInside(top, path)) return `${file} is outside the repository`
      if (isOffLimits(toPosix(relative(root, path)), workspace))
        return `${file} is a link to a file that is never edited`
      if (workspace.isFile(file)) accessSync(path, constants.W_OK)
      return undefined
    } catch {
      return `${file} cannot be written`
    }
  }
}

/** Nothing is written if a file has been saved again since it was read. */
export function writeChanges(changes: readonly FileChange[], workspace: Workspace): void {
  const isAsRead = ({ file }: FileChange): boolean =>
    workspace.isFile(file)
      ? workspace.decode(file).text.replace(/\r\n?/g, '\n') === workspace.read(file)
      : !workspace.tree.kindOf(file)
  const stale = changes.find((change) => !isAsRead(change))
  if (stale)
    throw new InputError(`${stale.file} changed while it was being fixed, so nothing was written. Run fix again.`)
  for (const { file, bytes } of changes) writeAtomically(resolve(workspace.root, file), bytes)
}
