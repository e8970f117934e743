import { posix } from 'node:path'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Host, Resolution, Resolver, Runtime } from '../../evaluate/host.js'
import { absolutePath } from '../../evaluate/paths.js'
import { deferred, force, is, type Struct, struct, unknown, type Value } from '../../evaluate/values.js'
import { type Language, languageOf } from '../../syntax/language.js'
import { getOrAdd, groupBy, once } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import { commonLibraryCall, commonMember } from './library.js'

/** A language whose files see each other by the names that they declare, not by their paths. */
export interface Namespacing {
  languages: Language[]
  /** The dotted namespace of a file. It only decides which files are worth parsing. */
  namespaceOf(text: string, path: string): string
  /** Whether a namespace also sees those around it. */
  nested?: boolean
  /** The dotted namespace that an import names, where it is written another way. */
  dotted?(specifier: string, fromFile: string, workspace: Workspace): string
  intrinsics?: Runtime['intrinsics']
}

function sharedPrefix(a: string, b: string): number {
  let length = 0
  while (length < a.length && a[length] === b[length]) length++
  return length
}

const DECLARATION =
  /\b(?:class|interface|enum|record|object|trait|struct|val|var|const|static|fun|func|fn|function|type)\b[^\n=(]*/g
const ASSIGNED = /^[ \t]*[\p{L}\p{N}_$]+(?=.*=)/gmu

/** Every name that a file could declare, and some more: enough to tell which files to parse. */
function wordsInDeclarations(text: string): Set<string> {
  const parts = [...(text.match(DECLARATION) ?? []), ...(text.match(ASSIGNED) ?? [])]
  return new Set(parts.join(' ').match(/[\p{L}\p{N}_$]+/gu))
}

class Namespaces implements Resolver {
  private readonly found = new Map<string, Value>()

  private readonly indexes = new Map<string, Map<string, string[]>>()

  private readonly files = once(() => {
    const own = this.workspace.ownFiles().filter((file) => languageOf(file, this.rules.languages))
    return groupBy(own, (file) => this.rules.namespaceOf(this.workspace.textOf(file), file))
  })

  constructor(
    private readonly rules: Namespacing,
    private readonly workspace: Workspace,
    private readonly host: Host,
    private readonly evaluator: Evaluator,
  ) {}

  private declarers(namespace: string): Map<string, string[]> {
    return getOrAdd(this.indexes, namespace, () => {
      const index = new Map<string, string[]>()
      for (const file of this.files().get(namespace) ?? []) {
        for (const word of wordsInDeclarations(this.workspace.textOf(file))) getOrAdd(index, word, () => []).push(file)
      }
      return index
    })
  }

  /** Several modules of a build may use one namespace; the nearest file that declares the name wins. */
  private declared(namespace: string, name: string, fromFile: string): Value {
    return getOrAdd(this.found, `${namespace}\0${name}\0${posix.dirname(fromFile)}`, () => {
      const candidates = [...(this.declarers(namespace).get(name) ?? [])]
      for (const file of candidates.sort((a, b) => sharedPrefix(b, fromFile) - sharedPrefix(a, fromFile))) {
        this.evaluator.modules.load(file)
        const module = this.evaluator.modules.moduleOf(file)
        if (module?.ownNames.has(name)) return force(module.scope.variables.get(name)?.slot)
      }
      return undefined
    })
  }

  namespace(name: string, fromFile: string): Struct {
    const inner = (key: string): Value => {
      const full = name ? `${name}.${key}` : key
      return [...this.files().keys()].some((each) => each === full || each.startsWith(`${full}.`))
        ? this.namespace(full, fromFile)
        : undefined
    }
    return { ...struct(), lookup: (key) => this.declared(name, key, fromFile) ?? inner(key) }
  }

  resolve(specifier: string, fromFile: string): Resolution {
    if (this.host.isRunner(specifier)) return { external: specifier }
    const get = (): Value => {
      const parts = (this.rules.dotted?.(specifier, fromFile, this.workspace) ?? specifier).split('.').filter(Boolean)
      const start = parts.findLastIndex((_, index) => this.files().has(parts.slice(0, index + 1).join('.'))) + 1
      const value = parts
        .slice(start)
        .reduce<Value>(
          (owner, key) => owner && this.evaluator.member(owner, key),
          this.namespace(parts.slice(0, start).join('.'), fromFile),
        )
      return value && !is(value, 'unknown') ? value : { kind: 'unknown', module: specifier, path: [] }
    }
    return { slot: deferred(once(get)) }
  }
}

export function namespacedRuntime(rules: Namespacing): Runtime {
  return {
    languages: rules.languages,
    resolver: (workspace, host, evaluator) => new Namespaces(rules, workspace, host, evaluator),
    mentionedImports: () => [],
    enter({ scope }, evaluator) {
      const { path, text } = scope.file
      scope.define('__DIR__', absolutePath(evaluator.modules.sources.workspace, posix.dirname(path)))
      const parts = rules.namespaceOf(text, path).split('.')
      const visible = parts
        .map((_, index) => parts.slice(0, parts.length - index).join('.'))
        .slice(0, rules.nested ? undefined : 1)
      for (const name of new Set([...visible, '']))
        scope.opened.push((evaluator.modules.resolver as Namespaces).namespace(name, path))
      return () => undefined
    },
    dataModule: () => unknown(),
    importName: (exports, name, evaluator) => evaluator.member(exports, name) ?? { kind: 'unknown', path: [name] },
    builtInMember: commonMember,
    libraryCall: commonLibraryCall,
    intrinsics: rules.intrinsics ?? {},
  }
}
