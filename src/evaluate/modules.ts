import { posix } from 'node:path'
import { SourceFile } from '../languages/source-file.js'
import { problemOf, type Sources } from '../languages/sources.js'
import { getOrAdd, once } from '../model/collections.js'
import type { Draft } from '../model/finding.js'
import type { Place } from '../model/place.js'
import type { Evaluator } from './evaluator.js'
import type { Host, Resolver, Runtime } from './host.js'
import { Scope } from './scope.js'
import { deferred, type Site, type Slot, type Struct, struct, unknown, type Value } from './values.js'

export interface Module {
  scope: Scope
  /** What its `export` statements fill. */
  declared: Struct
}

/** Why a file was not evaluated to its end. */
export interface Trouble {
  place: Place
  /** Completes "The file ...". */
  reason: string
  /** Present where the project is at fault. */
  finding?: Draft
}

/** Loads files on demand. Those that can reach the runner are loaded when imported, for what they register. */
export class Modules {
  readonly resolver: Resolver
  readonly troubles = new Map<string, Trouble>()
  /** The files being loaded, innermost last. */
  readonly loading: string[] = []
  private readonly loaded = new Map<string, { module?: Module; exports: () => Value }>()
  private readonly imports = new Map<string, Set<string>>()
  private readonly imported = new Set<string>()
  private readonly relevance = new Map<string, boolean>()

  constructor(
    private readonly evaluator: Evaluator,
    readonly sources: Sources,
    private readonly runtime: Runtime,
    private readonly host: Host,
  ) {
    this.resolver = runtime.resolver(sources.workspace, host)
  }

  load(path: string): Value {
    const known = this.loaded.get(path)
    if (known) return known.exports()
    const file = this.sources.get(path, this.runtime.language)
    const finding = problemOf(path, file)
    if (finding || !(file instanceof SourceFile)) {
      if (finding) this.troubles.set(path, { place: finding.place, reason: 'cannot be parsed', finding })
      this.loaded.set(path, { exports: unknown })
      return unknown()
    }
    if (file.unclearAt)
      this.troubles.set(path, { place: file.unclearAt, reason: 'uses syntax that spec-sync cannot read' })
    const module: Module = { scope: new Scope(file), declared: struct() }
    const exports = this.runtime.enter(module, this.evaluator)
    this.loaded.set(path, { module, exports })
    this.loading.push(path)
    try {
      if (!this.evaluator.runModule(module)) {
        this.troubles.set(path, { place: file.placeAt(0), reason: 'takes too long to evaluate, or nests too deeply' })
      }
    } finally {
      this.loading.pop()
    }
    return exports()
  }

  moduleOf(path: string): Module | undefined {
    return this.loaded.get(path)?.module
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
    if (!('file' in resolution)) {
      if ('missing' in resolution) this.host.onUnresolved?.(specifier, site, forEffect)
      return { kind: 'unknown', module: 'missing' in resolution ? resolution.missing : resolution.external, path: [] }
    }
    const { file } = resolution
    if (!this.runtime.language.grammars[posix.extname(file)]) {
      return deferred(once(() => this.runtime.dataModule(file, this.sources.workspace)))
    }
    this.imported.add(file)
    getOrAdd(this.imports, this.loading.at(-1) ?? site.file.path, () => new Set()).add(file)
    return forEffect || this.reachesRunner(file) ? this.load(file) : deferred(() => this.load(file))
  }

  /** The files and all that they import, as far as they have been loaded. */
  closureOf(paths: readonly string[]): Set<string> {
    const reached = new Set(paths)
    for (const path of reached) for (const next of this.imports.get(path) ?? []) reached.add(next)
    return reached
  }

  /** Whether a file, or any that it imports, mentions the runner. It errs on the side of yes. */
  reachesRunner(path: string): boolean {
    const { marker } = this.host
    if (!marker) return false
    return getOrAdd(this.relevance, path, () => {
      const reached = new Set([path])
      for (const file of reached) {
        const known = this.relevance.get(file)
        if (known === false) continue
        const text = this.sources.workspace.textOf(file)
        if (known || marker.test(text)) return true
        for (const specifier of this.runtime.mentionedImports(text)) {
          const resolution = this.resolver.resolve(specifier, file)
          if ('external' in resolution && this.host.isRunner(resolution.external)) return true
          if ('file' in resolution && this.runtime.language.grammars[posix.extname(resolution.file)])
            reached.add(resolution.file)
        }
      }
      for (const file of reached) this.relevance.set(file, false)
      return false
    })
  }
}
