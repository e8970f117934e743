import { posix } from 'node:path'
import { NOT_KNOWN } from '../../../evaluate/data.js'
import { isScript, SCRIPT_GLOB } from '../../../languages/javascript/index.js'
import { ScriptResolver } from '../../../languages/javascript/resolver.js'
import type { UnreadSource } from '../../../model/definition.js'
import type { Problem } from '../../../model/problem.js'
import { parseError } from '../../../model/problem.js'
import { type Range, rangeAt } from '../../../model/range.js'
import { unique } from '../../../util/collections.js'
import type { Workspace } from '../../../workspace/workspace.js'
import type { DetectedSuite, Loading, Project } from '../../framework.js'
import { absentGlue, computedGlue } from '../detection.js'
import { isLocal, mayHoldSteps } from './absent-modules.js'
import { findLoadedScripts, listSourceGlobs } from './build-output.js'
import { runnerGlob } from './files.js'
import { holdsNoSteps, isRunnerTool } from './known-packages.js'
import { type Sign, shows, stringWith } from './signs.js'
import { dottedNameOf } from './syntax-tree.js'

/** A runner's list of the files that it loads, and where that is written. */
export interface GlueList {
  /** The folder at which its paths start. */
  directory: string
  setting: Range
  /** The runner's own packages. */
  packages: readonly string[]
}

/** What one entry of such a list comes to. An entry that has none of these matches nothing. */
export interface GlueEntry {
  written: string
  files: string[]
  unread?: UnreadSource
  /** It may stand for any of the project's step files. */
  isOpen?: boolean
  /** The environment picks one of its files' folders. */
  isPicked?: boolean
  /** It gives no steps, and is no mistake by itself. */
  isHarmless?: boolean
}

/** It stands for an entry of which nothing is known. */
export const COMPUTED_ENTRY = '*'

/** These are what Node loads without help. */
export const PLAIN_SCRIPT_GLOB = '{js,cjs,mjs}'

const VARIABLE = /\$\{[^}]*\}+|\$\([^)]*\)|\$\w+|%\w+%/g
const WORKING_FOLDER = /^\$\{?(PWD|INIT_CWD)\}?\//
const WILDCARD_FOLDER = /(?<!\*)\*(?!\*)[^/]*\//
const GENERATED = /(^|\/)(\.\w+|dist|build|lib|out|tmp|generated)\//

const ENVIRONMENT: Sign = { hint: /process\.env/, isShownBy: (node) => dottedNameOf(node) === 'process.env' }

/** Gives the items of a list in a config, with a stand-in for each that is computed. */
export function entriesIn(data: unknown): string[] {
  const items = [data].flat(3).map((item) => (item === NOT_KNOWN ? COMPUTED_ENTRY : item))
  return items.filter((item): item is string => typeof item === 'string' && item !== '')
}

/** Points at the line of a config that holds a text, or else at its start. */
export function locateSetting(workspace: Workspace, file: string, text: string | undefined): Range {
  const lines = text ? workspace.textOf(file).split('\n') : []
  return rangeAt({ file, line: lines.findIndex((line) => line.includes(text ?? '')) + 1 || 1, column: 1 })
}

/** Writes a wildcard for each variable of the shell. */
export function withWildcards(path: string): string {
  return path.replace(WORKING_FOLDER, '').replace(VARIABLE, '*')
}

/** Says whether a path has a part that is known only when the runner starts. In a config, that has become a wildcard. */
export function isComputedPath(project: Project, file: string, path: string): boolean {
  if (withWildcards(path) !== path.replace(WORKING_FOLDER, '') || path === COMPUTED_ENTRY) return true
  if (!isScript(file) || !WILDCARD_FOLDER.test(path) || shows(project, file, stringWith(path))) return false
  return path.startsWith('*/') || shows(project, file, ENVIRONMENT)
}

/** Says whether only a build would fill a path. */
export function isGeneratedPath(workspace: Workspace, directory: string, path: string): boolean {
  const local = path.startsWith('/') ? workspace.localize(path) : posix.join(directory, path)
  return GENERATED.test(path.startsWith('/') ? local : path) || local.startsWith('..') || workspace.isIgnored(local)
}

