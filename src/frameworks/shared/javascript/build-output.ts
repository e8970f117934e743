import { posix } from 'node:path'
import { recordOf, stringsIn } from '../../../evaluate/data.js'
import { SCRIPT_GLOB } from '../../../languages/javascript/index.js'
import { sourcesOfOutput } from '../../../languages/javascript/resolver.js'
import type { Workspace } from '../../../workspace/workspace.js'
import type { Command } from '../commands/index.js'
import { findCommands } from '../commands/index.js'
import { isUnder } from '../detection.js'
import { homeOf, sourceScripts } from './files.js'

interface CompilerFolders {
  output?: string
  source: string[]
  emits: boolean
}

const COMPILER_CONFIG = /^tsconfig.*\.json$/
const COMPILER = /(^|\/)tsc$/

/** Reads each tsconfig in a folder and above it. Without `rootDir`, the output starts at the sources' common folder. */
function readCompilerFolders(workspace: Workspace, directory: string): CompilerFolders[] {
  const folders = workspace.ancestors(directory).filter((folder) => !folder.startsWith('..'))
  return folders.flatMap((folder) =>
    workspace
      .entries(folder)
      .filter(({ name }) => COMPILER_CONFIG.test(name))
      .map(({ name }) => {
        const config = workspace.json(posix.join(folder, name))
        const { outDir, rootDir, noEmit } = recordOf(config?.compilerOptions)
        const included = stringsIn(config?.include).map((pattern) => pattern.replace(/\/?\*.*/, ''))
        const sources = typeof rootDir === 'string' ? [rootDir] : ['.', ...included]
        return {
          output: typeof outDir === 'string' ? posix.join(folder, outDir, '.') : undefined,
          source: sources.map((source) => posix.join(folder, source)),
          emits: noEmit !== true,
        }
      }),
  )
}

/** Gives the scripts of a glob whatever their language, as `*.js` stands for `*.ts` before a build. */
function globAnyScript(workspace: Workspace, pattern: string): string[] {
  return sourceScripts(workspace.glob([pattern.replace(/\.([cm]?js|\{[\w,]+\})$/, `.${SCRIPT_GLOB}`)]))
}

/** Keeps the TypeScript files whose JavaScript a build writes beside them. */
function keepCompiledInPlace(workspace: Workspace, directory: string, files: string[]): string[] {
  const typed = files.filter((file) => /\.[cm]?ts$/.test(file))
  if (typed.length === 0) return []

  const isCompilerRun = ({ directory: folder, args }: Command): boolean =>
    homeOf(workspace, `${folder}/package.json`) === homeOf(workspace, `${directory}/package.json`) &&
    !args.some((arg) => /^--(noEmit|outDir)/.test(arg))
  const emitsInPlace = readCompilerFolders(workspace, directory).some(({ output, emits }) => emits && !output)
  if (emitsInPlace && findCommands(workspace, COMPILER).some(isCompilerRun)) return typed

  const outputOf = (file: string): string => file.replace(/ts$/, 'js')
  return typed.filter((file) => workspace.isFile(outputOf(file)) || workspace.isIgnored(outputOf(file)))
}

/** Lists the globs at which the source of some build output may be, the likeliest first. */
export function listSourceGlobs(workspace: Workspace, directory: string, pattern: string): string[] {
  const configured = readCompilerFolders(workspace, directory).flatMap(({ output, source }) =>
    output && output !== '.' && isUnder(output, pattern)
      ? source.map((folder) => posix.join(folder, pattern.slice(output.length)))
      : [],
  )
  return [...configured, ...sourcesOfOutput(pattern)]
}

/**
 * Gives the scripts that a glob loads once the project is built. Build output may be absent or stale, so its source
 * stands for it. TypeScript that no build turns into a match is left out.
 */
export function findLoadedScripts(workspace: Workspace, directory: string, pattern: string): string[] {
  const found = workspace.glob([pattern])
  if (pattern.includes('node_modules/')) return sourceScripts(found)

  const unmatched = globAnyScript(workspace, pattern).filter((file) => !found.includes(file))
  const inPlace = sourceScripts([...found, ...keepCompiledInPlace(workspace, directory, unmatched)])
  if (inPlace.some((file) => !workspace.isIgnored(file))) return inPlace

  const sources = listSourceGlobs(workspace, directory, pattern).map((glob) => globAnyScript(workspace, glob))
  return sources.find((files) => files.length > 0) ?? inPlace
}
