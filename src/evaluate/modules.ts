import type { Problem } from '../model/problem.js'
import type { Range } from '../model/range.js'
import { languageOf } from '../syntax/language.js'
import { SourceFile } from '../syntax/source-file.js'
import { problemOf, type Sources } from '../syntax/sources.js'
import { getOrAdd, once } from '../util/collections.js'
import type { Evaluator } from './evaluator.js'
import type { Host, Resolver, Runtime } from './host.js'
import { LexicalScope } from './scope.js'
import {
  type ClassValue,
  deferred,
  force,
  is,
  type Site,
  type Slot,
  type Struct,
  struct,
  unknown,
  type Value,
} from './values.js'

export interface Module {
  scope: LexicalScope
  /** Its `export` statements fill this record. */
  declared: Struct
  /** It declares these names itself, rather than importing them. */
  ownNames: Set<string>
}

/** Why a file was not evaluated to its end. */
export interface LoadFailure {
  range: Range
  /** It completes "The file ...". */
  reason: string
  /** It is present where the project is at fault. */
  problem?: Problem
}

export function findLoadFailure(path: string, file: SourceFile | Error): LoadFailure | undefined {
  const problem = problemOf(path, file)
  if (problem) return { range: problem.range, reason: 'cannot be parsed', problem }
  if (file instanceof Error || !file.unclearAt) return undefined

  const range = file.unclearAt
  const hasNonBreakingIndent = /^[ \t]*\u00a0/m.test(file.text)
  return {
    range,
    reason: 'uses syntax that spec-sync cannot read',
    problem: { kind: 'unclearSyntax', range, hasNonBreakingIndent },
  }
}

/** Loads files on demand. Those that can reach the runner are loaded when imported, for what they register. */
export class Modules {
  readonly resolver: Resolver
  readonly loadFailures = new Map<string, LoadFailure>()
  /** These files are being loaded, innermost last. */
  readonly loading: string[] = []
  private readonly loaded = new Map<string, { module?: Module; exports: () => Value }>()
  /** For each file, it holds those that are imported while that file is loaded. */
  private readonly imports = new Map<string, Map<string, { forEffect: boolean }>>()
  private readonly imported = new Set<string>()
  /** It holds the answers of `reachesRunner`. */
  private readonly relevance = new Map<string, boolean>()

  constructor(
    private readonly evaluator: Evaluator,
    readonly sources: Sources,
    private readonly runtime: Runtime,
    private readonly host: Host,
  ) {
    this.resolver = runtime.resolver(sources.workspace, host, evaluator)
  }

  /** Runs a file, once, and gives its exports. */
  load(path: string): Value {
    const known = this.loaded.get(path)
    if (known) return known.exports()

    const file = this.sources.get(path, this.runtime.languages)
    const loadFailure = findLoadFailure(path, file)
    if (loadFailure) this.loadFailures.set(path, loadFailure)
    if (!(file instanceof SourceFile) || file.error) {
      this.loaded.set(path, { exports: unknown })
      return unknown()
    }

    const module: Module = { scope: new LexicalScope(file), declared: struct(), ownNames: new Set() }
    const exports = this.runtime.enter(module, this.evaluator)
    this.loaded.set(path, { module, exports })

    this.loading.push(path)
    try {
      if (!this.evaluator.runModule(module)) {
        this.loadFailures.set(path, {
          range: file.rangeAt(0),
          reason: 'takes too long to evaluate, or nests too deeply',
        })
      }
    } finally {
      this.loading.pop()
    }
    return exports()
  }

  moduleOf(path: string): Module | undefined {
    return this.loaded.get(path)?.module
  }

  all(): Module[] {
    return [...this.loaded.values()].flatMap(({ module }) => module ?? [])
  }

  /** Gives the classes that a loaded file declares at its top. */
  classesIn(path: string): ClassValue[] {
    const module = this.moduleOf(path)
    return [...(module?.ownNames ?? [])]
      .map((name) => force(module?.scope.variables.get(name)?.slot))
      .filter((value) => is(value, 'class'))
  }

  /** Frees a file that nothing imports. */
  unload(path: string): void {
    if (this.imported.has(path)) return
    this.loaded.delete(path)
    this.sources.release(path)
  }

  import(specifier: Value, site: Site, forEffect: boolean): Slot {
    if (typeof specifier !== 'string') {
      this.host.onUnresolved?.(undefined, site, forEffect)
      return unknown()
    }

    const resolution = this.resolver.resolve(specifier, site.file.path)
    if ('slot' in resolution) return resolution.slot
    if ('file' in resolution) return this.importFile(resolution.file, site, forEffect)
    if ('external' in resolution) return { kind: 'unknown', module: resolution.external, path: [] }

    this.host.onUnresolved?.(specifier, site, forEffect)
    return { kind: 'unknown', module: resolution.missing, path: [] }
  }

  private importFile(file: string, site: Site, forEffect: boolean): Slot {
    if (!languageOf(file, this.runtime.languages)) {
      return deferred(once(() => this.runtime.dataModule(file, this.sources.workspace)))
    }

    this.imported.add(file)
    const edges = getOrAdd(this.imports, this.loading.at(-1) ?? site.file.path, () => new Map())
    if (forEffect || !edges.has(file)) edges.set(file, { forEffect })

    return forEffect || this.reachesRunner(file) ? this.load(file) : deferred(() => this.load(file))
  }

  /** Gives the files and all that they import, as far as they have been loaded. */
  closureOf(paths: readonly string[], onlyForEffect = false): Set<string> {
    const reached = new Set(paths)
    for (const path of reached) {
      for (const [next, { forEffect }] of this.imports.get(path) ?? [])
        if (forEffect || !onlyForEffect) reached.add(next)
    }
    return reached
  }

  /** Tells whether a file, or any that it imports, mentions the runner. It errs on the side of yes. */
  reachesRunner(path: string): boolean {
    const { marker } = this.host
    return marker ? getOrAdd(this.relevance, path, () => this.searchForRunner(path, marker)) : false
  }

  private searchForRunner(path: string, marker: RegExp): boolean {
    const reached = new Set([path])
    for (const file of reached) {
      const known = this.relevance.get(file)
      if (known === false) continue
      const text = this.sources.workspace.textOf(file)
      if (known || marker.test(text)) return true

      for (const specifier of this.runtime.mentionedImports(text)) {
        const resolution = this.resolver.resolve(specifier, file)
        if ('external' in resolution && this.host.isRunner(resolution.external)) return true
        if ('file' in resolution && languageOf(resolution.file, this.runtime.languages)) reached.add(resolution.file)
      }
    }

    // The search has seen all that these files import, so its answer holds for each of them.
    for (const file of reached) this.relevance.set(file, false)
    return false
  }
}
