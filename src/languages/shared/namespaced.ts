import { posix } from 'node:path'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Host, Resolution, Resolver, Runtime } from '../../evaluate/host.js'
import { absolutePath } from '../../evaluate/paths.js'
import type { Slot } from '../../evaluate/values.js'
import { deferred, force, is, type Struct, struct, unknown, type Value } from '../../evaluate/values.js'
import { type Language, languageOf } from '../../syntax/language.js'
import type { Sources } from '../../syntax/sources.js'
import { getOrAdd, groupBy, once, unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import { followLibrary, importMember, type StandardLibrary } from './library.js'

/** A language whose files see each other by the names that they declare, not by their paths. */
export interface Namespacing {
  languages: Language[]
  library: StandardLibrary
  /** Gives the dotted namespace of a file. It only decides which files are worth parsing. */
  namespaceOf(text: string, path: string): string
  /** A namespace also sees those around it. */
  nested?: boolean
  /** Gives the dotted namespace that an import names, where it is written another way. */
  namespaceOfImport?(specifier: string, fromFile: string, workspace: Workspace): string
  /** Gives the names that the language itself declares in the file at an absolute path. */
  globalsOf?(path: string): Record<string, Value>
  /** Gives what the project of a file imports into all its files. It is asked once for each folder. */
  listGlobalImports?(folder: string, sources: Sources): string[]
  intrinsics?: Runtime['intrinsics']
}

function sharedPrefixLength(a: string, b: string): number {
  let length = 0
  while (length < a.length && a[length] === b[length]) length++
  return length
}

const DECLARATION =
  /\b(?:class|interface|enum|record|object|trait|struct|val|var|const|static|fun|func|fn|function|type)\b[^\n=(]*/g
const ASSIGNED = /^[ \t]*[\p{L}\p{N}_$]+(?=.*=)/gmu

/** Lists every name that a file could declare, and some more. That is enough to tell which files to parse. */
function listDeclaredWords(text: string): Set<string> {
  const parts = [...(text.match(DECLARATION) ?? []), ...(text.match(ASSIGNED) ?? [])]
  return new Set(parts.join(' ').match(/[\p{L}\p{N}_$]+/gu))
}

class Namespaces implements Resolver {
  private readonly found = new Map<string, Value>()
  private readonly globalImports = new Map<string, string[]>()
  private readonly indexes = new Map<string, Map<string, string[]>>()

  private readonly filesByNamespace = once(() => {
    const own = this.workspace.ownFiles().filter((file) => languageOf(file, this.rules.languages))
    return groupBy(own, (file) => this.rules.namespaceOf(this.workspace.textOf(file), file))
  })

  constructor(
    private readonly rules: Namespacing,
    private readonly workspace: Workspace,
    private readonly host: Host,
    private readonly evaluator: Evaluator,
  ) {}

  /** Gives, for each name, the files of a namespace that may declare it. */
  private indexOf(namespace: string): Map<string, string[]> {
    return getOrAdd(this.indexes, namespace, () => {
      const index = new Map<string, string[]>()
      for (const file of this.filesByNamespace().get(namespace) ?? []) {
        for (const word of listDeclaredWords(this.workspace.textOf(file))) getOrAdd(index, word, () => []).push(file)
      }
      return index
    })
  }

  /** Several modules of a build may use one namespace, so the nearest file that declares the name wins. */
  private findDeclared(namespace: string, name: string, fromFile: string): Value {
    return getOrAdd(this.found, `${namespace}\0${name}\0${posix.dirname(fromFile)}`, () => {
      const { modules } = this.evaluator
      const nearness = (file: string): number => sharedPrefixLength(file, fromFile)
      const candidates = this.indexOf(namespace).get(name) ?? []

      for (const file of candidates.toSorted((a, b) => nearness(b) - nearness(a))) {
        modules.load(file)
        const module = modules.moduleOf(file)
        if (module?.ownNames.has(name)) return force(module.scope.variables.get(name)?.slot)
      }
      return undefined
    })
  }

  private findInner(outer: string, key: string, fromFile: string): Value {
    const name = outer ? `${outer}.${key}` : key
    const exists = [...this.filesByNamespace().keys()].some((known) => known === name || known.startsWith(`${name}.`))
    return exists ? this.open(name, fromFile) : undefined
  }

  /** Gives a namespace as a record, whose members are found when they are asked for. */
  open(name: string, fromFile: string): Struct {
    const lookup = (key: string): Value => this.findDeclared(name, key, fromFile) ?? this.findInner(name, key, fromFile)
    return { ...struct(), lookup }
  }

  /** Makes the files of an installed library known, and gives their namespace. */
  private addInstalled(specifier: string): string | undefined {
    const [first, ...others] = this.host.listInstalledFiles?.(specifier) ?? []
    if (first === undefined) return undefined

    const namespace = this.rules.namespaceOf(this.workspace.textOf(first), first)
    getOrAdd(this.filesByNamespace(), namespace, (): [string, ...string[]] => [first, ...others])
    return namespace
  }

  /** An import starts with the longest namespace that the project has. The rest of it names members. */
  private follow(specifier: string, fromFile: string): Value {
    const dotted =
      this.addInstalled(specifier) ?? this.rules.namespaceOfImport?.(specifier, fromFile, this.workspace) ?? specifier
    const parts = dotted.split('.').filter(Boolean)
    const prefixOf = (length: number): string => parts.slice(0, length).join('.')
    const length = parts.findLastIndex((_, index) => this.filesByNamespace().has(prefixOf(index + 1))) + 1

    let value: Value = this.open(prefixOf(length), fromFile)
    for (const key of parts.slice(length)) value = value && this.evaluator.member(value, key)
    return value && !is(value, 'unknown') ? value : { kind: 'unknown', module: specifier, path: [] }
  }

  openGlobalImports(fromFile: string): Slot[] {
    const folder = posix.dirname(fromFile)
    const { sources } = this.evaluator.modules
    const specifiers = getOrAdd(this.globalImports, folder, () => this.rules.listGlobalImports?.(folder, sources) ?? [])
    return specifiers
      .filter((specifier) => !this.host.isRunner(specifier))
      .map((specifier) => deferred(once(() => this.follow(specifier, fromFile))))
  }

  resolve(specifier: string, fromFile: string): Resolution {
    if (this.host.isRunner(specifier)) return { external: specifier }
    return { slot: deferred(once(() => this.follow(specifier, fromFile))) }
  }
}

/** Lists the namespaces that a file sees without an import, nearest first. The last is the global one. */
function listVisibleNamespaces(own: string, { nested }: Namespacing): string[] {
  const parts = own.split('.')
  const around = nested ? parts.map((_, index) => parts.slice(0, parts.length - index).join('.')) : [own]
  return unique([...around, ''])
}

export function namespacedRuntime(rules: Namespacing): Runtime {
  return {
    languages: rules.languages,
    resolver: (workspace, host, evaluator) => new Namespaces(rules, workspace, host, evaluator),
    mentionedImports: () => [],

    enter({ scope }, { modules }) {
      const { path, text } = scope.file
      const globals = rules.globalsOf?.(absolutePath(modules.sources.workspace, path)) ?? {}
      for (const [name, value] of Object.entries(globals)) scope.define(name, value)

      const namespaces = modules.resolver as Namespaces
      for (const name of listVisibleNamespaces(rules.namespaceOf(text, path), rules))
        scope.opened.push(namespaces.open(name, path))
      scope.opened.push(...namespaces.openGlobalImports(path))
      return () => undefined
    },

    dataModule: () => unknown(),
    importName: importMember,
    ...followLibrary(rules.library),
    intrinsics: rules.intrinsics ?? {},
  }
}
