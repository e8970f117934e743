import { posix } from 'node:path'
import { type Directive, flattenDirectives } from '../../../manifests/gradle.js'
import { escapeGlob, globMatcher } from '../../../workspace/glob.js'
import { reachFolder } from '../../../workspace/installed.js'
import type { Workspace } from '../../../workspace/workspace.js'
import { nearestWith, pathBetween } from '../../shared/detection.js'
import type { Coordinates } from '../dependencies.js'
import { isComputed } from '../settings.js'
import { reachFile } from './repositories.js'

/** Finds the jars that a build names by their paths. */

const GRADLE_SETTINGS = /^settings\.gradle(\.kts)?$/
const ROOT_VARIABLE = /^\$\{?((project\.)?rootDir|rootProject\.(projectDir|rootDir))(\.(path|absolutePath))?\}?/
const MODULE_VARIABLE = /^\$\{?(project\.)?projectDir(\.(path|absolutePath))?\}?/
const TREE_KEY = /^(dir|includes?|excludes?)$/

/** A jar that is named, with its path in the workspace if it is there. */
export interface LocalJar {
  name: string
  jar?: string
}

export function findGradleTop(workspace: Workspace, module: string): string {
  return nearestWith(workspace, module, GRADLE_SETTINGS)
}

/** Gives a path of a script as it is seen from the module. */
function fillFolders(workspace: Workspace, module: string, path: string): string {
  const top = pathBetween(module, findGradleTop(workspace, module)) || '.'
  return path.replace(ROOT_VARIABLE, () => top).replace(MODULE_VARIABLE, '.')
}

/** Reads `fileTree('libs')` and `fileTree(dir: 'libs', include: '*.jar')`, each with or without a block. */
function readTreeSettings({ values, body }: Directive): { dir?: string; include: string[]; exclude: string[] } {
  const settings: Record<string, string[]> = { dir: [], include: [], exclude: [] }
  let key = 'dir'
  for (const value of [...values, ...body.flatMap(({ name, values }) => [name, ...values])]) {
    if (TREE_KEY.test(value)) key = value.replace(/s$/, '')
    else settings[key]?.push(value)
  }

  const { dir = [], include = [], exclude = [] } = settings
  return { dir: dir[0], include: include.filter((glob) => !isComputed(glob)), exclude }
}

function listTree(workspace: Workspace, module: string, directive: Directive): string[] {
  const { dir, include, exclude } = readTreeSettings(directive)
  const folder = dir && reachFolder(workspace, fillFolders(workspace, module, dir), module)
  if (!folder) return []

  const isWanted = globMatcher([...(include.length > 0 ? include : ['**']), ...exclude.map((glob) => `!${glob}`)])
  const jars = workspace.glob([posix.join(escapeGlob(folder), '**/*.jar')])
  return jars.filter((jar) => isWanted(folder === '.' ? jar : jar.slice(folder.length + 1)))
}

/** Lists the jars of a dependency that is written with `files` or `fileTree`. */
export function listFileJars(workspace: Workspace, module: string, directive: Directive): LocalJar[] {
  if (directive.words.includes('fileTree'))
    return listTree(workspace, module, directive).map((jar) => ({ name: jar, jar }))
  if (!directive.words.includes('files')) return []

  const base = directive.words.includes('rootProject') ? findGradleTop(workspace, module) : module
  return directive.values
    .filter((path) => path.endsWith('.jar'))
    .map((path) => fillFolders(workspace, module, path))
    .map((path) => ({ name: path, jar: reachFile(workspace, path, base) }))
}

/** Lists the folders of a script's `flatDir` repositories, as they are seen from the module. */
export function listFlatFolders(workspace: Workspace, module: string, script: Directive[]): string[] {
  const repositories = flattenDirectives(script).filter(({ name }) => name === 'flatDir')
  return flattenDirectives(repositories).flatMap(({ values }) =>
    values.map((path) => fillFolders(workspace, module, path)),
  )
}

/** A flat directory takes no notice of the group, and has a jar with or without its version. */
export function findFlatJar(
  workspace: Workspace,
  module: string,
  folders: string[],
  { artifact, version, classifier }: Coordinates,
): string | undefined {
  const names = [version, ''].map((part) => `${[artifact, part, classifier].filter(Boolean).join('-')}.jar`)
  const paths = folders.flatMap((folder) => names.map((name) => `${folder}/${name}`))
  return paths.map((path) => reachFile(workspace, path, module)).find((jar) => jar !== undefined)
}
