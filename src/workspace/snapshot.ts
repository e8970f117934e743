import { createHash } from 'node:crypto'
import { posix, sep } from 'node:path'
import { getOrAdd } from '../util/collections.js'
import { type Entry, type EntryKind, type FileTree, tooLarge } from './tree.js'

const MAX_LINK_HOPS = 40
const MAX_ROUNDS = 12
/** On Windows, a backslash in a name would lead to another folder on disk. */
const UNSAFE_NAME = sep === '/' ? /^(|\.|\.\.|\.git)$/i : /^(|\.|\.\.|\.git)$|\\/i

export interface GitEntry {
  /** From the top of the repository. */
  path: string
  mode: string
  sha: string
  size: number
}

/** A commit from anywhere: the local repository, or GitHub. */
export interface Commit {
  sha: string
  /** Files, links and submodules. */
  entries: GitEntry[]
  /** Puts the content of these entries, and perhaps of others, into `blobs`. */
  download(wanted: GitEntry[], blobs: Blobs): Promise<void>
}

/** Contents by their git id. What is filed under the id that a tree names is that file, wherever it came from. */
export type Blobs = Map<string, Uint8Array>

export function blobId(bytes: Uint8Array, likeId = ''): string {
  return createHash(likeId.length === 64 ? 'sha256' : 'sha1')
    .update(`blob ${bytes.length}\0`)
    .update(bytes)
    .digest('hex')
}

export interface SnapshotOptions {
  /** The checked folder, from the top of the repository. */
  directory: string
  blobs: Blobs
  /** The same folder on disk. It saves downloading files that are the same there. */
  local?: FileTree
  /** Whether a path that the commit lacks is read from disk: installed packages and generated files are. */
  borrows?(path: string): boolean
}

const isLink = (entry: GitEntry): boolean => entry.mode === '120000'
const isSubmodule = (entry: GitEntry): boolean => entry.mode === '160000'

/** The files of a commit, downloaded as they are needed. Nothing outside the repository can be reached from it. */
export class Snapshot implements FileTree {
  private readonly files = new Map<string, GitEntry>()
  private readonly folders = new Map<string, Set<string>>()
  private readonly lacking = new Set<GitEntry>()

  constructor(
    readonly commit: Commit,
    private readonly options: SnapshotOptions,
  ) {
    for (const entry of commit.entries) {
      if (entry.path.split('/').some((part) => UNSAFE_NAME.test(part))) continue
      this.files.set(entry.path, entry)
      for (let path = entry.path; path !== '.'; path = posix.dirname(path)) {
        const names = getOrAdd(this.folders, posix.dirname(path), () => new Set())
        if (names.size === names.add(posix.basename(path)).size) break
      }
    }
  }

  /** From the checked folder. */
  paths(): string[] {
    if (this.options.directory === '.') return [...this.files.keys()]
    return [...this.files.keys()].map((path) => posix.relative(`/${this.options.directory}`, `/${path}`))
  }

  /** Whether a file here has exactly this text, in UTF-8. */
  hasText(path: string, text: string): boolean {
    const { directory } = this.options
    const entry = this.files.get(directory === '.' ? path : posix.join(directory, path))
    return (
      entry !== undefined &&
      !isLink(entry) &&
      entry.size >= text.length &&
      blobId(Buffer.from(text), entry.sha) === entry.sha
    )
  }

  private content(entry: GitEntry): Uint8Array | undefined {
    const { blobs, local, directory } = this.options
    if (blobs.has(entry.sha)) return blobs.get(entry.sha)
    const path = posix.relative(`/${directory}`, `/${entry.path}`)
    if (local?.kindOf(path) === 'file' && !isLink(entry)) {
      try {
        const bytes = local.read(path, entry.size * 2 + 1)
        if (blobId(bytes, entry.sha) === entry.sha) return bytes
        // On Windows, git may have checked the file out with other line ends.
        const unix = Buffer.from(Buffer.from(bytes).toString('latin1').replaceAll('\r\n', '\n'), 'latin1')
        if (blobId(unix, entry.sha) === entry.sha) return unix
      } catch {}
    }
    this.lacking.add(entry)
    return undefined
  }

  /** The path from the top of the repository, with links followed. Undefined where it leads out, or loops. */
  private locate(path: string): string | undefined {
    const pending = posix.join(this.options.directory, path).split('/')
    let current = '.'
    for (let hops = 0, name = pending.shift(); name !== undefined; name = pending.shift()) {
      const next = posix.join(current, name)
      const entry = this.files.get(next)
      if (next.startsWith('../') || next === '..') return undefined
      if (!entry || !isLink(entry)) {
        current = next
        continue
      }
      const target = Buffer.from(this.content(entry) ?? []).toString()
      if (target === '' || target.startsWith('/') || ++hops > MAX_LINK_HOPS) return undefined
      pending.unshift(...target.split('/'))
    }
    return current
  }

