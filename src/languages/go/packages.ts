import { posix } from 'node:path'
import { readGoModule } from '../../manifests/go-mod.js'
import type { Workspace } from '../../workspace/workspace.js'

export function namespaceOfFolder(folder: string): string {
  return folder.replaceAll('.', '_').replaceAll('/', '.')
}

/** Finds the go.mod that a file belongs to. */
export function findGoMod(workspace: Workspace, file: string): string {
  const folders = workspace.ancestors(posix.dirname(file)).filter((folder) => !folder.startsWith('..'))
  return folders.map((folder) => posix.join(folder, 'go.mod')).find((path) => workspace.isFile(path)) ?? 'go.mod'
}

/** The first part of every other import path is a host. */
export function isStandardPackage(importPath: string): boolean {
  return !/^[^/]*\./.test(importPath)
}

function findInModule(workspace: Workspace, goMod: string, importPath: string): string | undefined {
  const moduleName = readGoModule(workspace, goMod).path
  if (moduleName === undefined || !`${importPath}/`.startsWith(`${moduleName}/`)) return undefined
  return posix.join(goMod, '..', importPath.slice(moduleName.length + 1))
}

/** A project from before modules lies at its import path, which so ends in the folder. */
function findInGoPath(workspace: Workspace, importPath: string): string | undefined {
  const parts = importPath.split('/')
  const endings = parts.slice(1).map((_, index) => parts.slice(index + 1).join('/'))
  return endings.find((folder) => workspace.kindOf(folder) === 'directory')
}

/** Finds the folder of a package in the module of `fromFile`, or else in another module of the repository. */
export function findPackage(workspace: Workspace, importPath: string, fromFile: string): string | undefined {
  const goMod = findGoMod(workspace, fromFile)
  const own = findInModule(workspace, goMod, importPath)
  if (own !== undefined || isStandardPackage(importPath)) return own
  if (!workspace.isFile(goMod)) return findInGoPath(workspace, importPath)

  return workspace
    .ownFiles()
    .filter((file) => file === 'go.mod' || file.endsWith('/go.mod'))
    .flatMap((other) => findInModule(workspace, other, importPath) ?? [])
    .find((folder) => workspace.kindOf(folder) === 'directory')
}

/** A package of the project is known by its folder. Any other gets a name that no folder's package has. */
export function namespaceOfImport(importPath: string, fromFile: string, workspace: Workspace): string {
  const folder = findPackage(workspace, importPath, fromFile)
  return folder === undefined ? `-${importPath}` : namespaceOfFolder(folder)
}
