import { isAbsolute, posix, relative } from 'node:path'
import { toPosix } from './glob.js'
import type { Workspace } from './workspace.js'

/** Finds the folders in which package managers install, and tells their files from the project's own. */

/** It takes a path up to the first folder that only a package manager writes to, or up to the inside of a jar. */
const PACKAGES_FOLDER = /^(?:.*?\/)??(?:node_modules|site-packages|dist-packages|\.bundle|[^/]+\.jar!)(?=\/|$)/

/** A folder called `vendor` holds libraries only beside one of these. Elsewhere it may be about vendors. */
const VENDOR_MANIFESTS = ['Gemfile', 'gems.rb', 'composer.json', 'go.mod']

function findVendorFolder(workspace: Workspace, path: string): string | undefined {
  const [folder] = /^(?:.*?\/)??vendor(?=\/|$)/.exec(path) ?? []
  if (folder === undefined) return undefined
  return VENDOR_MANIFESTS.some((name) => workspace.isFile(posix.join(folder, '..', name))) ? folder : undefined
}

/** Gives the folder of installed libraries that a path lies in, if it is in the repository or was asked for by a reader. */
export function installedFolderOf(workspace: Workspace, path: string): string | undefined {
  for (const folder of workspace.libraryFolders) if (`${path}/`.startsWith(`${folder}/`)) return folder
  return PACKAGES_FOLDER.exec(path)?.[0] ?? findVendorFolder(workspace, path)
}

/** Tells whether a file is a library's, and so is not the project's to change. */
export function isInstalled(workspace: Workspace, path: string): boolean {
  return installedFolderOf(workspace, path) !== undefined || workspace.machine?.treeOf(path) !== undefined
}

/**
 * Gives the workspace's path of a folder that a setting names, if it is there and may be read. A relative path starts
 * at `from`. A folder outside the repository is reached only through the machine.
 */
export function reachFolder(workspace: Workspace, written: string, from = '.'): string | undefined {
  const local = isAbsolute(written) ? toPosix(relative(workspace.root, written)) : posix.join(from, toPosix(written))
  const path = posix.normalize(local).replace(/\/$/, '')

  const isElsewhere = isAbsolute(path) || (isAbsolute(written) && path.startsWith('..'))
  if (!isElsewhere && workspace.kindOf(path) === 'directory') return path
  return isElsewhere || path.startsWith('..') ? workspace.machine?.open(path) : undefined
}

/** Lists the folders in a folder. */
export function listFolders(workspace: Workspace, folder: string): string[] {
  return workspace.entries(folder).flatMap(({ name, kind }) => (kind === 'directory' ? posix.join(folder, name) : []))
}

/**
 * As `reachFolder`, for a folder that holds only installed libraries. It may start with `~`, and a part that is `*`
 * stands for any folder, such as that of a version.
 */
export function openLibraries(workspace: Workspace, written: string, from = '.'): string[] {
  const [start = '', ...rest] = toPosix(written).split('/*')
  const home = workspace.machine?.home
  const isAtHome = /^~(\/|$)/.test(start)
  if (isAtHome && !home) return []

  const top = reachFolder(workspace, isAtHome ? `${home}${start.slice(1)}` : start, from)
  let folders = top === undefined ? [] : [top]
  for (const part of rest) {
    const inner = folders.flatMap((folder) => listFolders(workspace, folder).map((each) => `${each}${part}`))
    folders = inner.filter((folder) => workspace.kindOf(folder) === 'directory')
  }

  // A setting may name the project itself, or a folder above it.
  if (top === undefined || /^[./]*$/.test(top) || `${from}/`.startsWith(`${top}/`)) return []

  if (folders.length > 0) workspace.libraryFolders.add(top)
  return folders
}

/** Gives the folder of a library that is used in place. It is the project's own unless it lies outside the checked folder. */
export function reachSource(workspace: Workspace, written: string, from = '.'): string | undefined {
  const folder = reachFolder(workspace, written, from)
  if (folder?.startsWith('..') && !/^[./]*$/.test(folder)) workspace.libraryFolders.add(folder)
  return folder
}
