import { isAbsolute, posix, relative } from 'node:path'
import ignore, { type Ignore } from 'ignore'
import { type ParseError, parse as parseJson } from 'jsonc-parser'
import type { Progress } from '../model/progress.js'
import { getOrAdd, once } from '../util/collections.js'
import { InputError, messageOf } from '../util/errors.js'
import { type Decoded, decode } from './encoding.js'
import { escapeGlob, globFiles, toPosix } from './glob.js'
import type { Machine } from './machine.js'
import type { Entry, EntryKind, FileTree, RandomAccessFile } from './tree.js'

const MAX_FILE_BYTES = 10 * 2 ** 20
const VENDORED = new Set(['node_modules', 'vendor', 'third_party', 'bower_components', 'venv', 'site-packages'])
const BUILD_OUTPUT = new Set(['dist', 'build', 'out', 'target', 'coverage'])

/** Among features and tests, a `vendor` folder is about vendors. */
function isVendored(directory: string): boolean {
  return (
    VENDORED.has(posix.basename(directory)) &&
    !/(^|\/)(features?|specs?|tests?|e2e)\/(.*\/)?(vendor|third_party)$/i.test(directory)
  )
}

/** How a file differs from UTF-8 with LF or CRLF. */
export type Encoding = 'utf-16' | 'windows-1252' | 'bom' | 'cr'

export type Question = 'kind' | 'entries' | 'text'

/** The checked folder: cached listings, globs, and files as text. */
export class Workspace {
  private readonly listings = new Map<string, Entry[]>()
  private readonly kinds = new Map<string, EntryKind | undefined>()
  private readonly texts = new Map<string, string | Error>()
  private readonly jsons = new Map<string, Record<string, unknown> | undefined>()
  private readonly ignoreFiles = new Map<string, Ignore | undefined>()

  private readonly encodings = new Map<string, Encoding[]>()
  /** It is told of all work on these files. */
  progress?: Progress
  private observer?: (question: Question, path: string) => void

  constructor(
    /** Where the folder is on disk, or would be. */
    readonly root: string,
    readonly tree: FileTree,
    /** How many folders above it may hold manifests and installed packages. */
    readonly depth = root.split(/[\\/]/).length - 1,
    /** It is absent where the files are a stranger's, who must not point the check at anything else. */
    readonly machine?: Machine,
    /** Readers have found installed libraries in these folders. Every version of the project has the same. */
    readonly libraryFolders = new Set<string>(),
  ) {}

  /** Gives the same folder on the same machine, with other files in it. */
  withTree(tree: FileTree): Workspace {
    return new Workspace(this.root, tree, this.depth, this.machine, this.libraryFolders)
  }

  private treeOf(path: string): FileTree {
    return this.machine?.treeOf(path) ?? this.tree
  }

  /** Does some work, and lists what it has asked about files. */
  observe<T>(work: () => T): { result: T; questions: [Question, string][] } {
    const questions: [Question, string][] = []
    const outer = this.observer
    this.observer = (question, path) => {
      outer?.(question, path)
      questions.push([question, path])
    }
    try {
      return { result: work(), questions }
    } finally {
      this.observer = outer
    }
  }

  /** Gives the workspace of a tree that differs from this one only at a path. What was read of other files is kept. */
  invalidate(path: string, tree: FileTree): Workspace {
    const next = this.withTree(tree)
    next.progress = this.progress

    const isAtOrUnder = (other: string): boolean => other === path || other.startsWith(`${path}/`)
    const isOnTheWay = (other: string): boolean => other === '.' || path.startsWith(`${other}/`)
    const keep = <T>(from: Map<string, T>, to: Map<string, T>): void => {
      for (const [other, value] of from) if (!isAtOrUnder(other) && !isOnTheWay(other)) to.set(other, value)
    }
    keep(this.listings, next.listings)
    keep(this.kinds, next.kinds)
    keep(this.texts, next.texts)
    keep(this.jsons, next.jsons)
    keep(this.encodings, next.encodings)
    return next
  }

  /** Says whether all that was asked of an earlier workspace has the same answer here, but for the text of some files. */
  agreesWith(earlier: Workspace, isExcepted: (path: string) => boolean): boolean {
    if (earlier === this) return true
    const hasSameText = ([path, text]: [string, string | Error]): boolean =>
      isExcepted(path) || this.read(path) === text
    const hasSameEntries = ([directory, entries]: [string, Entry[]]): boolean => {
      const now = this.entries(directory)
      return (
        now.length === entries.length &&
        now.every(({ name, kind }, index) => name === entries[index]?.name && kind === entries[index]?.kind)
      )
    }

    return (
      [...earlier.texts].every(hasSameText) &&
      [...earlier.listings].every(hasSameEntries) &&
      [...earlier.kinds].every(([path, kind]) => this.kindOf(path) === kind)
    )
  }

  /** Sets the text of a file that is known without reading it. */
  assume(path: string, text: string): void {
    this.texts.set(path, text)
    this.kinds.set(path, 'file')
  }

  kindOf(path: string): EntryKind | undefined {
    this.observer?.('kind', path)
    return getOrAdd(this.kinds, path, () => this.treeOf(path).kindOf(path))
  }

  isFile(path: string): boolean {
    return this.kindOf(path) === 'file'
  }

  entries(directory: string): Entry[] {
    this.observer?.('entries', directory)
    return getOrAdd(this.listings, directory, () => {
      try {
        const entries = this.treeOf(directory)
          .entries(directory)
          .sort((a, b) => (a.name < b.name ? -1 : 1))
        for (const { name, kind, isLink } of entries)
          if (!isLink) this.kinds.set(directory === '.' ? name : `${directory}/${name}`, kind)
        return entries
      } catch (error) {
        throw new InputError(`Cannot list the folder ${directory}: ${messageOf(error)}`)
      }
    })
  }

