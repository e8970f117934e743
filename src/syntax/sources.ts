import { posix } from 'node:path'
import type { Unparsable } from '../model/problem.js'
import { parseError } from '../model/problem.js'
import { startOf } from '../model/range.js'
import { getOrAdd } from '../util/collections.js'
import type { Cache } from '../workspace/cache.js'
import type { Workspace } from '../workspace/workspace.js'
import { type Language, languageOf } from './language.js'
import { SourceFile } from './source-file.js'

/** Parses each source file once, and holds the trees until `dispose`. */
export class Sources {
  private readonly files = new Map<string, SourceFile | Error>()

  private parsed = 0
  /** Those of the last check, which outlive it. */
  private readonly kept?: Map<string, SourceFile>

  constructor(
    readonly workspace: Workspace,
    cache?: Cache,
  ) {
    this.kept = cache?.slot('sources', () => {
      const kept = new Map<string, SourceFile>()
      cache.onDispose(() => {
        for (const file of kept.values()) file.dispose()
      })
      return kept
    })
  }

  /** A file with a syntax error is still returned, with its `error` set. */
  get(path: string, languages: readonly Language[]): SourceFile | Error {
    return getOrAdd(this.files, path, () => {
      const language = languageOf(path, languages)
      const grammar = language?.grammars[posix.extname(path)]
      if (!language || !grammar) return new Error('its framework does not read files of this kind')
      const text = this.workspace.read(path)
      if (text instanceof Error) return text
      const known = this.kept?.get(path)
      if (known?.text === text && this.kept?.delete(path)) return known
      this.workspace.progress?.('Parsing source files', this.parsed++)
      return new SourceFile(path, text, language, grammar)
    })
  }

  release(path: string): void {
    const file = this.files.get(path)
    if (file instanceof SourceFile) file.dispose()
    this.files.delete(path)
  }

  dispose(): void {
    for (const [path, file] of this.files) {
      if (!(file instanceof SourceFile) || !this.kept || this.kept.has(path)) this.release(path)
      else this.kept.set(path, file)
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
