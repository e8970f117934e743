import { posix } from 'node:path'
import { parseError, type Unparsable } from '../model/problem.js'
import { startOf } from '../model/range.js'
import { getOrAdd } from '../util/collections.js'
import type { Cache } from '../workspace/cache.js'
import type { Workspace } from '../workspace/workspace.js'
import { type Language, languageOf } from './language.js'
import { SourceFile } from './source-file.js'

/** Parses each source file once, and holds the trees until `dispose`. With a cache, they then go to that. */
export class Sources {
  private readonly files = new Map<string, SourceFile | Error>()
  private parsed = 0
  /** It holds the files of earlier checks, by path. */
  private readonly kept?: Map<string, SourceFile>

  constructor(
    readonly workspace: Workspace,
    cache?: Cache,
  ) {
    this.kept = cache?.entry('sources', () => {
      const kept = new Map<string, SourceFile>()
      cache.onDispose(() => {
        for (const file of kept.values()) file.dispose()
      })
      return kept
    })
  }

  /** A file with a syntax error is still returned, with its `error` set. */
  get(path: string, languages: readonly Language[]): SourceFile | Error {
    // The workspace must hear of every use of a file, since the cache learns from that what a result depends on.
    const known = this.files.get(path)
    if (known instanceof SourceFile) this.workspace.read(path)
    return known ?? getOrAdd(this.files, path, () => this.parse(path, languages))
  }

  private parse(path: string, languages: readonly Language[]): SourceFile | Error {
    const language = languageOf(path, languages)
    const grammar = language?.grammars[posix.extname(path)]
    if (!language || !grammar) return new Error('its framework does not read files of this kind')
    const text = this.workspace.read(path)
    if (text instanceof Error) return text

    const earlier = this.kept?.get(path)
    this.kept?.delete(path)
    if (earlier?.text === text) return earlier
    earlier?.dispose()

    this.workspace.progress?.('Parsing source files', this.parsed++)
    return new SourceFile(path, text, language, grammar)
  }

  release(path: string): void {
    const file = this.files.get(path)
    if (file instanceof SourceFile) file.dispose()
    this.files.delete(path)
  }

  dispose(): void {
    for (const [path, file] of this.files) {
      if (file instanceof SourceFile && this.kept) this.kept.set(path, file)
      else this.release(path)
    }
    this.files.clear()
  }
}

export function unreadable(path: string, cause: Error): Unparsable {
  return parseError(startOf(path), `Cannot read this file: ${cause.message}.`)
}

export function problemOf(path: string, file: SourceFile | Error): Unparsable | undefined {
  if (file instanceof Error) return unreadable(path, file)
  return file.error && parseError(file.error.range, `Syntax error: ${file.error.message}`)
}
