import { closeSync, openSync, readdirSync, readFileSync, readSync, realpathSync, type Stats, statSync } from 'node:fs'
import { isAbsolute, relative, resolve, sep } from 'node:path'
import { once } from '../util/collections.js'
import { trackedButIgnored } from './git.js'
import { type Entry, type EntryKind, type FileTree, tooLarge } from './tree.js'

const CAUSES: Record<string, string> = { EACCES: 'permission denied', ENOENT: 'it does not exist' }

export function isInside(directory: string, path: string): boolean {
  const way = relative(directory, path)
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way)
}

function withPlainErrors(read: () => Uint8Array): Uint8Array {
  try {
    return read()
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? '']
    throw cause ? new Error(cause) : error
  }
}

function readPart(file: string, start: number, length: number): Uint8Array {
  const descriptor = openSync(file, 'r')
  try {
    const bytes = Buffer.allocUnsafe(length)
    return bytes.subarray(0, readSync(descriptor, bytes, 0, length, start))
  } finally {
    closeSync(descriptor)
  }
}

/** The files under `root`. With a `boundary`, nothing outside that folder can be reached. */
export function diskTree(root: string, boundary?: string): FileTree {
  const realBoundary = boundary && realpathSync(boundary)

  function stat(path: string): Stats | undefined {
    try {
      const full = resolve(root, path)
      const stats = statSync(full, { throwIfNoEntry: false })
      // .git holds the checkout's credentials.
      if (!stats || /(^|\/)\.git(\/|$)/.test(path)) return undefined
      return !realBoundary || isInside(realBoundary, realpathSync(full)) ? stats : undefined
    } catch {
      return undefined
    }
  }

  function kindOf(path: string): EntryKind | undefined {
    const stats = stat(path)
    return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'directory' : undefined
  }

  /** Whether a linked folder is one of those that lead to it. */
  function loops(directory: string, name: string): boolean {
    const target = realpathSync(resolve(root, directory, name))
    const parts = directory.split('/')
    const way = ['.', ...parts.map((_, index) => parts.slice(0, index + 1).join('/'))]
    return way.some((ancestor) => isInside(target, realpathSync(resolve(root, ancestor))))
  }

  /** Gives the size of a file, and throws if it is none or is too large. */
  function measure(path: string, maxBytes: number): number {
    const stats = stat(path)
    if (!stats?.isFile()) throw new Error('it is not a file, or is a link that leads nowhere in the repository')
    if (stats.size > maxBytes) throw tooLarge(stats.size, maxBytes)
    return stats.size
  }

  const tracked = once(() => trackedButIgnored(root))

  return {
    kindOf,
    tracks: (path) => tracked().has(path),
    entries(directory: string): Entry[] {
      if (kindOf(directory) !== 'directory') return []
      return readdirSync(resolve(root, directory), { withFileTypes: true }).flatMap((entry): Entry[] => {
        const { name } = entry
        if (name === '.git') return []
        if (entry.isDirectory()) return [{ name, kind: 'directory' }]
        if (entry.isFile()) return [{ name, kind: 'file' }]
        if (!entry.isSymbolicLink()) return []
        // A broken link counts as a file, so that reading it reports it.
        const kind = kindOf(`${directory}/${name}`) ?? 'file'
        return kind === 'directory' && loops(directory, name) ? [] : [{ name, kind, isLink: true }]
      })
    },
    read(path, maxBytes) {
      measure(path, maxBytes)
      return withPlainErrors(() => readFileSync(resolve(root, path)))
    },
    access: (path, maxBytes) => ({
      size: measure(path, maxBytes),
      modifiedAt: stat(path)?.mtimeMs,
      read: (start, length) => withPlainErrors(() => readPart(resolve(root, path), start, length)),
    }),
  }
}
