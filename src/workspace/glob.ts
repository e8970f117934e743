import { posix, relative, resolve, sep } from 'node:path'
import type { FileSystemAdapter } from 'fast-glob'
import { unique } from '../util/collections.js'
import { fastGlob, picomatch } from '../util/libraries.js'
import { refuseCostlyGlobs } from './glob-limits.js'
import type { Entry, EntryKind } from './tree.js'

export interface Listing {
  kindOf(path: string): EntryKind | undefined
  entries(directory: string): Entry[]
}

export function toPosix(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/')
}

export function escapeGlob(path: string): string {
  return path.replace(/[\\*?[\]{}()!|+@]/g, '\\$&')
}

/** A pattern that is relative to `directory`, as one relative to the root. */
export function globUnder(directory: string, pattern: string): string {
  if (pattern.startsWith('!') && !pattern.startsWith('!(')) return `!${globUnder(directory, pattern.slice(1))}`
  return posix.join(escapeGlob(directory), pattern)
}

export function globMatcher(patterns: readonly string[]): (path: string) => boolean {
  refuseCostlyGlobs(patterns)
  const ignore = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1))
  const wanted = patterns.filter((pattern) => !pattern.startsWith('!'))
  return picomatch()(wanted, { ignore, dot: true })
}

function asDirent({ name, kind }: Entry): object {
  const no = (): boolean => false
  return {
    name: hidden(name),
    isFile: () => kind === 'file',
    isDirectory: () => kind === 'directory',
    isSymbolicLink: no,
    isBlockDevice: no,
    isCharacterDevice: no,
    isFIFO: no,
    isSocket: no,
  }
}

/** fast-glob takes any backslash for a separator, so where a name can hold one, another character stands in. */
const BACKSLASH = '\uf05c'
const hidden = (path: string): string => (sep === '/' ? path.replaceAll('\\', BACKSLASH) : path)
const shown = (path: string): string => path.replaceAll(BACKSLASH, '\\')

function inTree(root: string, path: string): string {
  return toPosix(relative(root, resolve(root, shown(path)))) || '.'
}

/** macOS may store the accents of a name in the other way than they were typed. */
function spellingsOf(pattern: string): string[] {
  return unique([pattern, pattern.normalize('NFC'), pattern.normalize('NFD')])
}

/** Most globs are a plain folder and an ending, which take less time to search than fast-glob takes to load. */
function filesWithEnding(listing: Listing, pattern: string): string[] | undefined {
  const [, folder, endings] = /^((?:\w[\w-]*\/)*)\*\*\/\*\.(\w+|\{\w+(?:,\w+)+\})$/.exec(pattern) ?? []
  if (folder === undefined || !endings || pattern.includes('node_modules')) return undefined
  const ending = new RegExp(`\\.(${endings.match(/\w+/g)?.join('|')})$`)
  const under = (prefix: string): string[] =>
    listing.entries(prefix.slice(0, -1) || '.').flatMap(({ name, kind }) => {
      if (name.startsWith('.') || name === 'node_modules') return []
      return kind === 'directory' ? under(`${prefix}${name}/`) : ending.test(name) ? prefix + name : []
    })
  return under(folder)
}

/** fast-glob walks the listing instead of the disk, so that a commit is searched in the same way as a checkout. */
function searchListing(root: string, listing: Listing, pattern: string): string[] {
  const stat = (path: string): object => {
    const kind = listing.kindOf(inTree(root, path))
    if (!kind) throw Object.assign(new Error(`${path} does not exist`), { code: 'ENOENT' })
    return asDirent({ name: '', kind })
  }
  const readdirSync = (path: string): object[] => listing.entries(inTree(root, path)).map(asDirent)
  const fs = { readdirSync, lstatSync: stat, statSync: stat } as unknown as FileSystemAdapter
  // fast-glob would look for a folder with the backslashes in its name.
  const { base, glob } = picomatch().scan(pattern)
  const [directory, rest] = base.includes('\\') && glob ? [base.replace(/\\(.)/g, '$1'), glob] : ['.', pattern]
  const ignore = pattern.includes('node_modules') ? [] : ['**/node_modules/**']
  const matches = fastGlob().sync(rest, { cwd: hidden(resolve(root, directory)), fs, ignore })
  return matches.map((match) => posix.join(directory, shown(match)))
}

export function globFiles(root: string, listing: Listing, patterns: readonly string[]): string[] {
  const excluded = patterns.filter((pattern) => pattern.startsWith('!') && !pattern.startsWith('!('))
  const found = patterns
    .flatMap((pattern) => (excluded.includes(pattern) ? [] : spellingsOf(pattern)))
    .flatMap((pattern) => {
      if (pattern === '') return []
      // A path is itself first, whatever braces or brackets it holds.
      const literal = pattern.replace(/\\(.)/g, '$1')
      if (listing.kindOf(literal) === 'file')
        return excluded.length && !globMatcher(['**', ...excluded])(literal) ? [] : literal
      refuseCostlyGlobs([pattern, ...excluded])
      const paths = filesWithEnding(listing, pattern) ?? searchListing(root, listing, pattern)
      if (excluded.length === 0) return paths
      const isExcluded = picomatch()(
        excluded.flatMap((negated) => [negated.slice(1), `${negated.slice(1)}/**`]),
        { dot: true },
      )
      return paths.filter((path) => !isExcluded(path))
    })
  return unique(found.map((path) => inTree(root, path))).sort()
}
