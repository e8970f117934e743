import { posix } from 'node:path'
import { isScript, SCRIPT_GLOB } from '../../../languages/javascript/index.js'
import { dependenciesOf, manifestIn, ownPackages } from '../../../languages/javascript/packages.js'
import { sourcesOfOutput } from '../../../languages/javascript/resolver.js'
import { unique } from '../../../util/collections.js'
import { globUnder } from '../../../workspace/glob.js'
import type { Encoding, Workspace } from '../../../workspace/workspace.js'
import { importOf, type Scripts, shows } from './signs.js'

/** Cucumber's parser for JavaScript is given UTF-8, and splits it at line feeds. */
export const NODE_UNSUPPORTED_ENCODINGS: Encoding[] = ['utf-16', 'windows-1252', 'cr']

/** Gives the folder of the package that a file belongs to, or else the root. */
export function homeOf(workspace: Workspace, file: string): string {
  if (file.startsWith('../')) return '.'

  let folder = posix.dirname(file)
  while (folder !== '.' && folder !== '/' && !workspace.isFile(`${folder}/package.json`)) folder = posix.dirname(folder)
  return folder
}

/** Says whether the package in a folder is, or depends on, one of the packages. */
export function dependsOn(workspace: Workspace, root: string, packages: readonly string[]): boolean {
  const manifest = manifestIn(workspace, root)
  const names = [manifest?.name, ...dependenciesOf(manifest)]
  return packages.some((name) => names.includes(name))
}

/** Says the same of the package in a folder and of those around it, whose dependencies it can load. */
export function inheritsDependency(workspace: Workspace, root: string, packages: readonly string[]): boolean {
  return workspace.ancestors(root).some((folder) => dependsOn(workspace, folder, packages))
}

/** Says whether a file imports one of the packages, or belongs to a package that is or depends on one. */
export function usesPackage(scripts: Scripts, file: string, packages: readonly string[]): boolean {
  const { workspace } = scripts
  return dependsOn(workspace, homeOf(workspace, file), packages) || shows(scripts, file, importOf(packages))
}

export function packageRoots(workspace: Workspace): string[] {
  return unique(['.', ...ownPackages(workspace)])
}

/** Drops declarations, and JavaScript that was compiled from the TypeScript beside it. */
export function sourceScripts(files: readonly string[]): string[] {
  const all = new Set(files)
  const isCompiled = (file: string): boolean => /\.[cm]?js$/.test(file) && all.has(file.replace(/js$/, 'ts'))
  return [...all].filter((file) => isScript(file) && !isCompiled(file))
}

/** Gives the scripts that a runner's glob names. Where it names build output, they are the source of that output. */
export function expandScripts(workspace: Workspace, pattern: string): string[] {
  const found = workspace.glob([pattern])
  const isOutput = found.every((file) => workspace.isIgnored(file))
  if (!isOutput || pattern.includes('node_modules/')) return sourceScripts(found)

  const toAnyScript = (glob: string): string => glob.replace(/\.([cm]?js|\{[\w,]+\})$/, `.${SCRIPT_GLOB}`)
  const sources = [...sourcesOfOutput(pattern), pattern].map((glob) => workspace.glob([toAnyScript(glob)]))
  return sourceScripts(sources.find((files) => files.length > 0) ?? found)
}

/** Turns a path from a runner's config into a glob from the root. One without an extension is a folder to search. */
export function runnerGlob(workspace: Workspace, directory: string, path: string, extensions: string): string {
  const withoutLines = workspace.localize(path.replace(/(:\d+)+$/, ''))
  const pattern = (path.startsWith('/') ? withoutLines : globUnder(directory, withoutLines)).replace(/\/$/, '')

  const hasExtension = /\.[^/*]+$|\}$/.test(posix.basename(pattern))
  if (hasExtension || workspace.isFile(pattern)) return pattern
  if (pattern.endsWith('**')) return `${pattern}/*.${extensions}`
  return pattern.endsWith('*') ? `${pattern}{,/**/*}.${extensions}` : `${pattern}/**/*.${extensions}`
}
