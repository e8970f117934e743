import { posix } from 'node:path'
import { isScript, SCRIPT_GLOB } from '../../../languages/javascript/index.js'
import { dependenciesOf, manifestIn, ownPackages, packageDirectory } from '../../../languages/javascript/packages.js'
import { sourcesOfOutput } from '../../../languages/javascript/resolver.js'
import { getOrAdd, unique } from '../../../util/collections.js'
import { escapeRegex } from '../../../util/text.js'
import { globUnder } from '../../../workspace/glob.js'
import type { Encoding, Workspace } from '../../../workspace/workspace.js'
import { isUnder } from '../detection.js'

/** It starts with the names, which are much quicker to search for than the words before them. */
export function importsAny(packages: readonly string[]): RegExp {
  const names = packages.map(escapeRegex).join('|')
  return new RegExp(`['"](${names})(/[\\w/.-]+)?['"](?<=\\b(from|import|require)\\s*\\(?\\s*['"][^'"]+['"])`)
}

export function scriptsUnder(workspace: Workspace, root: string, mentioning: RegExp): string[] {
  return workspace
    .ownFiles()
    .filter((file) => isUnder(root, file) && isScript(file) && mentioning.test(workspace.textOf(file)))
}

const homes = new WeakMap<Workspace, Map<string, string | undefined>>()

/** The package that a file belongs to, or the root. */
export function homeOf(workspace: Workspace, file: string): string {
  const folder = posix.dirname(file)
  const home = getOrAdd(
    getOrAdd(homes, workspace, () => new Map()),
    folder,
    () => packageDirectory(workspace, folder),
  )
  return home === undefined || home.startsWith('..') ? '.' : home
}

export function dependsOn(workspace: Workspace, root: string, packages: readonly string[]): boolean {
  const manifest = manifestIn(workspace, root)
  return [manifest?.name, ...dependenciesOf(manifest)].some((name) => packages.includes(name as string))
}

export function packageRoots(workspace: Workspace): string[] {
  return unique(['.', ...ownPackages(workspace)])
}

/** Drops declarations, and JavaScript that was compiled from the TypeScript beside it. */
export function sourceScripts(files: readonly string[]): string[] {
  const all = new Set(files)
  return [...all].filter((file) => isScript(file) && !(/\.[cm]?js$/.test(file) && all.has(file.replace(/js$/, 'ts'))))
}

/** The scripts that a runner's glob names. Where it names build output, they are the source of that output. */
export function expandScripts(workspace: Workspace, pattern: string): string[] {
  const found = workspace.glob([pattern])
  const isOutput = found.every((file) => workspace.isIgnored(file))
  if (!isOutput || pattern.includes('node_modules/')) return sourceScripts(found)
  const anyScript = (glob: string): string => glob.replace(/\.([cm]?js|\{[\w,]+\})$/, `.${SCRIPT_GLOB}`)
  const sources = [...sourcesOfOutput(pattern), pattern].map((each) => workspace.glob([anyScript(each)]))
  return sourceScripts(sources.find((files) => files.length > 0) ?? found)
}

/** A path from a runner's config, as a glob from the root. One without an extension is a folder, to be searched. */
export function runnerGlob(workspace: Workspace, directory: string, path: string, extensions: string): string {
  const local = workspace.localize(path.replace(/(:\d+)+$/, ''))
  const pattern = (path.startsWith('/') ? local : globUnder(directory, local)).replace(/\/$/, '')
  if (workspace.isFile(pattern) || /\.[^/*]+$|\}$/.test(posix.basename(pattern))) return pattern
  return pattern.endsWith('*')
    ? `${pattern}{,/**/*}.${extensions}`.replace('**{,/**/*}', '**/*')
    : `${pattern}/**/*.${extensions}`
}

/** Whether a file imports one of the packages, or belongs to a package that is or depends on one. */
export function usesPackage(workspace: Workspace, file: string, packages: readonly string[]): boolean {
  return importsAny(packages).test(workspace.textOf(file)) || dependsOn(workspace, homeOf(workspace, file), packages)
}

/** Cucumber's parser for JavaScript is given UTF-8, and splits it at line feeds. */
export const NODE_UNSUPPORTED_ENCODINGS: Encoding[] = ['utf-16', 'windows-1252', 'cr']