  glob(patterns: readonly string[]): string[] {
    return globFiles(this.root, this, patterns)
  }

  /** As `glob`, for patterns as the user wrote them: a folder stands for the files of a kind under it. */
  find(patterns: readonly string[], kind: string): string[] {
    const local = patterns.map((pattern) => this.localize(pattern))
    return this.glob(
      local.map((pattern) =>
        this.kindOf(pattern) === 'directory' ? posix.join(escapeGlob(pattern), '**', kind) : pattern,
      ),
    )
  }

  /** A path or glob as the user wrote it (absolute, with `./` or with Windows separators), relative to the root. */
  localize(written: string): string {
    if (written.startsWith('!') && !written.startsWith('!(')) return `!${this.localize(written.slice(1))}`
    const slashed = written.includes('/') && !isAbsolute(written) ? written : written.replace(/\\(?![()[\]{}])/g, '/')
    return posix.normalize(isAbsolute(slashed) ? toPosix(relative(this.root, slashed)) : slashed)
  }

  decode(path: string, maxBytes = MAX_FILE_BYTES): Decoded {
    return decode(this.treeOf(path).read(path, maxBytes))
  }

  /** Opens a binary file, or throws. Nothing of it is kept, so a cache does not notice when it changes. */
  access(path: string, maxBytes: number): RandomAccessFile {
    const tree = this.treeOf(path)
    const opened = tree.access?.(path, maxBytes)
    if (opened) return opened

    const bytes = tree.read(path, maxBytes)
    return { size: bytes.length, read: (start, length) => bytes.subarray(start, start + length) }
  }

  /** The file's text with `\n` line ends, or why it cannot be read. */
  read(path: string): string | Error {
    this.observer?.('text', path)
    return getOrAdd(this.texts, path, () => {
      try {
        this.progress?.('Reading files', this.texts.size)
        const { text, encoding, bom } = this.decode(path)
        const hasReturns = text.includes('\r')

        const encodings: Encoding[] = []
        if (encoding !== 'utf-8') encodings.push(encoding === 'windows-1252' ? encoding : 'utf-16')
        if (bom) encodings.push('bom')
        if (hasReturns && !text.includes('\n')) encodings.push('cr')
        this.encodings.set(path, encodings)

        return hasReturns ? text.replace(/\r\n?/g, '\n') : text
      } catch (error) {
        return new Error(messageOf(error))
      }
    })
  }

  /** The file must have been read. */
  encodingsOf(path: string): Encoding[] {
    return this.encodings.get(path) ?? []
  }

  filesRead(): string[] {
    return [...this.texts.keys()]
  }

  /** It is empty where the file is absent or cannot be read. */
  textOf(path: string): string {
    const text = this.isFile(path) ? this.read(path) : ''
    return typeof text === 'string' ? text : ''
  }

  /** A manifest such as package.json or tsconfig.json; comments are allowed. */
  json(path: string): Record<string, unknown> | undefined {
    this.observer?.('text', path)
    return getOrAdd(this.jsons, path, () => {
      const errors: ParseError[] = []
      const value: unknown = parseJson(this.textOf(path), errors, { allowTrailingComma: true })
      return errors.length === 0 && value && typeof value === 'object' ? (value as Record<string, unknown>) : undefined
    })
  }

  /** The folders from `directory` up to the root, and on above it. */
  ancestors(directory: string): string[] {
    const way = [directory]
    while (!/^(\.|\.\.(\/\.\.)*)$/.test(way.at(-1) as string)) way.push(posix.dirname(way.at(-1) as string))
    for (let up = 0; up < this.depth; up++) way.push(posix.join(way.at(-1) as string, '..'))
    return way
  }

  /** The project's own files: none that is ignored by git, vendored, hidden or built. Detection looks only here. */
  readonly ownFiles = once((): string[] => {
    const files: string[] = []
    const walk = (directory: string): void => {
      for (const { name, kind } of this.entries(directory)) {
        const path = directory === '.' ? name : `${directory}/${name}`
        if (kind === 'file') {
          if (!this.isIgnored(path)) files.push(path)
        } else if (!name.startsWith('.') && !isVendored(path) && !this.isBuilt(path) && !this.isIgnored(`${path}/`)) {
          walk(path)
        }
      }
    }
    walk('.')
    return files
  })

  /** A folder called `build` is output only beside a manifest: `features/build` is about building. */
  private isBuilt(directory: string): boolean {
    const manifests = ['package.json', 'pom.xml', 'build.gradle', 'build.gradle.kts', 'Cargo.toml']
    return (
      BUILD_OUTPUT.has(posix.basename(directory)) &&
      manifests.some((name) => this.isFile(posix.join(directory, '..', name)))
    )
  }

  /** It goes by the .gitignore files from the root down. A folder's path ends in a slash. */
  isIgnored(path: string): boolean {
    if (path.startsWith('..')) return false
    for (let directory = posix.dirname(path); ; directory = posix.dirname(directory)) {
      const rules = getOrAdd(this.ignoreFiles, directory, () => {
        const text = this.textOf(posix.join(directory, '.gitignore'))
        return text ? ignore({ allowRelativePaths: true, ignorecase: false }).add(text) : undefined
      })
      const verdict = rules?.test(directory === '.' ? path : path.slice(directory.length + 1))
      if (verdict?.ignored || verdict?.unignored) return verdict.ignored && !this.tree.tracks(path)
      if (directory === '.') return false
    }
  }
}