/** Resolves a file, a folder or a glob. Of a folder, the runner takes the files with one of the `extensions`. */
export function resolveGluePath(project: Project, list: GlueList, written: string, extensions: string): GlueEntry {
  const { workspace } = project
  const { directory, setting } = list
  const path = withWildcards(written)
  const isComputed = isComputedPath(project, setting.file, written)
  const computed = computedGlue(setting, written === COMPUTED_ENTRY ? 'a path' : written)
  if (isComputed && /^\*(\/|$)/.test(path)) return { written, files: [], unread: computed, isOpen: true }

  // A wildcard at the end matches files of any kind.
  const pattern = runnerGlob(workspace, directory, path, path.endsWith('*') ? SCRIPT_GLOB : extensions)
  const files = findLoadedScripts(workspace, directory, pattern)
  if (files.length > 0) return { written, files, isPicked: isComputed }
  if (isComputed) return { written, files, unread: computed, isOpen: true }

  const ofAnyKind = runnerGlob(workspace, directory, path, SCRIPT_GLOB)
  if (workspace.glob([ofAnyKind]).length > 0) return { written, files, isHarmless: true }

  const [, installed] = /node_modules\/(?!.*node_modules\/)(.*)/.exec(pattern) ?? []
  if (installed !== undefined) {
    const isHarmless = holdsNoSteps(installed) || isRunnerTool(installed)
    return { written, files, isHarmless, unread: isHarmless ? undefined : absentGlue(setting, written) }
  }

  // What a compiler writes has its source in the project, even where that cannot be found.
  if (listSourceGlobs(workspace, directory, pattern).length > 0)
    return { written, files, isOpen: true, isHarmless: true }
  if (!isGeneratedPath(workspace, directory, path)) return { written, files }
  return { written, files, unread: absentGlue(setting, written), isOpen: true }
}

/**
 * Resolves what is loaded as by `import`. A list of step files is a reason to think that an absent package holds
 * steps, and a list that is also for compilers and set-up is none.
 */
export function resolveGlueModule(project: Project, list: GlueList, written: string, listsSteps: boolean): GlueEntry {
  const { workspace } = project
  const { directory, setting, packages } = list
  if (/[*$]/.test(written)) return resolveGluePath(project, list, written, SCRIPT_GLOB)

  const resolver = new ScriptResolver(workspace, {
    isRunner: (name) => packages.includes(name),
  })
  const from = posix.join(directory, 'package.json')
  const resolutions = [`./${written}`, written].map((specifier) => resolver.resolve(specifier, from))
  const [file] = resolutions.flatMap((resolution) => ('file' in resolution ? [resolution.file] : []))
  if (file) return { written, files: isScript(file) ? [file] : [], isHarmless: true }
  if (isLocal(written) || written.includes('node_modules/')) return resolveGluePath(project, list, written, SCRIPT_GLOB)

  const isAbsent = resolutions.every((resolution) => 'missing' in resolution)
  const absent = { specifier: written, from, forEffect: true }
  const hasReason = listsSteps ? !holdsNoSteps(written) : mayHoldSteps(workspace, absent, packages)
  return {
    written,
    files: [],
    isHarmless: true,
    unread: isAbsent && hasReason ? absentGlue(setting, written) : undefined,
  }
}

export function matchesNothing({ files, unread, isHarmless }: GlueEntry): boolean {
  return files.length === 0 && !unread && !isHarmless
}

export type GlueFiles = Pick<DetectedSuite, 'testFiles' | 'loading' | 'guessed' | 'unread' | 'problems'>

/** Sums up a list. `findStepFiles` gives all the files that a computed entry may stand for. */
export function describeGlue(loading: Loading, entries: GlueEntry[], findStepFiles: () => string[]): GlueFiles {
  const testFiles = unique(entries.flatMap(({ files }) => files))
  const isOpen = entries.some((entry) => entry.isOpen)
  const perhaps = isOpen ? findStepFiles().filter((file) => !testFiles.includes(file)) : undefined
  return {
    testFiles,
    loading: { ...loading, perhaps },
    guessed: entries.some(({ isPicked }) => isPicked),
    unread: entries.flatMap(({ unread }) => unread ?? []),
  }
}

/** Words the warning for an entry that the runner passes over. */
export function describeEmptyEntry(range: Range, { written }: GlueEntry): Problem {
  const outcome = 'The runner loads no step file from it, and says nothing.'
  return { kind: 'emptySelection', range, setting: `The path "${written}"`, outcome }
}

/** Words the error for entries without which the run fails. */
export function describeMissingEntries(range: Range, entries: GlueEntry[]): Problem {
  const paths = entries.map(({ written }) => written).join(', ')
  return parseError(range, `The runner is told to load ${paths}, which matches no file.`)
}
