import { posix } from 'node:path'
import { manifestIn, ownPackages } from '../../../languages/javascript/packages.js'
import { escapeGlob } from '../../../workspace/glob.js'
import type { Workspace } from '../../../workspace/workspace.js'

// A runner's config may name step files by a path into node_modules.

const IN_PACKAGE = /^(.*node_modules\/)((?:\\?@[^/]+\/)?[^/]+)(.*)$/

function splitPath(glob: string): { folder: string; name: string; rest: string } | undefined {
  const [, modules, escaped, rest = ''] = IN_PACKAGE.exec(glob) ?? []
  const name = escaped?.replaceAll('\\', '')
  return name === undefined ? undefined : { folder: `${modules}${name}`, name, rest }
}

/** An install links the project's own packages into node_modules. Their source is read, with or without that link. */
export function throughOwnPackage(workspace: Workspace, glob: string): string {
  const path = splitPath(glob)
  const home = path && ownPackages(workspace).find((folder) => manifestIn(workspace, folder)?.name === path.name)
  return path && home !== undefined ? posix.normalize(`${escapeGlob(home)}${path.rest}`) : glob
}

export function isInAbsentPackage(workspace: Workspace, glob: string): boolean {
  const path = splitPath(glob)
  return path !== undefined && workspace.kindOf(path.folder) === undefined
}