  /** Whether a file could be committed at this very path: no link or submodule is on the way to it. */
  isPlainPath(path: string): boolean {
    const parts = posix.join(this.options.directory, path).split('/')
    return parts.every((part, index) => {
      const entry = this.files.get(parts.slice(0, index + 1).join('/'))
      return (
        !UNSAFE_NAME.test(part) &&
        !part.includes('\\') &&
        (!entry || (index === parts.length - 1 && !isLink(entry) && !isSubmodule(entry)))
      )
    })
  }

  private isBorrowed(path: string): boolean {
    const full = posix.join(this.options.directory, path)
    if (this.folders.has(full) || !this.options.borrows) return false
    for (let each = full; each !== '.' && each !== '..'; each = posix.dirname(each)) {
      const entry = this.files.get(each)
      if (entry) return isSubmodule(entry)
    }
    return this.options.borrows(path)
  }

  tracks(path: string): boolean {
    const full = posix.join(this.options.directory, path).replace(/\/$/, '')
    return this.files.has(full) || this.folders.has(full)
  }

  kindOf(path: string): EntryKind | undefined {
    if (this.isBorrowed(path)) return this.options.local?.kindOf(path)
    const full = this.locate(path) ?? ''
    const entry = this.files.get(full)
    return this.folders.has(full) || (entry && isSubmodule(entry)) ? 'directory' : entry && 'file'
  }

  entries(directory: string): Entry[] {
    const { local } = this.options
    if (this.isBorrowed(directory)) return local?.entries(directory) ?? []
    const full = this.locate(directory) ?? ''
    const own = [...(this.folders.get(full) ?? [])].flatMap((name): Entry[] => {
      const entry = this.files.get(full === '.' ? name : `${full}/${name}`)
      if (!entry || !isLink(entry)) return [{ name, kind: entry && !isSubmodule(entry) ? 'file' : 'directory' }]
      const path = posix.join(directory, name)
      const kind = this.kindOf(path) ?? 'file'
      const parts = directory.split('/')
      const way = ['.', ...parts.map((_, index) => parts.slice(0, index + 1).join('/'))].map(
        (each) => `${this.locate(each)}/`,
      )
      const target = this.locate(path)
      return kind === 'directory' && (target === '.' || way.some((each) => each.startsWith(`${target}/`)))
        ? []
        : [{ name, kind, isLink: true }]
    })
    const borrowed = this.options.borrows ? (local?.entries(directory) ?? []) : []
    const names = new Set(own.map(({ name }) => name))
    return [...own, ...borrowed.filter(({ name }) => !names.has(name) && this.isBorrowed(posix.join(directory, name)))]
  }

  read(path: string, maxBytes: number): Uint8Array {
    if (this.options.local && this.isBorrowed(path)) return this.options.local.read(path, maxBytes)
    const entry = this.files.get(this.locate(path) ?? '')
    if (!entry || isSubmodule(entry))
      throw new Error('it is not a file, or is a link that leads nowhere in the repository')
    if (entry.size > maxBytes) throw tooLarge(entry.size, maxBytes)
    const bytes = this.content(entry)
    if (!bytes) throw new Error('it has not been downloaded')
    return bytes
  }

  /** Downloads, in one go, those of these files that are not at hand. */
  async prefetch(paths: Iterable<string>): Promise<void> {
    for (const path of paths) {
      const entry = this.files.get(posix.join(this.options.directory, path))
      if (entry && !isSubmodule(entry)) this.content(entry)
    }
    await this.downloadLacking()
  }

  private async downloadLacking(): Promise<void> {
    const wanted = [...new Map([...this.lacking].map((entry) => [entry.sha, entry])).values()]
    this.lacking.clear()
    if (wanted.length > 0) await this.commit.download(wanted, this.options.blobs)
    const absent = wanted.find(({ sha }) => !this.options.blobs.has(sha))
    if (absent) throw new Error(`the content of ${absent.path} is not available`)
  }

  /** Reading cannot wait for a download, so work that met a file that was not at hand is done again once it is. */
  async use<T>(work: () => Promise<T>): Promise<T> {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const [result] = await Promise.allSettled([work()])
      if (this.lacking.size === 0) {
        if (result.status === 'rejected') throw result.reason
        return result.value
      }
      // Files that are needed together tend to lie together.
      const folders = new Set([...this.lacking].map(({ path }) => posix.dirname(path)))
      for (const entry of round < 3 ? [] : this.files.values()) {
        if (folders.has(posix.dirname(entry.path)) && !isSubmodule(entry) && entry.size < 2 ** 20) this.content(entry)
      }
      await this.downloadLacking()
    }
    throw new Error(`its files are still not complete after ${MAX_ROUNDS} rounds of downloads`)
  }
}
